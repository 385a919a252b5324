/* Reads the sections of this program's debug information. Past its end a reader gives zeros. */
#ifndef PUCK_DWARF_H
#define PUCK_DWARF_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PUCK_DWARF_VERSION 4

typedef struct {
  const uint8_t *next, *end;
} puck_reader;

typedef enum {
  PUCK_DWARF_INFO,
  PUCK_DWARF_ABBREV,
  PUCK_DWARF_LINE,
  PUCK_DWARF_STR,
  PUCK_DWARF_RANGES,
  PUCK_DWARF_SECTIONS
} puck_dwarf_section;

/* Empty if the program has no such section. */
puck_reader puck_dwarf_at(puck_dwarf_section section, uint64_t offset);

/* An address as the sections have it, wherever the program was loaded. 0 if it is not in it. */
uint64_t puck_dwarf_address(uintptr_t address);

uint64_t puck_dwarf_fixed(puck_reader *reader, size_t size);
uint64_t puck_dwarf_unsigned(puck_reader *reader);
int64_t puck_dwarf_signed(puck_reader *reader);
const char *puck_dwarf_text(puck_reader *reader);

/* Skips so many bytes, and returns a reader for them. */
puck_reader puck_dwarf_take(puck_reader *reader, uint64_t size);

/* These read the line table at an offset. The name of a file is in memory that is never freed. */
bool puck_dwarf_place(uint64_t table, uint64_t address, uint64_t *file, uint64_t *line);
const char *puck_dwarf_file(uint64_t table, uint64_t file);

#endif

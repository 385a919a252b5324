#include "dwarf.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system.h"

#define MORE 0x80
#define SIGN 0x40

enum {
  EXTENDED = 0,
  COPY = 1,
  ADVANCE_ADDRESS = 2,
  ADVANCE_LINE = 3,
  SET_FILE = 4,
  ADD_CONSTANT = 8,
  ADD_FIXED = 9
};
enum { END_SEQUENCE = 1, SET_ADDRESS };

static puck_reader sections[PUCK_DWARF_SECTIONS];
static uint64_t linked_base;

/* The names of the sections are in a table that Windows does not load. */
static puck_reader map_own_file(void) {
  wchar_t path[PUCK_PATH_ROOM];
  int32_t file = GetModuleFileNameW((HMODULE)&__ImageBase, path, PUCK_PATH_ROOM) == 0
                     ? -1
                     : puck_open_full(path, GENERIC_READ, OPEN_EXISTING, 0);
  if (file < 0) {
    return (puck_reader){0};
  }
  DWORD size = GetFileSize(puck_handle(file), NULL);
  HANDLE mapping = CreateFileMappingW(puck_handle(file), NULL, PAGE_READONLY, 0, 0, NULL);
  const uint8_t *bytes = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
  (void)CloseHandle(mapping);
  (void)CloseHandle(puck_handle(file));
  return bytes == NULL ? (puck_reader){0} : (puck_reader){bytes, bytes + size};
}

static puck_reader from(puck_reader reader, uint64_t offset) {
  (void)puck_dwarf_take(&reader, offset);
  return reader;
}

static void find_sections(void) {
  static const char *const names[PUCK_DWARF_SECTIONS] = {
      ".debug_info", ".debug_abbrev", ".debug_line", ".debug_str", ".debug_ranges"};
  puck_reader file = map_own_file();
  if (file.next == NULL) {
    return;
  }
  const IMAGE_NT_HEADERS *headers = puck_headers_of(file.next);
  const IMAGE_SECTION_HEADER *all = puck_sections_of(file.next);
  uint64_t texts = headers->FileHeader.PointerToSymbolTable +
                   ((uint64_t)headers->FileHeader.NumberOfSymbols * IMAGE_SIZEOF_SYMBOL);
  linked_base = headers->OptionalHeader.ImageBase;
  for (const IMAGE_SECTION_HEADER *section = all;
       section < all + headers->FileHeader.NumberOfSections; section++) {
    if (section->Name[0] != '/') {
      continue;
    }
    puck_reader place = from(file, texts + strtoul((const char *)section->Name + 1, NULL, 10));
    const char *name = puck_dwarf_text(&place);
    for (int i = 0; i < PUCK_DWARF_SECTIONS; i++) {
      if (strcmp(name, names[i]) == 0) {
        place = from(file, section->PointerToRawData);
        sections[i] = puck_dwarf_take(&place, section->Misc.VirtualSize);
      }
    }
  }
}

uint64_t puck_dwarf_address(uintptr_t address) {
  static bool searched;
  if (!searched) {
    searched = true;
    find_sections();
  }
  uintptr_t offset = address - (uintptr_t)&__ImageBase;
  return offset < puck_headers_of(&__ImageBase)->OptionalHeader.SizeOfImage ? linked_base + offset
                                                                            : 0;
}

puck_reader puck_dwarf_at(puck_dwarf_section section, uint64_t offset) {
  return from(sections[section], offset);
}

puck_reader puck_dwarf_take(puck_reader *reader, uint64_t size) {
  const uint8_t *start = reader->next;
  reader->next = size < (uint64_t)(reader->end - start) ? start + size : reader->end;
  return (puck_reader){start, reader->next};
}

uint64_t puck_dwarf_fixed(puck_reader *reader, size_t size) {
  uint64_t value = 0;
  for (size_t i = 0; i < size && reader->next < reader->end; i++) {
    value |= (uint64_t)*reader->next++ << (8 * i % 64);
  }
  return value;
}

static uint64_t variable(puck_reader *reader, bool has_sign) {
  uint64_t value = 0;
  for (unsigned shift = 0;; shift += 7) {
    uint64_t byte = puck_dwarf_fixed(reader, 1);
    value |= (byte % MORE) << (shift % 64);
    if (byte < MORE) {
      return has_sign && byte >= SIGN && shift < 57 ? value - ((uint64_t)MORE << shift) : value;
    }
  }
}

uint64_t puck_dwarf_unsigned(puck_reader *reader) { return variable(reader, false); }

int64_t puck_dwarf_signed(puck_reader *reader) { return (int64_t)variable(reader, true); }

const char *puck_dwarf_text(puck_reader *reader) {
  const uint8_t *start = reader->next;
  while (reader->next < reader->end) {
    if (*reader->next++ == 0) {
      return (const char *)start;
    }
  }
  return "";
}

typedef struct {
  int8_t line_base;
  uint8_t line_range, first_special;
  puck_reader operand_counts, names, program;
} line_table;

static line_table table_at(uint64_t offset) {
  line_table table;
  puck_reader rest = puck_dwarf_at(PUCK_DWARF_LINE, offset);
  table.program = puck_dwarf_take(&rest, puck_dwarf_fixed(&rest, 4));
  (void)puck_dwarf_fixed(&table.program, 2);
  table.names = puck_dwarf_take(&table.program, puck_dwarf_fixed(&table.program, 4));
  (void)puck_dwarf_fixed(&table.names, 3);
  table.line_base = (int8_t)puck_dwarf_fixed(&table.names, 1);
  table.line_range = (uint8_t)puck_dwarf_fixed(&table.names, 1);
  table.first_special = (uint8_t)puck_dwarf_fixed(&table.names, 1);
  table.operand_counts = puck_dwarf_take(&table.names, table.first_special - 1U);
  return table;
}

typedef struct {
  uint64_t address, file, line;
  bool ends;
} row;

/* Obeys one instruction, and tells whether it completes a row. */
static bool step(line_table *table, row *now) {
  puck_reader *program = &table->program;
  uint64_t code = puck_dwarf_fixed(program, 1);
  if (code >= table->first_special) {
    now->address += (code - table->first_special) / table->line_range;
    now->line +=
        (uint64_t)(int64_t)table->line_base + ((code - table->first_special) % table->line_range);
    return true;
  }
  if (code == EXTENDED) {
    puck_reader operands = puck_dwarf_take(program, puck_dwarf_unsigned(program));
    code = puck_dwarf_fixed(&operands, 1);
    now->address = code == SET_ADDRESS ? puck_dwarf_fixed(&operands, 8) : now->address;
    now->ends = code == END_SEQUENCE;
    return now->ends;
  }
  if (code == ADVANCE_ADDRESS || code == ADD_FIXED) {
    now->address += code == ADD_FIXED ? puck_dwarf_fixed(program, 2) : puck_dwarf_unsigned(program);
  } else if (code == ADD_CONSTANT) {
    now->address += (uint64_t)(UINT8_MAX - table->first_special) / table->line_range;
  } else if (code == ADVANCE_LINE) {
    now->line += (uint64_t)puck_dwarf_signed(program);
  } else if (code == SET_FILE) {
    now->file = puck_dwarf_unsigned(program);
  } else {
    puck_reader count = from(table->operand_counts, code - 1);
    for (uint64_t left = puck_dwarf_fixed(&count, 1); left > 0; left--) {
      (void)puck_dwarf_unsigned(program);
    }
  }
  return code == COPY;
}

bool puck_dwarf_place(uint64_t table, uint64_t address, uint64_t *file, uint64_t *line) {
  const row first = {.file = 1, .line = 1};
  line_table lines = table_at(table);
  row now = first;
  row last = {.ends = true};
  while (lines.line_range != 0 && lines.program.next < lines.program.end) {
    if (step(&lines, &now)) {
      if (!last.ends && last.address <= address && address < now.address) {
        *file = last.file;
        *line = last.line;
        return true;
      }
      last = now;
      now = now.ends ? first : now;
    }
  }
  return false;
}

const char *puck_dwarf_file(uint64_t table, uint64_t file) {
  puck_reader folders = table_at(table).names;
  puck_reader files = folders;
  while (*puck_dwarf_text(&files) != '\0') {
  }
  const char *name = "";
  uint64_t number = 0;
  for (; file > 0 && *(name = puck_dwarf_text(&files)) != '\0'; file--) {
    number = puck_dwarf_unsigned(&files);
    (void)puck_dwarf_unsigned(&files);
    (void)puck_dwarf_unsigned(&files);
  }
  const char *folder = "";
  for (; number > 0 && *name != '/'; number--) {
    folder = puck_dwarf_text(&folders);
  }
  size_t room = strlen(folder) + strlen(name) + 2;
  char *path = *folder == '\0' ? NULL : malloc(room);
  if (path != NULL) {
    (void)snprintf(path, room, "%s/%s", folder, name);
  }
  return path == NULL ? name : path;
}

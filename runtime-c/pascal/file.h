/* Pascal's files (ISO 7185, 6.6.5.2). A file variable holds a pointer, null until it is used.
   A file without a name lives in collected memory, so it needs no file system. */
#ifndef PUCK_PASCAL_FILE_H
#define PUCK_PASCAL_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/site.h"
#include "stream.h"

/* Traced components contain pointers. Narrow ones have fewer bytes than their buffer variable,
   as packable ones would with --pack-files. */
enum puck_pascal_kind {
  PUCK_PASCAL_TEXT,
  PUCK_PASCAL_PLAIN,
  PUCK_PASCAL_TRACED,
  PUCK_PASCAL_NARROW_UNSIGNED,
  PUCK_PASCAL_NARROW_SIGNED,
  PUCK_PASCAL_PACKABLE
};

enum puck_pascal_mode {
  PUCK_PASCAL_UNDEFINED,
  PUCK_PASCAL_READING,
  PUCK_PASCAL_WRITING,
  PUCK_PASCAL_CLOSED
};

typedef struct puck_pascal_file {
  enum puck_pascal_kind kind;
  enum puck_pascal_mode mode;
  bool standard; /* input or output */
  bool unbound;  /* in the heading, but without a name from the command line */
  bool fetched; /* input is lazy: the buffer variable and the next two flags are filled on demand */
  bool at_end;
  bool at_line_end;
  bool within_line;    /* characters have passed since the last line end */
  bool after_return;   /* a line has ended with CR, so an LF that follows belongs to it */
  bool started;        /* something has been read from the stream */
  const char *heading; /* the source file that binds it, until its loss has been reported */
  int32_t line, column;
  size_t size;     /* of a component */
  uint8_t *buffer; /* the buffer variable */
  const char *name;
  puck_stream *stream;
  uint8_t *bytes; /* the whole content, or for a stream what has been read ahead */
  size_t position, length, capacity;
  uint32_t lines,
      columns; /* the line ends before the buffer's character, and its place in its line */
  struct puck_pascal_file *replaced; /* input or output, while a named file stands in for it */
} puck_pascal_file;

extern puck_pascal_file *puck_pascal_input;
extern puck_pascal_file *puck_pascal_output;

void puck_pascal_bind(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size);
void puck_pascal_reset(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size);
void puck_pascal_rewrite(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size);
void *puck_pascal_buffer(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size);
void puck_pascal_get(PUCK_SITE, puck_pascal_file **variable);
void puck_pascal_put(PUCK_SITE, puck_pascal_file **variable);
int32_t puck_pascal_eof(PUCK_SITE, puck_pascal_file **variable);
int32_t puck_pascal_eoln(PUCK_SITE, puck_pascal_file **variable);

/* The variable's file, which is made if there is none yet. */
puck_pascal_file *puck_pascal_file_of(PUCK_SITE, puck_pascal_file **variable, int32_t kind,
                                      int32_t size);

/* Goes to the start of a file, and tells whether it could be opened. */
bool puck_pascal_start(PUCK_SITE, puck_pascal_file *f, enum puck_pascal_mode mode);

/* Closes the file's stream, if it has one. */
void puck_pascal_end(PUCK_SITE, puck_pascal_file *f);

/* Traps with the reason why the last operation on a stream failed. */
_Noreturn void puck_pascal_fail(PUCK_SITE, const char *action, const puck_pascal_file *f);

/* What a message calls the file. */
const char *puck_pascal_title(const puck_pascal_file *f);

/* Traps unless the file is being read and its buffer variable holds a component. */
void puck_pascal_expect_component(PUCK_SITE, puck_pascal_file **variable);

/* Traps unless the file is being written. */
void puck_pascal_append(PUCK_SITE, puck_pascal_file **variable, const void *bytes, size_t count);

#endif

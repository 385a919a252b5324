/* What a platform provides for Pascal's input and for its external files. */
#ifndef PUCK_PASCAL_STREAM_H
#define PUCK_PASCAL_STREAM_H

#include <stdbool.h>
#include <stddef.h>

typedef struct puck_stream puck_stream;

/* The next argument of the command line that no file has taken, or NULL. */
const char *puck_stream_next_name(void);

/* NULL on failure, as for a folder. The open streams are written out first, since one of them may
   be the same file, and again when the program ends. */
puck_stream *puck_stream_open(const char *name, bool writing);

/* Waits for at least one byte; 0 at the end, -1 on failure. A null stream is standard input. */
ptrdiff_t puck_stream_read(puck_stream *stream, void *bytes, size_t room);

bool puck_stream_write(puck_stream *stream, const void *bytes, size_t count);
bool puck_stream_flush(puck_stream *stream);
bool puck_stream_close(puck_stream *stream);

/* Why the last operation failed. */
const char *puck_stream_error(void);

#endif

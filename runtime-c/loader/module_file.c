#define _DEFAULT_SOURCE
#include "module_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The formats differ in what they ask of the host, and not in their form. */
#define LATEST_FORMAT 2
#define MAGIC "PuckLoad"

/* How far before the end of the file each part of the trailer starts. */
enum { MAGIC_AT = 8, FORMAT_AT = 12, CHECKSUM_AT = 16, MANIFEST_AT = 20 };

static uint32_t number_at(const unsigned char *bytes) {
  return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static uint32_t crc32(const unsigned char *bytes, size_t count) {
  uint32_t sum = UINT32_MAX;
  for (size_t i = 0; i < count; i++) {
    sum ^= bytes[i];
    for (int bit = 0; bit < 8; bit++) {
      sum = sum >> 1 ^ (0xEDB88320U & -(sum & 1));
    }
  }
  return ~sum;
}

/* Sets errno if it fails. */
static bool read_whole(puck_module_file *file, size_t *size) {
  FILE *stream = fopen(file->path, "rb");
  if (stream == NULL) {
    return false;
  }
  struct stat status;
  if (fstat(fileno(stream), &status) == 0) {
    file->bytes = malloc((size_t)status.st_size + 1);
  }
  bool done = file->bytes != NULL;
  if (done) {
    *size = fread(file->bytes, 1, (size_t)status.st_size, stream);
    done = !ferror(stream);
  }
  return fclose(stream) == 0 && done;
}

static bool parse_line(puck_line *line, char *text, unsigned char *images, size_t images_size) {
  const char *words[4];
  for (int i = 0; i < 4; i++) {
    words[i] = strsep(&text, " ");
    if (words[i] == NULL) {
      return false;
    }
  }
  line->name = words[1];
  if (strcmp(words[0], "module") == 0) {
    size_t offset = strtoul(words[2], NULL, 10);
    line->kind = PUCK_MODULE_LINE;
    line->image_size = strtoul(words[3], NULL, 10);
    line->image =
        offset <= images_size && line->image_size <= images_size - offset ? images + offset : NULL;
    return line->image != NULL;
  }
  line->kind = strcmp(words[0], "import") == 0 ? PUCK_IMPORT_LINE : PUCK_NEED_LINE;
  line->fingerprint = strtoull(words[2], NULL, 16);
  line->symbol = words[3];
  return true;
}

static bool parse_manifest(puck_module_file *file, size_t start, size_t end) {
  size_t count = 0;
  for (size_t i = start; i < end; i++) {
    count += file->bytes[i] == '\n';
  }
  file->bytes[end] = '\0';
  file->lines = calloc(count + 1, sizeof *file->lines);
  char *rest = (char *)file->bytes + start;
  bool sound = file->lines != NULL;
  for (size_t i = 0; sound && i < count; i++) {
    sound = parse_line(&file->lines[i], strsep(&rest, "\n"), file->bytes, start);
  }
  return sound && file->lines[0].kind == PUCK_MODULE_LINE;
}

puck_result puck_module_file_open(puck_module_file *file, const char *path) {
  *file = (puck_module_file){path, NULL, NULL};
  size_t size = 0;
  if (!read_whole(file, &size)) {
    return puck_modules_fail(PUCK_NOT_FOUND, "cannot read %s: %s", path, strerror(errno));
  }
  const unsigned char *end = file->bytes + size;
  if (size < MANIFEST_AT || memcmp(end - MAGIC_AT, MAGIC, MAGIC_AT) != 0) {
    return puck_modules_fail(PUCK_DAMAGED, "%s is damaged, or not a loadable module", path);
  }
  if (number_at(end - FORMAT_AT) < 1 || number_at(end - FORMAT_AT) > LATEST_FORMAT) {
    return puck_modules_fail(PUCK_WRONG_FORMAT,
                             "%s has format %lu, but this program loads formats 1 to %d", path,
                             (unsigned long)number_at(end - FORMAT_AT), LATEST_FORMAT);
  }
  size_t manifest = number_at(end - MANIFEST_AT);
  bool sound = crc32(file->bytes, size - CHECKSUM_AT) == number_at(end - CHECKSUM_AT) &&
               manifest <= size - MANIFEST_AT && parse_manifest(file, manifest, size - MANIFEST_AT);
  return sound ? PUCK_DONE : puck_modules_fail(PUCK_DAMAGED, "%s is damaged", path);
}

void puck_module_file_close(puck_module_file *file) {
  free(file->bytes);
  free(file->lines);
}

puck_line *puck_carried(const puck_module_file *file, const char *key) {
  for (puck_line *line = file->lines; line->kind != PUCK_END_LINE; line++) {
    if (line->kind == PUCK_MODULE_LINE && strcmp(line->name, key) == 0) {
      return line;
    }
  }
  return NULL;
}

const puck_line *puck_next_import(const puck_line *line) {
  do {
    line++;
  } while (line->kind == PUCK_NEED_LINE);
  return line->kind == PUCK_IMPORT_LINE ? line : NULL;
}

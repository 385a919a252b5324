#include "lines.h"

#include "dwarf.h"
#include "os/hosted/frames.h"

#define MOST_INLINED 32
#define REMEMBERED 61

/* The numbers of DWARF 4, section 7.5. */
enum { TAG_INLINED = 0x1D, TAG_PROCEDURE = 0x2E };
enum {
  AT_NAME = 0x03,
  AT_LINE_TABLE = 0x10,
  AT_LOW = 0x11,
  AT_HIGH = 0x12,
  AT_ORIGIN = 0x31,
  AT_FILE = 0x3A,
  AT_LINE = 0x3B,
  AT_RANGES = 0x55,
  AT_CALL_FILE = 0x58,
  AT_CALL_LINE = 0x59,
  AT_LINK_NAME = 0x6E
};
enum {
  FORM_BLOCK2 = 0x03,
  FORM_BLOCK4 = 0x04,
  FORM_STRING = 0x08,
  FORM_BLOCK = 0x09,
  FORM_BLOCK1 = 0x0A,
  FORM_SIGNED = 0x0D,
  FORM_STRING_OFFSET = 0x0E,
  FORM_UNSIGNED = 0x0F,
  FORM_FAR_REFERENCE = 0x10,
  FORM_EXPRESSION = 0x18
};

typedef struct {
  uint64_t offset, abbreviations;
  puck_reader entries;
} unit;

typedef struct {
  uint64_t tag, low, size, ranges, origin, line_table, file, line, call_file, call_line;
  bool has_ranges;
  const char *name;
} entry;

/* The procedures at one address, innermost first. */
typedef struct {
  uint64_t address;
  int count;
  puck_frame frames[MOST_INLINED];
} place;

/* Gives the offset of the next unit. One in another version has no entries. */
static uint64_t open_unit(uint64_t offset, unit *found) {
  puck_reader rest = puck_dwarf_at(PUCK_DWARF_INFO, offset);
  uint64_t size = puck_dwarf_fixed(&rest, 4);
  *found = (unit){.offset = offset, .entries = puck_dwarf_take(&rest, size)};
  if (puck_dwarf_fixed(&found->entries, 2) != PUCK_DWARF_VERSION) {
    found->entries.next = found->entries.end;
  }
  found->abbreviations = puck_dwarf_fixed(&found->entries, 4);
  (void)puck_dwarf_fixed(&found->entries, 1);
  return size == 0 ? 0 : offset + 4 + size;
}

/* The tag and the list of attributes that a code stands for. */
static puck_reader abbreviation(const unit *own, uint64_t code) {
  puck_reader list = puck_dwarf_at(PUCK_DWARF_ABBREV, own->abbreviations);
  for (uint64_t next = 0; (next = puck_dwarf_unsigned(&list)) != code && next != 0;) {
    (void)puck_dwarf_unsigned(&list);
    (void)puck_dwarf_fixed(&list, 1);
    for (uint64_t form = 1; form != 0; form = puck_dwarf_unsigned(&list)) {
      (void)puck_dwarf_unsigned(&list);
    }
  }
  return list;
}

static uint64_t read_value(puck_reader *reader, uint64_t form, const char **text) {
  static const uint8_t sizes[] = {[0x01] = 8,
                                  [FORM_BLOCK2] = 2,
                                  [FORM_BLOCK4] = 4,
                                  [0x05] = 2,
                                  [0x06] = 4,
                                  [0x07] = 8,
                                  [FORM_BLOCK1] = 1,
                                  [0x0B] = 1,
                                  [0x0C] = 1,
                                  [FORM_STRING_OFFSET] = 4,
                                  [FORM_FAR_REFERENCE] = 4,
                                  [0x11] = 1,
                                  [0x12] = 2,
                                  [0x13] = 4,
                                  [0x14] = 8,
                                  [0x17] = 4,
                                  [0x20] = 8};
  bool is_block = form == FORM_BLOCK || form == FORM_EXPRESSION;
  uint64_t value = is_block || form == FORM_SIGNED || form == FORM_UNSIGNED
                       ? puck_dwarf_unsigned(reader)
                       : puck_dwarf_fixed(reader, form < sizeof sizes ? sizes[form] : 0);
  if (is_block || form == FORM_BLOCK1 || form == FORM_BLOCK2 || form == FORM_BLOCK4) {
    (void)puck_dwarf_take(reader, value);
  } else if (form == FORM_STRING) {
    *text = puck_dwarf_text(reader);
  } else if (form == FORM_STRING_OFFSET) {
    puck_reader texts = puck_dwarf_at(PUCK_DWARF_STR, value);
    *text = puck_dwarf_text(&texts);
  }
  return value;
}

static entry read_entry(unit *own) {
  entry found = {0};
  uint64_t code = puck_dwarf_unsigned(&own->entries);
  puck_reader list = code == 0 ? (puck_reader){0} : abbreviation(own, code);
  found.tag = puck_dwarf_unsigned(&list);
  (void)puck_dwarf_fixed(&list, 1);
  for (uint64_t attribute = 0; (attribute = puck_dwarf_unsigned(&list)) != 0;) {
    const char *text = NULL;
    uint64_t form = puck_dwarf_unsigned(&list);
    uint64_t value = read_value(&own->entries, form, &text);
    uint64_t *const fields[] = {[AT_LINE_TABLE] = &found.line_table,
                                [AT_LOW] = &found.low,
                                [AT_HIGH] = &found.size,
                                [AT_ORIGIN] = &found.origin,
                                [AT_FILE] = &found.file,
                                [AT_LINE] = &found.line,
                                [AT_RANGES] = &found.ranges,
                                [AT_CALL_FILE] = &found.call_file,
                                [AT_CALL_LINE] = &found.call_line};
    if (attribute <= AT_CALL_LINE && fields[attribute] != NULL) {
      *fields[attribute] =
          attribute == AT_ORIGIN && form != FORM_FAR_REFERENCE ? own->offset + value : value;
    } else if (attribute == AT_LINK_NAME || (attribute == AT_NAME && found.name == NULL)) {
      found.name = text;
    }
    found.has_ranges |= attribute == AT_RANGES;
  }
  return found;
}

static bool covers(const entry *scope, uint64_t base, uint64_t address) {
  if (!scope->has_ranges) {
    return address - scope->low < scope->size;
  }
  for (puck_reader list = puck_dwarf_at(PUCK_DWARF_RANGES, scope->ranges);;) {
    uint64_t low = puck_dwarf_fixed(&list, 8);
    uint64_t high = puck_dwarf_fixed(&list, 8);
    if (low == UINT64_MAX) {
      base = high;
    } else if ((low == 0 && high == 0) || (base + low <= address && address < base + high)) {
      return high != 0;
    }
  }
}

/* An inlined copy has no name of its own, and its original may be in another unit. */
static entry original(const entry *scope) {
  unit own;
  uint64_t next = 0;
  if (scope->origin == 0) {
    return *scope;
  }
  while ((next = open_unit(next, &own)) != 0 && next <= scope->origin) {
  }
  own.entries.next = puck_dwarf_at(PUCK_DWARF_INFO, scope->origin).next;
  return read_entry(&own);
}

static void search(unit *own, const entry *root, place *found) {
  entry scopes[MOST_INLINED];
  int count = 0;
  while (own->entries.next < own->entries.end && count < MOST_INLINED) {
    entry next = read_entry(own);
    if ((next.tag == TAG_PROCEDURE || next.tag == TAG_INLINED) &&
        covers(&next, root->low, found->address)) {
      scopes[count++] = next;
    }
  }
  uint64_t file = 1;
  uint64_t line = 0;
  (void)puck_dwarf_place(root->line_table, found->address, &file, &line);
  for (int i = count - 1; i >= 0; i--) {
    entry procedure = original(&scopes[i]);
    /* The code that probes a large frame may have no line. */
    puck_frame frame = {procedure.name, puck_dwarf_file(root->line_table, file),
                        (int32_t)(line == 0 && count == 1 ? procedure.line : line)};
    if (frame.procedure != NULL && !puck_is_c_source(frame.file)) {
      found->frames[found->count++] = frame;
    }
    file = scopes[i].call_file;
    line = scopes[i].call_line;
  }
}

bool puck_lines_at(uintptr_t address, bool (*take)(puck_frame frame)) {
  /* A stack that has overflowed holds the same few addresses again and again. */
  static place known[REMEMBERED];
  uint64_t linked = puck_dwarf_address(address);
  if (linked == 0) {
    return true;
  }
  place *found = &known[linked % REMEMBERED];
  if (found->address != linked) {
    *found = (place){.address = linked};
    unit own;
    for (uint64_t next = 0; found->count == 0 && (next = open_unit(next, &own)) != 0;) {
      entry root = read_entry(&own);
      if (covers(&root, root.low, linked)) {
        search(&own, &root, found);
      }
    }
  }
  for (int i = 0; i < found->count; i++) {
    if (!take(found->frames[i])) {
      return false;
    }
  }
  return true;
}

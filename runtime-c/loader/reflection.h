/* The tables that describe a module to the loader and to Meta. Loadable modules hold them, so they
   are part of the format that docs/internals/loadable-modules.md lays down. PuckModules.cp declares
   them too. */
#ifndef PUCK_REFLECTION_H
#define PUCK_REFLECTION_H

#include <stdint.h>

#define PUCK_PROCEDURE_ITEM 4

typedef void (*puck_command)(void);

/* An exported type, variable or procedure, a field, or a parameter. */
typedef struct {
  const char *name;
  const struct puck_shape *shape;
  union {
    void *variable;
    puck_command procedure;
  } address;
  int32_t kind;       /* as Meta's obj */
  int32_t visibility; /* as Meta's vis */
  int32_t offset;     /* of a field; for a parameter, how it is passed */
} puck_item;

/* A type. */
typedef struct puck_shape {
  const char *module;
  const char *name;
  const struct puck_shape *base; /* also the type of an element, or of a result */
  const puck_item *items;        /* fields or parameters */
  const void *code;              /* a record's descriptor, or what calls a procedure */
  int32_t item_count;
  int32_t form;   /* as Meta's typ */
  int32_t detail; /* an array's length, or a record's attribute */
  int32_t flags;
  int32_t size;
} puck_shape;

/* Something that clients can depend on. */
typedef struct {
  uint64_t fingerprint;
  const char *name;
  const void *address;
} puck_fact;

typedef struct {
  const char *key; /* the name; in the library, after that of its folder and a slash */
  const char *name;
  puck_command body;
  puck_command close;
  const char *const *imports;
  const puck_fact *facts;
  const puck_item *items;
  const puck_shape *const *records;
  int32_t import_count;
  int32_t fact_count;
  int32_t item_count;
  int32_t record_count;
} puck_interface;

#endif

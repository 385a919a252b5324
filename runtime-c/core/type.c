#include "type.h"

bool puck_extends(const puck_type *type, const puck_type *base) {
  while (type->level > base->level) {
    type = type->base;
  }
  return type == base;
}

package puck.oberon.lower;

import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.types.ArrayType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;

/**
 * Sets the pointers and procedure variables in an OUT parameter to NIL, and leaves the rest
 * (section 10.1).
 */
final class PointerClearing {
  private final Body body;
  private final FunctionBuilder code;

  PointerClearing(Body body) {
    this.body = body;
    this.code = body.code;
  }

  void clear(Place parameter, boolean mayBeAbsent) {
    if (!mayBeAbsent) {
      clear(parameter);
      return;
    }
    String present = code.newLabel("present");
    String end = code.newLabel("present.end");
    code.branch(code.compare(Relation.UNEQUAL, parameter.address(), Value.NULL), present, end);
    code.begin(present);
    clear(parameter);
    code.begin(end);
  }

  private void clear(Place place) {
    Type type = place.type();
    if (type.isOpenArray() || !code.layout().hasPointers(body.irType(type))) {
      return;
    }
    if (type instanceof RecordType record) {
      record
          .lineage()
          .flatMap(part -> part.fields().stream())
          .forEach(field -> clear(body.places.field(place, field)));
    } else if (type instanceof ArrayType array && array.element().isAggregate()) {
      clearElements(place, array);
    } else {
      code.clear(body.irType(type), place.address(), place.access());
    }
  }

  private void clearElements(Place place, ArrayType array) {
    Value counter = code.slot("clear.index", IrType.I32);
    code.store(counter, Value.i32(0), Place.WHOLE_VARIABLE);
    String loop = code.newLabel("clear");
    String end = code.newLabel("clear.end");
    code.begin(loop);
    Value index = code.load("index", IrType.I32, counter, Place.WHOLE_VARIABLE);
    clear(
        new Place(
            code.element(body.irType(array.element()), place.address(), index),
            array.element(),
            place.access()));
    Value next = code.binary(Operator.ADD, index, Value.i32(1));
    code.store(counter, next, Place.WHOLE_VARIABLE);
    code.branch(code.compare(Relation.LESS, next, place.length()), loop, end);
    code.begin(end);
  }
}

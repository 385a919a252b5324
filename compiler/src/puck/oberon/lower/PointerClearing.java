package puck.oberon.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Field;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.source.Span;

/**
 * Sets the pointers and procedure variables in an OUT parameter to NIL, and leaves the rest
 * (section 10.1). What takes more than a few stores is a function of its own: nested records would
 * multiply the code, and a branch would end the prologue for a debugger.
 */
final class PointerClearing {
  private static final int MOST_STORES = 8;

  private record Job(Type type, Access access, boolean mayBeAbsent) {}

  private final ModuleLowering module;
  private final Consumer<IrFunction> definitions;
  private final Map<Job, Value.Function> functions = new HashMap<>();
  private final Map<Type, Integer> stores = new HashMap<>();
  private int serial;

  PointerClearing(ModuleLowering module, Consumer<IrFunction> definitions) {
    this.module = module;
    this.definitions = definitions;
  }

  void clear(Body body, Place place, boolean mayBeAbsent) {
    int count = stores(place.type());
    if (count == 0) {
      return;
    }
    if (count <= MOST_STORES && !mayBeAbsent) {
      clearParts(body, place);
      return;
    }
    Access access = place.access().region() == null ? place.access() : Access.TYPED;
    body.code.call(
        IrType.VOID,
        function(new Job(place.type(), access, mayBeAbsent), body.code.span()),
        List.of(place.address()));
  }

  /** Counts up to one more than {@link #MOST_STORES}, which also stands for a loop. */
  private int stores(Type type) {
    Integer known = stores.get(type);
    if (known != null) {
      return known;
    }
    int count = 0;
    if (type instanceof RecordType record) {
      for (Field field : fields(record)) {
        count = Math.min(count + stores(field.type()), MOST_STORES + 1);
      }
    } else if (!type.isOpenArray()
        && module.representation.layout().hasPointers(module.representation.of(type))) {
      count = needsLoop(type) ? MOST_STORES + 1 : 1;
    }
    stores.put(type, count);
    return count;
  }

  private static List<Field> fields(RecordType record) {
    return record.lineage().flatMap(part -> part.fields().stream()).toList();
  }

  private static boolean needsLoop(Type type) {
    return type instanceof ArrayType array && array.element().isAggregate();
  }

  private Value.Function function(Job job, Span span) {
    Value.Function function = functions.get(job);
    if (function == null) {
      function = define(job, span);
      functions.put(job, function);
    }
    return function;
  }

  private Value.Function define(Job job, Span span) {
    Body body =
        new Body(module, module.module.linkName() + ".clear-" + ++serial, IrType.VOID, span);
    FunctionBuilder code = body.code;
    Place place = new Place(code.parameter("out", IrType.PTR), job.type(), job.access());
    if (job.mayBeAbsent()) {
      String present = code.newLabel("present");
      String end = code.newLabel("present.end");
      code.branch(code.compare(Relation.UNEQUAL, place.address(), Value.NULL), present, end);
      code.begin(present);
      clearParts(body, place);
      code.begin(end);
    } else {
      clearParts(body, place);
    }
    code.returnVoid();
    IrFunction function = code.finish(false);
    definitions.accept(function);
    return function.symbol();
  }

  private void clearParts(Body body, Place place) {
    if (place.type() instanceof RecordType record) {
      for (Field field : fields(record)) {
        if (stores(field.type()) > 0) {
          clear(body, body.places.field(place, field), false);
        }
      }
    } else if (needsLoop(place.type())) {
      clearElements(body, place, ((ArrayType) place.type()).element());
    } else {
      body.code.clear(body.irType(place.type()), place.address(), place.access());
    }
  }

  private void clearElements(Body body, Place place, Type element) {
    FunctionBuilder code = body.code;
    Value counter = code.slot("clear.index", IrType.I32);
    code.store(counter, Value.i32(0), Place.WHOLE_VARIABLE);
    String loop = code.newLabel("clear");
    String end = code.newLabel("clear.end");
    code.begin(loop);
    Value index = code.load("index", IrType.I32, counter, Place.WHOLE_VARIABLE);
    Value address = code.element(body.irType(element), place.address(), index);
    clear(body, new Place(address, element, place.access()), false);
    Value next = code.binary(Operator.ADD, index, Value.i32(1));
    code.store(counter, next, Place.WHOLE_VARIABLE);
    code.branch(code.compare(Relation.LESS, next, place.length()), loop, end);
    code.begin(end);
  }
}

package puck.oberon.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.diagnostic.OberonMessage;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.Frame;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Method;
import puck.oberon.types.Passing;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;

/** Calls of procedures and methods. */
final class CallCode {
  /** Larger temporary copies of arguments are made on the heap. */
  private static final IrType BUFFER = new IrType.Array(64, IrType.I64);

  /** The same limit for a temporary whose size is known. */
  private static final int MOST_FRAME_BYTES = 1 << 16;

  private final Body body;
  private final FunctionBuilder code;

  CallCode(Body body) {
    this.body = body;
    this.code = body.code;
  }

  Value call(Expression.Call call) {
    List<Value> arguments = new ArrayList<>();
    Value function =
        call.callee() instanceof Expression.Bound bound
            ? method(bound, arguments)
            : procedure(((Expression.Plain) call.callee()).procedure(), arguments);
    ProcedureType type = call.callee().type();
    List<Runnable> afterwards = new ArrayList<>();
    Set<Integer> onlyRead = new TreeSet<>();
    for (int i = 0; i < type.parameters().size(); i++) {
      ProcedureType.Parameter formal = type.parameters().get(i);
      Expression actual = call.arguments().get(i);
      Passing passing = Passing.of(formal, type);
      if (passing == Passing.VALUE) {
        arguments.add(
            type.isForeign() && body.irType(formal.type()) instanceof IrType.Int
                ? body.values.integer(actual)
                : body.values.of(actual));
      } else {
        if (!formal.isWritten()) {
          onlyRead.add(arguments.size());
        }
        // The procedure would take the variable for one of a single type.
        if (!type.isForeign() && Places.isOverlaid(actual)) {
          body.module.allowPunning();
        }
        add(
            place(
                formal,
                passing,
                actual,
                call.arguments().subList(i + 1, call.arguments().size()),
                afterwards),
            formal.type(),
            passing,
            arguments);
      }
    }
    code.at(call.span());
    Value result =
        type.isForeign()
            ? body.module.linkage.cTypes.function(type).call(code, function, arguments, onlyRead)
            : code.call(body.irType(type.result()), function, arguments, onlyRead);
    if (mayDisguise(type)) {
      body.module.allowPunning();
    }
    afterwards.forEach(Runnable::run);
    return result;
  }

  /**
   * Whether a result may be the address of something that has another type, or that is not on the
   * heap.
   */
  private static boolean mayDisguise(ProcedureType type) {
    if (!type.isForeign()) {
      return Places.isUntaggedPointer(type.result());
    }
    return !type.isInRuntime()
        && Stream.concat(
                Stream.of(type.result()),
                type.parameters().stream()
                    .filter(ProcedureType.Parameter::isWritten)
                    .map(ProcedureType.Parameter::type))
            .anyMatch(
                given ->
                    given.isPointer() && !Places.isUntaggedPointer(given) && !isAnyPointer(given));
  }

  Value.Function symbol(Expression.ProcedureValue named) {
    Symbol.Procedure procedure = named.procedure();
    if (procedure.isMachineCode()) {
      body.module.diagnostics.error(named.span(), OberonMessage.MACHINE_CODE, procedure.name());
    }
    return body.module.linkage.function(
        procedure, body.module.frameAround(procedure) == null ? List.of() : List.of(IrType.PTR));
  }

  private Value procedure(Expression callee, List<Value> arguments) {
    if (callee instanceof Expression.ProcedureValue named) {
      Frame frame = body.module.frameAround(named.procedure());
      if (frame != null) {
        arguments.add(body.variables.links.address(frame));
      }
      return symbol(named);
    }
    Value function = body.values.of(callee);
    return Checks.notNil(code.at(callee.span()), function, Fault.NIL_PROCEDURE);
  }

  private Value method(Expression.Bound bound, List<Value> arguments) {
    Expression receiver = bound.receiver();
    Supplier<Value> tag;
    boolean exact = bound.isSuper() || bound.lookIn().isFinal();
    if (receiver.type().isPointer()) {
      Value pointer = body.values.of(receiver);
      arguments.add(Checks.notNil(code.at(receiver.span()), pointer, Fault.NIL));
      tag = () -> body.tags.ofObject(pointer);
    } else {
      Place record = body.places.of(receiver);
      Value known = body.tags.of(record);
      arguments.addAll(List.of(record.address(), known));
      exact |= record.tag() == null;
      tag = () -> known;
    }
    List<Method> table = bound.lookIn().methodTable();
    int slot = RecordType.slot(table, bound.method());
    Method method = table.get(slot);
    return exact || method.attribute() == Attribute.FINAL
        ? body.module.linkage.function(method)
        : code.method(method.name(), tag.get(), Linkage.descriptor(bound.lookIn()), slot);
  }

  private Place place(
      ProcedureType.Parameter formal,
      Passing passing,
      Expression actual,
      List<Expression> later,
      List<Runnable> afterwards) {
    Type type = formal.type();
    if (actual.type() == BasicType.NIL && (formal.takesNil() || type.isAggregate())) {
      return new Place(
          Value.NULL,
          type,
          Access.UNTYPED,
          Collections.nCopies(
              type instanceof ArrayType array ? array.openDimensions() : 0, Value.i32(0)),
          () -> Value.NULL);
    }
    if (formal.takesNil()
        && passing == Passing.ADDRESS
        && actual instanceof Expression.Dereference target) {
      return new Place(body.values.of(target.pointer()), target.type(), Access.UNTYPED);
    }
    // The callee copies a value parameter only after the calls in later arguments have run.
    boolean mustCopy =
        !formal.mode().isReference()
            && !(actual instanceof Expression.Literal)
            && body.has(Feature.WRITABLE_VALUE_PARAMETERS)
            && later.stream().anyMatch(Expression::containsCall);
    if (!type.isOpenArray() && (actual.type().isString() || actual.type().isOpenArray())) {
      return filledWith(actual, type);
    }
    if (actual.type().isString()) {
      return mustCopy ? body.strings.asCopy(actual) : body.strings.asArray(actual);
    }
    Place place = body.places.of(actual);
    if (type.isPointer() && needsStandIn(formal, actual)) {
      return standIn(formal, place, afterwards);
    }
    return mustCopy && (!place.type().isOpenArray() || !place.lengths().isEmpty())
        ? copyOf(place)
        : place;
  }

  /**
   * Whether the callee could meet an object of the wrong type in the variable itself, put there
   * under another name. It guards only a parameter whose record has a base type ({@link
   * Tags#mayBeGuarded}), but an ANYPTR variable can be passed for any.
   */
  private static boolean needsStandIn(ProcedureType.Parameter formal, Expression actual) {
    Expression variable = actual;
    while (variable instanceof Expression.Guard guard) {
      variable = guard.subject();
    }
    return (formal.mode() == Mode.OUT && !TypeRelations.equalTypes(actual.type(), formal.type()))
        || (actual instanceof Expression.Guard
            && isAnyPointer(variable.type())
            && !isAnyPointer(formal.type()));
  }

  private static boolean isAnyPointer(Type type) {
    return type == BasicType.SYSTEM_PTR || type.followed() == RecordType.ANYREC;
  }

  /** A copy of a pointer variable. What the callee assigns to it reaches the variable on return. */
  private Place standIn(ProcedureType.Parameter formal, Place variable, List<Runnable> afterwards) {
    boolean isOut = formal.mode() == Mode.OUT;
    Value before =
        isOut ? Value.NULL : body.tags.guardedAgain(body.load("guarded", variable), formal.type());
    Place copy = body.places.temporary(formal.type(), before);
    if (formal.isWritten()) {
      afterwards.add(
          () -> {
            Value after = body.load("out", copy);
            body.store(
                variable,
                isOut
                    ? after
                    : code.select(
                        code.compare(Relation.EQUAL, after, before),
                        body.load("current", variable),
                        after));
          });
    }
    return copy;
  }

  /** A new array of fixed length, to which a string or an open array has been assigned. */
  private Place filledWith(Expression value, Type array) {
    IrType content = body.irType(array);
    Value address =
        code.layout().size(content) <= MOST_FRAME_BYTES
            ? code.slot("argument", content)
            : scratch(content, code.sizeOf(content));
    Place place = new Place(address, array, Access.TYPED);
    code.clear(content, place.address(), place.access());
    new AssignmentCode(body).assign(place, value, value.span());
    return place;
  }

  private Place copyOf(Place place) {
    IrType content = body.irType(place.content());
    Value size = body.places.size(place);
    Value copy = scratch(content, size);
    code.copy(content, copy, place.address(), size);
    return new Place(copy, place.type(), place.access(), place.lengths(), null);
  }

  private Value scratch(IrType content, Value size) {
    return code.scratch("buffer", BUFFER, size, code.layout().hasPointers(content));
  }

  private void add(Place place, Type formal, Passing passing, List<Value> arguments) {
    arguments.add(place.address());
    if (passing == Passing.ADDRESS_AND_TAG) {
      arguments.add(body.tags.of(place));
    }
    for (int i = 0;
        passing == Passing.ADDRESS_AND_LENGTHS && i < ((ArrayType) formal).openDimensions();
        i++) {
      arguments.add(place.length(i));
    }
  }
}

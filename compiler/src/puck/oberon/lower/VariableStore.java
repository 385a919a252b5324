package puck.oberon.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Frame;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.StaticLinks;
import puck.ir.Value;
import puck.ir.c.CVariables;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Routine;
import puck.oberon.types.BasicType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.Symbol;

/** Gives a procedure's parameters and variables their places, and finds those of any variable. */
final class VariableStore {
  private final Body body;
  private final FunctionBuilder code;
  private final Map<Symbol.Variable, Place> own = new HashMap<>();

  final StaticLinks links;
  private @Nullable Frame ownFrame;

  VariableStore(Body body) {
    this.body = body;
    this.code = body.code;
    this.links = new StaticLinks(code);
  }

  /** Emits the start of a procedure. */
  void enter(Routine routine, @Nullable Frame frame) {
    Frame around = body.module.frameAround(routine.procedure());
    if (around != null) {
      links.receive(around, code.parameter("outer", IrType.PTR));
    }
    if (frame != null) {
      links.open(frame);
      ownFrame = frame;
    }
    List<Symbol.Variable> parameters = routine.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      receive(parameters.get(i), i == 0 && routine.method() != null);
    }
    // Only now that value parameters are copied, since an OUT parameter may be part of one.
    List<ProcedureType.Parameter> formals = routine.procedure().type().parameters();
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i).mode() == Mode.OUT) {
        Place out = place(parameters.get(parameters.size() - formals.size() + i));
        body.module.pointerClearing.clear(body, out, formals.get(i).takesNil());
      }
    }
    for (Symbol.Variable local : routine.locals()) {
      code.at(local.identity().place());
      Place place = allocate(local, local.name() + ".var");
      code.clear(body.irType(local.type()), place.address(), place.access());
    }
  }

  private void receive(Symbol.Variable parameter, boolean isReceiver) {
    String name = parameter.name();
    if (SharedVariables.holdsValue(parameter)) {
      Value value = body.parameter(name, parameter.type());
      if (isReceiver) {
        code.assume(code.compare(Relation.UNEQUAL, value, Value.NULL));
      }
      body.store(allocate(parameter, name + ".var"), value);
      return;
    }
    Value address = code.parameter(name, IrType.PTR);
    Value tag =
        isReceiver || SharedVariables.holdsTag(parameter)
            ? code.parameter(name + ".tag", IrType.PTR)
            : null;
    List<Value> lengths =
        IntStream.range(0, SharedVariables.lengths(parameter))
            .mapToObj(i -> code.parameter(name + ".length", IrType.I32))
            .toList();
    lengths.forEach(
        length -> code.assume(code.compare(Relation.GREATER_OR_EQUAL, length, Value.i32(0))));
    Place place =
        reference(parameter, address, lengths, SharedVariables.holdsTag(parameter) ? tag : null);
    if (!parameter.isReference()
        && body.has(Feature.WRITABLE_VALUE_PARAMETERS)
        && (!lengths.isEmpty() || !parameter.type().isOpenArray())) {
      place =
          reference(
              parameter,
              code.snapshot(
                  name + ".copy",
                  place.access().region() == null || place.content() == BasicType.SYSTEM_BYTE
                      ? IrType.VOID
                      : body.irType(place.content()),
                  address,
                  body.places.size(place)),
              lengths,
              null);
    }
    own.put(parameter, place);
    share(
        parameter,
        Stream.of(
                List.of(place.address()),
                SharedVariables.holdsTag(parameter) && tag != null
                    ? List.of(tag)
                    : List.<Value>of(),
                lengths)
            .flatMap(List::stream)
            .toList());
  }

  private void share(Symbol.Variable parameter, List<Value> parts) {
    for (int i = 0; ownFrame != null && ownFrame.holds(parameter) && i < parts.size(); i++) {
      code.store(
          links.field(parameter.name() + ".shared", ownFrame, parameter, i),
          parts.get(i),
          Access.HEADER);
    }
  }

  private Place allocate(Symbol.Variable variable, String hint) {
    Value address =
        ownFrame != null && ownFrame.holds(variable)
            ? links.field(hint, ownFrame, variable, 0)
            : code.slot(hint, body.irType(variable.type()));
    Place place =
        new Place(
            address, variable.type(), Places.accessFor(variable.type(), Place.WHOLE_VARIABLE));
    own.put(variable, place);
    return place;
  }

  private static Place reference(
      Symbol.Variable variable, Value address, List<Value> lengths, @Nullable Value tag) {
    return new Place(
        address,
        variable.type(),
        Places.accessFor(variable.type(), Access.TYPED),
        lengths,
        tag == null ? null : () -> tag);
  }

  Place place(Symbol.Variable variable) {
    Symbol.Procedure owner = variable.owner();
    if (owner == null) {
      return new Place(
          variable.external() == null
              ? body.module.linkage.global(variable)
              : CVariables.address(code, body.module.linkage.global(variable)),
          variable.type(),
          variable.external() == null
              ? Places.accessFor(variable.type(), Place.WHOLE_VARIABLE)
              : Access.UNTYPED);
    }
    Place place = own.get(variable);
    return place == null ? shared(variable, body.module.frameOf(owner)) : place;
  }

  private Place shared(Symbol.Variable variable, Frame frame) {
    Value address = links.address(frame);
    int first = frame.field(variable, 0);
    if (SharedVariables.holdsValue(variable)) {
      return new Place(
          code.field(variable.name() + ".var", frame.struct(), address, first),
          variable.type(),
          Places.accessFor(variable.type(), Place.WHOLE_VARIABLE));
    }
    IntFunction<Value> part =
        i ->
            code.load(
                variable.name(),
                frame.struct().fields().get(first + i),
                code.field(variable.name() + ".shared", frame.struct(), address, first + i),
                Access.HEADER);
    return reference(
        variable,
        part.apply(0),
        IntStream.rangeClosed(1, SharedVariables.lengths(variable)).mapToObj(part).toList(),
        SharedVariables.holdsTag(variable) ? part.apply(1) : null);
  }
}

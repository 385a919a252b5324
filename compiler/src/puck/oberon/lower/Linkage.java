package puck.oberon.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.ir.IrType;
import puck.ir.RuntimeFunction;
import puck.ir.Signature;
import puck.ir.TypeDescriptor;
import puck.ir.Value;
import puck.oberon.syntax.Attribute;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Method;
import puck.oberon.types.Passing;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;

/** The IR's symbols for procedures, variables and types, of any module. */
public final class Linkage {
  private final Representation representation;
  final CTypes cTypes;

  public Linkage(Representation representation) {
    this.representation = representation;
    this.cTypes = new CTypes(representation);
  }

  /** For a procedure that needs neither a receiver nor a static link. */
  public Value.Function function(Symbol.Procedure procedure) {
    return function(procedure, List.of());
  }

  public Value.Function function(Method method) {
    return function(
        method.procedure(), parts(method.receiver(), Passing.ofReceiver(method.receiver())));
  }

  Value.Function function(Symbol.Procedure procedure, List<IrType> leading) {
    ProcedureType type = procedure.type();
    if (type.isForeign()) {
      Value.Function inC = cTypes.function(type).symbol(procedure.linkName());
      return type.isInRuntime() && inC.records() == null
          ? RuntimeFunction.symbol(inC.name(), inC.signature())
          : inC;
    }
    List<IrType> parameters = new ArrayList<>(leading);
    for (ProcedureType.Parameter parameter : type.parameters()) {
      parameters.addAll(parts(parameter, Passing.of(parameter)));
    }
    return new Value.Function(
        procedure.linkName(), new Signature(representation.of(type.result()), parameters));
  }

  public Value.Global global(Symbol.Variable variable) {
    return new Value.Global(
        Objects.requireNonNullElse(
            variable.external(), variable.identity().module() + "." + variable.name()),
        representation.of(variable.type()));
  }

  public static Value.Descriptor descriptor(RecordType record) {
    return new Value.Descriptor(record.origin().linkName(), record.level());
  }

  TypeDescriptor describe(RecordType record) {
    List<RecordType> lineage = new ArrayList<>(record.lineage().toList());
    Collections.reverse(lineage);
    List<Value.Descriptor> ancestors =
        IntStream.range(0, lineage.size())
            .mapToObj(level -> new Value.Descriptor(lineage.get(level).origin().linkName(), level))
            .toList();
    List<Value.Constant> methods = record.methodTable().stream().map(this::entry).toList();
    // Even a hidden record can be the base type of one in another module, through an exported
    // extension.
    return new TypeDescriptor(
        descriptor(record),
        record.origin().title(),
        representation.size(record),
        ancestors,
        methods,
        finalizer(record).map(this::entry).orElse(Value.NULL),
        true);
  }

  /** Whether a new record has to be registered for its FINALIZE method. */
  public static boolean isFinalized(RecordType record) {
    return finalizer(record).filter(method -> method.attribute() != Attribute.EMPTY).isPresent();
  }

  private static Optional<Method> finalizer(RecordType record) {
    return record.methodTable().stream().filter(Method::isFinalizer).findFirst();
  }

  private Value.Constant entry(Method method) {
    return method.attribute() == Attribute.ABSTRACT ? Value.NULL : function(method);
  }

  private List<IrType> parts(ProcedureType.Parameter parameter, Passing passing) {
    return switch (passing) {
      case VALUE -> List.of(representation.of(parameter.type()));
      case ADDRESS -> List.of(IrType.PTR);
      case ADDRESS_AND_TAG -> List.of(IrType.PTR, IrType.PTR);
      case ADDRESS_AND_LENGTHS ->
          Stream.<IrType>concat(
                  Stream.of(IrType.PTR),
                  Collections.nCopies(((ArrayType) parameter.type()).openDimensions(), IrType.I32)
                      .stream())
              .toList();
    };
  }
}

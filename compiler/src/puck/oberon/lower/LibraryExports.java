package puck.oberon.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.ir.FunctionBuilder;
import puck.ir.Value;
import puck.ir.c.CExports;
import puck.ir.c.CFunction;
import puck.ir.c.CType;
import puck.oberon.syntax.Attribute;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Routine;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Passing;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** The exported constants and procedures of a module, as a library offers them to C. */
public final class LibraryExports {
  private final CheckedModule module;
  private final Linkage linkage;

  private LibraryExports(CheckedModule module) {
    this.module = module;
    this.linkage = new Linkage(new Representation(module.rules().target()));
  }

  public static CExports of(CheckedModule module) {
    return new LibraryExports(module).all();
  }

  private CExports all() {
    Map<String, String> constants = new TreeMap<>();
    for (Symbol symbol : module.symbols().symbols().values()) {
      if (symbol instanceof Symbol.NamedConstant constant
          && symbol.identity().export().isVisible()) {
        literal(constant.value()).ifPresent(text -> constants.put(name(symbol), text));
      }
    }
    Map<Boolean, List<Routine>> routines =
        module.routines().stream()
            .filter(
                routine ->
                    routine.method() == null && routine.procedure().identity().export().isVisible())
            .collect(Collectors.partitioningBy(routine -> isCallable(routine.procedure().type())));
    return new CExports(
        constants,
        Objects.requireNonNull(routines.get(true)).stream().map(this::export).toList(),
        Objects.requireNonNull(routines.get(false)).stream()
            .map(routine -> name(routine.procedure()))
            .toList());
  }

  private String name(Symbol symbol) {
    return CExports.name(module.name().text() + "." + symbol.name());
  }

  private static Optional<String> literal(Constant constant) {
    if (constant instanceof Constant.Text text) {
      return Optional.of(text)
          .filter(narrow -> narrow.type() == BasicType.STRING8)
          .map(narrow -> CExports.literal(narrow.characters()));
    }
    if (constant instanceof Constant.Real real) {
      return Optional.of(real.value()).filter(Double::isFinite).map(value -> "(" + value + ")");
    }
    long value = ((Constant.Ordinal) constant).value();
    return constant.type() == BasicType.NIL
        ? Optional.empty()
        : Optional.of(
            value == Long.MIN_VALUE
                ? "INT64_MIN"
                : value < 0 ? "(" + value + ")" : Long.toString(value));
  }

  private static boolean isCallable(ProcedureType type) {
    return Stream.concat(
            Stream.of(type.result()), type.parameters().stream().map(ProcedureType.Parameter::type))
        .allMatch(LibraryExports::isKnownToC);
  }

  private static boolean isKnownToC(Type type) {
    if (type instanceof ProcedureType procedure) {
      return procedure.isForeign() || Passing.suitsC(procedure);
    }
    return !(type instanceof RecordType record)
        || (record.attribute() != Attribute.ABSTRACT
            && record.lineage().anyMatch(part -> !part.fields().isEmpty()));
  }

  /** C gives the lengths of an open array after it. A record is of its declared type. */
  private CExports.Procedure export(Routine routine) {
    Symbol.Procedure procedure = routine.procedure();
    ProcedureType type = procedure.type();
    CFunction plain = linkage.cTypes.function(type);
    List<CType.Member> parameters = new ArrayList<>();
    SortedMap<Integer, Value> tags = new TreeMap<>();
    for (ProcedureType.Parameter formal : type.parameters()) {
      parameters.add(linkage.cTypes.parameter(formal));
      if (formal.type() instanceof ArrayType array) {
        int dimensions = array.openDimensions();
        IntStream.range(0, dimensions)
            .forEach(
                i ->
                    parameters.add(
                        new CType.Member(
                            formal.name() + "_length" + (dimensions == 1 ? "" : i), CType.INT32)));
      } else if (Passing.of(formal, type) == Passing.ADDRESS_AND_TAG) {
        tags.put(parameters.size() + tags.size(), Linkage.descriptor((RecordType) formal.type()));
      }
    }
    Value.Function target = linkage.function(procedure);
    return new CExports.Procedure(
        name(procedure),
        new CFunction(plain.result(), parameters),
        routine.start(),
        (code, received) -> {
          List<Value> arguments = new ArrayList<>(received);
          tags.forEach(arguments::add);
          return type.isForeign()
              ? plain.call(code, target, promoted(code, arguments, plain), Set.of())
              : code.call(target.signature().result(), target, arguments);
        });
  }

  private static List<Value> promoted(
      FunctionBuilder code, List<Value> arguments, CFunction callee) {
    return IntStream.range(0, arguments.size())
        .mapToObj(i -> CFunction.widened(code, arguments.get(i), callee.parameters().get(i).type()))
        .toList();
  }
}

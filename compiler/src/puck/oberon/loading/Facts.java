package puck.oberon.loading;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.IrType;
import puck.ir.Value;
import puck.oberon.lower.Linkage;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Field;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.Passing;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/**
 * Describes each aspect of an item in words, and takes their fingerprint. Another named type is
 * only named, since it has facts of its own. The words are part of the format of loadable modules.
 */
final class Facts {
  private final TypePaths paths;
  private final Representation representation;
  private final Linkage symbols;
  private final Map<IrType.Struct, Long> layouts = new HashMap<>();

  Facts(TypePaths paths, Representation representation) {
    this.paths = paths;
    this.representation = representation;
    this.symbols = new Linkage(representation);
  }

  Fact of(String module, Symbol symbol) {
    TypePaths.Path path = new TypePaths.Path(module, symbol.name());
    if (symbol instanceof Symbol.Variable variable) {
      String external = variable.external();
      return fact(
          path,
          external == null ? symbols.global(variable) : null,
          "variable",
          mark(variable.identity()),
          reference(variable.type()),
          external == null ? "" : external);
    }
    if (symbol instanceof Symbol.Procedure procedure) {
      boolean own = hasCode(procedure);
      return fact(
          path,
          own ? symbols.function(procedure) : null,
          structure(procedure.type()),
          own || procedure.isMachineCode() ? "" : procedure.linkName());
    }
    return symbol instanceof Symbol.NamedType named
        ? fact(path, null, "type", reference(named.type()))
        : fact(path, null, "constant", constant(((Symbol.NamedConstant) symbol).value()));
  }

  Fact computedField(RecordType record, Symbol.Procedure function) {
    return of(path(record).module(), function);
  }

  /** Whether its module defines it, and not C. */
  static boolean hasCode(Symbol.Procedure procedure) {
    return !procedure.isMachineCode()
        && procedure.linkName().startsWith(procedure.identity().module() + ".");
  }

  /** Empty for a type that has no name of its own. */
  Optional<Fact> type(Type type) {
    return Optional.ofNullable(paths.of(type))
        .map(
            path ->
                fact(
                    path.with(":type"),
                    type instanceof RecordType record && record.isTagged()
                        ? Linkage.descriptor(record)
                        : null,
                    structure(type)));
  }

  /** What it takes to declare, allocate or copy a record. */
  Fact size(RecordType record) {
    IrType struct = representation.of(record);
    return fact(
        path(record).with(":size"),
        null,
        representation.layout().size(struct),
        layout(struct),
        Linkage.isFinalized(record));
  }

  /** What it takes to extend a record. */
  Fact methods(RecordType record) {
    return fact(
        path(record).with(":methods"),
        null,
        record.methodTable().stream()
            .map(
                method ->
                    path(method)
                        + " "
                        + (method.identity().export().isVisible()
                            ? heading(method)
                            : word(method.attribute())))
            .toArray());
  }

  Fact member(Member member) {
    return member instanceof Field field
        ? fact(
            path(field),
            null,
            "field",
            mark(field.identity()),
            representation.offset(field),
            reference(field.type()))
        : fact(
            path(member),
            null,
            "method",
            RecordType.slot(member.owner().methodTable(), (Method) member),
            heading((Method) member));
  }

  /** Which procedure a record has for a method, its own or an inherited one. */
  Fact code(RecordType record, Method method) {
    return fact(
        path(record).with("." + method.name() + ":code"), symbols.function(method), path(method));
  }

  private static Fact fact(TypePaths.Path path, Value.@Nullable Symbol symbol, Object... words) {
    return new Fact(path.module(), path.name(), Fact.fingerprint(join(words)), symbol);
  }

  private static String join(Object... words) {
    return Stream.of(words).map(String::valueOf).collect(Collectors.joining(" "));
  }

  private TypePaths.Path path(RecordType record) {
    return Objects.requireNonNull(paths.of(record));
  }

  private TypePaths.Path path(Member member) {
    return path(member.owner()).with("." + member.name());
  }

  private String heading(Method method) {
    return join(
        mark(method.identity()),
        word(method.attribute()),
        word(method.receiver().mode()),
        structure(method.type()));
  }

  private String reference(Type type) {
    TypePaths.Path path = paths.of(type);
    return path != null ? path.toString() : type == RecordType.ANYREC ? "anyrec" : structure(type);
  }

  private String structure(Type type) {
    if (type instanceof ArrayType array) {
      return join(
          array.isUntagged() ? "untagged array" : "array",
          array.isOpenArray() ? "open" : array.length(),
          reference(array.element()));
    }
    if (type instanceof PointerType pointer) {
      return join("pointer", reference(pointer.base()));
    }
    if (type instanceof RecordType record) {
      return join(
          "record",
          word(record.attribute()),
          word(record.packing()),
          record.base() == null ? "" : reference(record.base()));
    }
    if (type instanceof ProcedureType procedure) {
      return join(
          procedure.isVariadic()
              ? "variadic procedure"
              : procedure.isForeign() ? "c procedure" : "procedure",
          procedure.parameters().stream()
              .map(
                  parameter ->
                      join(
                          word(parameter.mode()),
                          word(Passing.of(parameter, procedure)),
                          parameter.takesNil(),
                          reference(parameter.type())))
              .collect(Collectors.joining(", ", "(", ")")),
          reference(procedure.result()));
    }
    return word((BasicType) type);
  }

  private String layout(IrType type) {
    if (type instanceof IrType.Array array) {
      return join(array.length(), layout(array.element()));
    }
    if (!(type instanceof IrType.Struct struct)) {
      return type.equals(IrType.PTR) ? "pointer" : "bytes " + representation.layout().size(type);
    }
    Long known = layouts.get(struct);
    if (known == null) {
      known = Fact.fingerprint(join(struct.fields().stream().map(this::layout).toArray()));
      layouts.put(struct, known);
    }
    return known.toString();
  }

  private static String constant(Constant constant) {
    Object value =
        constant instanceof Constant.Text text
            ? text.characters().chars().boxed().toList()
            : constant instanceof Constant.Real real
                ? Double.doubleToLongBits(real.value())
                : ((Constant.Ordinal) constant).value();
    return join(word(constant.type()), value);
  }

  private static String mark(Identity identity) {
    return word(identity.export());
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}

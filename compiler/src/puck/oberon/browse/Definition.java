package puck.oberon.browse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.DocComments;
import puck.oberon.syntax.Export;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Field;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.oberon.types.TypeNames;
import puck.source.Span;

/** Prints what a module exports, in its own dialect. */
public final class Definition {
  private static final String STEP = "  ";

  private final CheckedModule module;
  private final DocComments comments;
  private final TypeNames names;

  /** The modules that the text has named so far. */
  private final Set<String> imports = new TreeSet<>();

  /** Hidden types are written out where they are first met, since clients can use their parts. */
  private final Set<Type> written = new HashSet<>();

  /** The link names of the modules whose types count as hidden parts of this one. */
  private final Set<String> helpers;

  private Definition(ModuleSyntax syntax, CheckedModule module, Set<String> helpers) {
    this.helpers = helpers;
    this.module = module;
    this.comments = new DocComments(syntax, module.rules().dialect());
    this.names = new TypeNames(module.rules(), module.linkName());
  }

  public static String of(ModuleSyntax syntax, CheckedModule module, Set<String> helpers) {
    return new Definition(syntax, module, helpers).text();
  }

  private String text() {
    List<String> parts = new ArrayList<>();
    parts.add(
        section(
            "CONST",
            Symbol.NamedConstant.class,
            constant -> " = " + new ConstantText(module.rules()).of(constant.value())));
    parts.add(section("TYPE", Symbol.NamedType.class, type -> " = " + declared(type)));
    parts.add(
        section(
            "VAR",
            Symbol.Variable.class,
            variable -> mark(variable.identity()) + ": " + type(variable.type())));
    parts.add(procedures());
    parts.add(0, imports.isEmpty() ? "" : "IMPORT " + String.join(", ", imports) + ";\n");
    return "DEFINITION "
        + module.name()
        + ";\n"
        + indented(comment(module.name().span()))
        + parts.stream()
            .filter(part -> !part.isEmpty())
            .map(part -> "\n" + indented(part))
            .collect(Collectors.joining())
        + "\nEND "
        + module.name()
        + ".\n";
  }

  private <S extends Symbol> Stream<S> exported(Class<S> kind) {
    return module.symbols().symbols().values().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(symbol -> symbol.identity().export().isVisible());
  }

  private <S extends Symbol> String section(
      String keyword, Class<S> kind, Function<S, String> rest) {
    String lines =
        exported(kind)
            .map(symbol -> line(symbol.identity(), symbol.name() + rest.apply(symbol)))
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : keyword + "\n" + indented(lines);
  }

  private String procedures() {
    List<String> lines =
        exported(Symbol.Procedure.class)
            .map(
                procedure ->
                    line(
                        procedure.identity(),
                        "PROCEDURE"
                            + convention(procedure.type())
                            + " "
                            + procedure.name()
                            + formals(procedure.type())))
            .toList();
    return String.join(lines.stream().anyMatch(line -> line.startsWith("(**")) ? "\n" : "", lines);
  }

  private String line(Identity identity, String declaration) {
    return comment(identity.span()) + declaration + ";\n";
  }

  /** The lines of a comment keep their places relative to its start. */
  private String comment(@Nullable Span name) {
    return name == null
        ? ""
        : comments.of(name).stream()
            .map(
                comment ->
                    comment.text().replaceAll("\n[ \t]{0," + (comment.column() - 1) + "}", "\n")
                        + "\n")
            .collect(Collectors.joining());
  }

  private String mark(Identity identity) {
    return identity.export() == Export.RESTRICTED && module.rules().has(Feature.READ_ONLY_MARK)
        ? "-"
        : "";
  }

  private String declared(Symbol.NamedType symbol) {
    return symbol.type() instanceof StructuredType structured
            && (symbol.constructs() || alias(structured).filter(symbol.name()::equals).isPresent())
        ? constructor(structured)
        : type(symbol.type());
  }

  private String type(Type type) {
    return type instanceof StructuredType structured
            && (structured.identity() == null
                || (isHidden(type) && alias(type).isEmpty() && written.add(type)))
        ? constructor(structured)
        : name(type);
  }

  private boolean isHidden(Type type) {
    Identity identity = type instanceof StructuredType structured ? structured.identity() : null;
    return identity != null
        && (identity.module().equals(module.linkName())
            ? !identity.export().isVisible()
            : helpers.contains(identity.module()));
  }

  /** The first name under which a hidden type is exported. */
  private Optional<String> alias(Type type) {
    if (!isHidden(type)) {
      return Optional.empty();
    }
    return exported(Symbol.NamedType.class)
        .filter(symbol -> symbol.type() == type)
        .map(Symbol::name)
        .findFirst();
  }

  /** A record without a name goes by that of its pointer type. */
  private String name(Type type) {
    String name = alias(type).orElseGet(() -> names.describe(type));
    if (type instanceof RecordType record && record.identity() == null) {
      name = record.origin().title().replace("^", "");
      name =
          record.origin().module().equals(module.linkName())
              ? name.substring(name.indexOf('.') + 1)
              : name;
    }
    if (name.contains(".")) {
      imports.add(name.substring(0, name.indexOf('.')));
    }
    return name;
  }

  private String constructor(StructuredType type) {
    if (type instanceof ArrayType array) {
      return "ARRAY "
          + array.flags()
          + (array.isOpenArray() ? "" : array.length() + " ")
          + "OF "
          + type(array.element());
    }
    if (type instanceof PointerType pointer) {
      return "POINTER TO " + type(pointer.base());
    }
    return type instanceof RecordType record
        ? record(record)
        : "PROCEDURE" + convention((ProcedureType) type) + formals((ProcedureType) type);
  }

  /** What a record inherits from hidden base types is shown as its own. */
  private String record(RecordType record) {
    List<RecordType> shown = new ArrayList<>(List.of(record));
    RecordType base = record.base();
    for (;
        base != null && (isHidden(base) ? alias(base).isEmpty() : !base.origin().exported());
        base = base.base()) {
      shown.add(0, base);
    }
    String members =
        Stream.concat(
                shown.stream().flatMap(part -> part.fields().stream()),
                record.methodTable().stream().filter(method -> shown.contains(method.owner())))
            .filter(member -> member.identity().export().isVisible())
            .map(member -> line(member.identity(), member(member)))
            .collect(Collectors.joining());
    return (module.rules().has(Feature.ATTRIBUTES) && !record.isFinal()
            ? record.attribute() + " "
            : "")
        + "RECORD"
        + (record.isTagged() ? "" : " [" + record.packing().name().toLowerCase(Locale.ROOT) + "]")
        + (base == null ? "" : " (" + name(base) + ")")
        + (members.isEmpty() ? " " : "\n" + indented(members))
        + "END";
  }

  private String member(Member member) {
    String name = member.name() + mark(member.identity());
    if (member instanceof Field field) {
      return name + ": " + type(field.type());
    }
    Method method = (Method) member;
    ProcedureType.Parameter receiver = method.receiver();
    String heading =
        "PROCEDURE ("
            + mode(receiver)
            + receiver.name()
            + ": "
            + name(receiver.type())
            + ") "
            + name
            + formals(method.type());
    return !module.rules().has(Feature.ATTRIBUTES)
        ? heading
        : heading
            + (method.redefines() == null && !method.isFinalizer() ? ", NEW" : "")
            + (method.attribute() == Attribute.FINAL ? "" : ", " + method.attribute());
  }

  private static String convention(ProcedureType procedure) {
    return procedure.isVariadic() ? " [variadic]" : procedure.isForeign() ? " [ccall]" : "";
  }

  private String formals(ProcedureType procedure) {
    List<ProcedureType.Parameter> parameters = procedure.parameters();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parameters.size(); i++) {
      ProcedureType.Parameter parameter = parameters.get(i);
      if (i == 0 || !shareSection(parameters.get(i - 1), parameter)) {
        text.append(i == 0 ? "" : "; ").append(mode(parameter));
      }
      boolean continues =
          i + 1 < parameters.size() && shareSection(parameter, parameters.get(i + 1));
      text.append(parameter.name()).append(continues ? ", " : ": " + type(parameter.type()));
    }
    return procedure.isFunction()
        ? " (" + text + "): " + type(procedure.result())
        : parameters.isEmpty() ? "" : " (" + text + ")";
  }

  private static boolean shareSection(ProcedureType.Parameter a, ProcedureType.Parameter b) {
    return mode(a).equals(mode(b)) && a.type() == b.type();
  }

  private static String mode(ProcedureType.Parameter parameter) {
    return (parameter.mode().isReference() ? parameter.mode() + " " : "")
        + (parameter.takesNil() ? "[nil] " : "");
  }

  private static String indented(String lines) {
    return lines.replaceAll("(?m)^(?=.)", STEP);
  }
}

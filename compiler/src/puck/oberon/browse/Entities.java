package puck.oberon.browse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.index.Entity;
import puck.index.Entity.Kind;
import puck.oberon.syntax.Mode;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Field;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.oberon.types.TypeNames;
import puck.source.Span;

/** Describes symbols, fields and methods as one module sees them. */
final class Entities {
  private final Rules rules;
  private final String module;
  private final TypeNames names;

  Entities(Rules rules, String module) {
    this.rules = rules;
    this.module = module;
    this.names = new TypeNames(rules, module);
  }

  Entity of(Symbol symbol) {
    Identity identity = symbol.identity();
    if (symbol instanceof Symbol.Variable variable) {
      return variable(variable, variable.type());
    }
    if (symbol instanceof Symbol.Procedure procedure) {
      return new Typed(
          identity,
          Kind.PROCEDURE,
          procedure.type(),
          () -> "PROCEDURE " + names.qualified(identity) + formals(procedure.type()));
    }
    if (symbol instanceof Symbol.NamedType named) {
      return new Typed(
          identity,
          Kind.TYPE,
          named.type(),
          () -> "TYPE " + names.qualified(identity) + definition(named));
    }
    if (symbol instanceof Symbol.NamedConstant constant) {
      return new Typed(
          identity,
          Kind.CONSTANT,
          constant.value().type(),
          () ->
              "CONST "
                  + names.qualified(identity)
                  + " = "
                  + new ConstantText(rules).of(constant.value()));
    }
    if (symbol instanceof Symbol.Import imported) {
      return new Imported(imported);
    }
    return symbol instanceof Symbol.Predeclared procedure
        ? new Predeclared(procedure)
        : new Typed(identity, Kind.VARIABLE, BasicType.NONE, symbol::name);
  }

  Entity variable(Symbol.Variable variable, Type type) {
    Mode mode = variable.mode();
    return new Typed(
        variable.identity(),
        mode == null ? Kind.VARIABLE : Kind.PARAMETER,
        type,
        () ->
            (mode == null ? "VAR " : prefix(mode))
                + names.qualified(variable.identity())
                + ": "
                + describe(type));
  }

  Entity of(Member member) {
    if (member instanceof Field field) {
      return new Typed(
          field.identity(),
          Kind.FIELD,
          field.type(),
          () -> field.name() + ": " + describe(field.type()));
    }
    Method method = (Method) member;
    return new Typed(
        method.identity(),
        Kind.METHOD,
        method.type(),
        () ->
            "PROCEDURE ("
                + formal(method.receiver())
                + ") "
                + method.name()
                + formals(method.type()));
  }

  Entity module(Identity identity) {
    return new Typed(identity, Kind.MODULE, BasicType.NONE, () -> "MODULE " + identity.name());
  }

  private String definition(Symbol.NamedType named) {
    if (named.identity().span() == null) {
      return "";
    }
    return " = " + (named.constructs() ? spellOut(named.type()) : describe(named.type()));
  }

  private String describe(Type type) {
    return type instanceof ProcedureType procedure && procedure.identity() == null
        ? spellOut(type)
        : names.describe(type);
  }

  private String spellOut(Type type) {
    if (type instanceof ProcedureType procedure) {
      return "PROCEDURE" + formals(procedure);
    }
    if (type instanceof PointerType pointer
        && pointer.base() instanceof RecordType base
        && base.identity() == null) {
      return "POINTER TO " + spellOut(base);
    }
    if (!(type instanceof RecordType record)) {
      return names.spellOut(type);
    }
    RecordType base = record.base();
    String fields =
        record.fields().stream()
            .filter(field -> field.identity().isVisibleIn(module))
            .map(field -> "\n  " + of(field).declaration())
            .collect(Collectors.joining(";"));
    return "RECORD"
        + (base == null ? "" : " (" + names.describe(base) + ")")
        + fields
        + (fields.isEmpty() ? " END" : "\nEND");
  }

  private String formals(ProcedureType procedure) {
    String list =
        procedure.parameters().stream()
            .map(this::formal)
            .collect(Collectors.joining("; ", " (", ")"));
    return procedure.isFunction()
        ? list + ": " + names.describe(procedure.result())
        : procedure.parameters().isEmpty() ? "" : list;
  }

  private String formal(ProcedureType.Parameter parameter) {
    return prefix(parameter.mode()) + parameter.name() + ": " + names.describe(parameter.type());
  }

  private static String prefix(Mode mode) {
    return mode.isReference() ? mode + " " : "";
  }

  /** The set stops the walk through a type that points to an array of itself. */
  private List<Entity> membersOf(Type type, Set<Type> passed) {
    if (!passed.add(type)) {
      return List.of();
    }
    if (type instanceof PointerType pointer) {
      return membersOf(pointer.base(), passed);
    }
    if (type instanceof ArrayType array) {
      return membersOf(array.element(), passed);
    }
    if (type instanceof ProcedureType procedure) {
      return membersOf(procedure.result(), passed);
    }
    if (!(type instanceof RecordType record)) {
      return List.of();
    }
    return record
        .members(module)
        .map(Member::name)
        .distinct()
        .flatMap(name -> record.member(name, module).stream())
        .map(this::of)
        .toList();
  }

  private final class Typed implements Entity {
    private final Identity identity;
    private final Kind kind;
    private final Type type;
    private final Supplier<String> declaration;

    Typed(Identity identity, Kind kind, Type type, Supplier<String> declaration) {
      this.identity = identity;
      this.kind = kind;
      this.type = type;
      this.declaration = declaration;
    }

    @Override
    public String name() {
      return identity.name();
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public @Nullable Span place() {
      return identity.span();
    }

    @Override
    public String declaration() {
      return declaration.get();
    }

    @Override
    public Optional<List<String>> parameters() {
      return type instanceof ProcedureType procedure
          ? Optional.of(procedure.parameters().stream().map(Entities.this::formal).toList())
          : Optional.empty();
    }

    @Override
    public List<Entity> members() {
      return membersOf(type, new HashSet<>());
    }
  }

  private record Predeclared(Symbol.Predeclared symbol) implements Entity {
    @Override
    public String name() {
      return symbol.name();
    }

    @Override
    public Kind kind() {
      return Kind.PROCEDURE;
    }

    @Override
    public @Nullable Span place() {
      return null;
    }

    @Override
    public String declaration() {
      return ("PROCEDURE " + symbol.key() + " " + symbol.formals()).strip() + " (* predeclared *)";
    }

    @Override
    public Optional<List<String>> parameters() {
      return Optional.of(symbol.formals().names());
    }
  }

  private final class Imported implements Entity {
    private final Symbol.Import symbol;

    Imported(Symbol.Import symbol) {
      this.symbol = symbol;
    }

    @Override
    public String name() {
      return symbol.name();
    }

    @Override
    public Kind kind() {
      return name().equals(symbol.module().name()) ? Kind.MODULE : Kind.ALIAS;
    }

    @Override
    public @Nullable Span place() {
      return symbol.identity().span();
    }

    @Override
    public String declaration() {
      return "MODULE " + symbol.module().name();
    }

    @Override
    public List<Entity> members() {
      return symbol.module().symbols().values().stream()
          .filter(each -> each.identity().export().isVisible())
          .map(Entities.this::of)
          .toList();
    }
  }
}

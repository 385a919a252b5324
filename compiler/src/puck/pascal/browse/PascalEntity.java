package puck.pascal.browse;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.index.Entity;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.FileType;
import puck.pascal.types.PointerType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/**
 * A symbol; a field is the symbol that a with statement makes of it.
 *
 * @param place null for a required identifier
 */
record PascalEntity(Symbol symbol, @Nullable Span place) implements Entity {
  static PascalEntity of(Field field) {
    return new PascalEntity(Symbol.Value.of(field), field.name().span());
  }

  @Override
  public String name() {
    return symbol.name().text();
  }

  @Override
  public Entity.Kind kind() {
    if (symbol instanceof Variable variable) {
      return variable.kind() == Variable.Kind.DECLARED
          ? Entity.Kind.VARIABLE
          : Entity.Kind.PARAMETER;
    }
    if (symbol instanceof Routine routine) {
      return routine.level() == 0
          ? Entity.Kind.MODULE
          : routine.isFormal() ? Entity.Kind.PARAMETER : Entity.Kind.PROCEDURE;
    }
    if (symbol instanceof Symbol.Value named) {
      return named.value() instanceof Expr.Select
          ? Entity.Kind.FIELD
          : named.value().isConstant() ? Entity.Kind.CONSTANT : Entity.Kind.PARAMETER;
    }
    return symbol instanceof Symbol.Predeclared ? Entity.Kind.PROCEDURE : Entity.Kind.TYPE;
  }

  @Override
  public String declaration() {
    if (symbol instanceof Routine routine) {
      return routine.level() == 0 ? name() : heading(routine);
    }
    if (symbol instanceof Variable variable) {
      return (variable.kind() == Variable.Kind.VALUE_PARAMETER ? "" : "var ")
          + name()
          + ": "
          + type();
    }
    if (symbol instanceof Symbol.Value named) {
      return kind() == Entity.Kind.CONSTANT
          ? "const " + name() + value(named.value())
          : name() + ": " + type();
    }
    if (symbol instanceof Symbol.TypeName named && place != null) {
      return "type " + name() + " = " + named.type().structure();
    }
    return symbol instanceof Symbol.Predeclared routine
        ? name() + routine.formals() + " { predeclared }"
        : "type " + name();
  }

  @Override
  public Optional<List<String>> parameters() {
    if (symbol instanceof Symbol.Predeclared routine) {
      return Optional.of(routine.formals().names());
    }
    return symbol instanceof Routine routine ? Optional.of(formals(routine)) : Optional.empty();
  }

  @Override
  public List<Entity> members() {
    Set<Type> passed = new HashSet<>();
    Type type = type();
    while (passed.add(type) && !(type instanceof RecordType)) {
      type = inner(type);
    }
    return type instanceof RecordType record
        ? record.fields().all().<Entity>map(PascalEntity::of).toList()
        : List.of();
  }

  private static Type inner(Type type) {
    if (type instanceof PointerType pointer) {
      return pointer.domain();
    }
    if (type instanceof FileType file) {
      return file.component();
    }
    return type instanceof ArrayType array ? array.element() : type;
  }

  private Type type() {
    if (symbol instanceof Variable variable) {
      return variable.type();
    }
    if (symbol instanceof Routine routine) {
      return routine.result();
    }
    if (symbol instanceof Symbol.TypeName named) {
      return named.type();
    }
    return symbol instanceof Symbol.Value named ? named.value().type() : Type.NONE;
  }

  private static String value(Expr value) {
    if (value instanceof Expr.Ordinal ordinal) {
      return " = " + ordinal.type().show(ordinal.value());
    }
    if (value instanceof Expr.Text text) {
      return " = '"
          + new String(text.bytes().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
              .replace("'", "''")
          + "'";
    }
    return value instanceof Expr.Real real ? " = " + real.value() : ": " + value.type();
  }

  /** Each parameter stands by itself, so that an editor can mark the one that is being written. */
  private static String heading(Routine routine) {
    List<String> formals = formals(routine);
    return (routine.isFunction() ? "function " : "procedure ")
        + routine.name()
        + (formals.isEmpty() ? "" : "(" + String.join("; ", formals) + ")")
        + (routine.isFunction() ? ": " + routine.result() : "");
  }

  private static List<String> formals(Routine routine) {
    return routine.formals().stream()
        .map(formal -> new PascalEntity(formal, null).declaration())
        .toList();
  }
}

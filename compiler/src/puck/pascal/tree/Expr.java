package puck.pascal.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Sign;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;
import puck.source.Span;

/** A typed expression. */
public sealed interface Expr {
  Type type();

  Span span();

  default boolean isConstant() {
    return false;
  }

  /** The variable or value that this is a component of, or another name for. */
  default Optional<Expr> container() {
    if (this instanceof Index element) {
      return Optional.of(element.array());
    }
    if (this instanceof Select field) {
      return Optional.of(field.record());
    }
    return this instanceof Opened opened ? Optional.of(opened.variable()) : Optional.empty();
  }

  default boolean isVariable() {
    return container()
        .map(Expr::isVariable)
        .orElse(this instanceof Entire || this instanceof Identified || this instanceof Buffer);
  }

  default boolean isValid() {
    return type() != Type.INVALID;
  }

  /** A value that the compiler knows. */
  sealed interface Literal extends Expr {
    @Override
    default boolean isConstant() {
      return true;
    }
  }

  /** Stands for an expression that has been reported as wrong. */
  record Invalid(Span span) implements Literal {
    @Override
    public Type type() {
      return Type.INVALID;
    }
  }

  record Ordinal(OrdinalType type, long value, Span span) implements Literal {
    public static Ordinal integer(long value, Span span) {
      return new Ordinal(OrdinalType.INTEGER, value, span);
    }

    public static Ordinal bool(boolean value, Span span) {
      return new Ordinal(OrdinalType.BOOLEAN, value ? 1 : 0, span);
    }
  }

  record Real(double value, Span span) implements Literal {
    @Override
    public Type type() {
      return Type.REAL;
    }
  }

  record Nil(Type type, Span span) implements Literal {}

  /** A packed array of char, with one byte for each character of the string. */
  record Text(ArrayType type, String bytes, Span span) implements Literal {}

  /** The ranges are in order, and neither touch nor are empty. */
  record KnownSet(SetType type, List<Range> ranges, Span span) implements Literal {}

  record SetOf(SetType type, List<Member> members, Span span) implements Expr {}

  record Member(Expr low, @Nullable Expr high) {}

  record ArrayOf(ArrayType type, List<Expr> elements, Span span) implements Expr {
    @Override
    public boolean isConstant() {
      return elements.stream().allMatch(Expr::isConstant);
    }
  }

  /** The map keeps the order of the fields. */
  record RecordOf(RecordType type, Map<Field, Expr> fields, Span span) implements Expr {
    @Override
    public boolean isConstant() {
      return fields.values().stream().allMatch(Expr::isConstant);
    }
  }

  /** A bound of a conformant or parametric array. */
  record Extent(OrdinalType type, Quantity quantity, Span span) implements Expr {}

  record Entire(Variable variable, Span span) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  record Index(Type type, Expr array, Expr index, Span span) implements Expr {}

  record Select(Expr record, Field field, Span span) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }
  }

  record Identified(Type type, Expr pointer, Span span) implements Expr {}

  record Buffer(Type type, Expr file, Span span) implements Expr {}

  /** The variable that an enclosing {@link Stmt.With} of this very expression has accessed. */
  record Opened(Expr variable, Span span) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A minus sign, or not. */
  record Negation(Type type, Expr operand, Span span) implements Expr {}

  /** Numeric operands are both integers or both reals. */
  record Binary(Type type, Sign sign, Expr left, Expr right, Span span) implements Expr {}

  /** The operand as a value of a type that it is assignment-compatible with; it is checked. */
  record Convert(Type type, Expr operand, Span span) implements Expr {}

  /** The bits of the operand as another type. */
  record Coerce(Type type, Expr operand, Span span) implements Expr {}

  /** The arguments of the formals are followed by one for each of the callee's extents. */
  record Call(Routine callee, List<Expr> arguments, Span span) implements Expr {
    @Override
    public Type type() {
      return callee.result();
    }
  }

  record Apply(Type type, Primitive primitive, List<Expr> arguments, Span span) implements Expr {}

  /** A procedure or function as an argument. */
  record Closure(Routine routine, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.NONE;
    }
  }
}

package puck.pascal.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

  <R> R accept(Visitor<R> visitor);

  /** The expressions that this one evaluates. */
  List<Expr> operands();

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Datum datum);

    R visit(Designator designator);

    R visit(SetOf set);

    R visit(Extent extent);

    R visit(Negation negation);

    R visit(Binary binary);

    R visit(Convert conversion);

    R visit(Call call);

    R visit(Apply apply);

    R visit(Closure closure);
  }

  default boolean isConstant() {
    return false;
  }

  /** The variable or value that this is a component of, or another name for. */
  default Optional<Expr> container() {
    return Optional.empty();
  }

  default boolean isVariable() {
    return false;
  }

  /** Whether evaluating this can change a variable. */
  default boolean containsCall() {
    return this instanceof Call || operands().stream().anyMatch(Expr::containsCall);
  }

  default boolean isValid() {
    return type() != Type.INVALID;
  }

  /** A value that is spelt out: a literal, or an array or a record by its components. */
  sealed interface Datum extends Expr {
    <R> R accept(DatumVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** The same value, at the place where its name is used. */
    Datum at(Span place);

    @Override
    default List<Expr> operands() {
      return List.of();
    }

    @Override
    default boolean isConstant() {
      return operands().stream().allMatch(Expr::isConstant);
    }
  }

  /** One method for each form of datum. */
  interface DatumVisitor<R> {
    R visit(Invalid invalid);

    R visit(Ordinal ordinal);

    R visit(Real real);

    R visit(Nil nil);

    R visit(Text text);

    R visit(KnownSet set);

    R visit(ArrayOf array);

    R visit(RecordOf record);
  }

  /** Stands for an expression that has been reported as wrong. */
  record Invalid(Span span) implements Datum {
    @Override
    public Type type() {
      return Type.INVALID;
    }

    @Override
    public Datum at(Span place) {
      return new Invalid(place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Ordinal(OrdinalType type, long value, Span span) implements Datum {
    public static Ordinal integer(long value, Span span) {
      return new Ordinal(OrdinalType.INTEGER, value, span);
    }

    public static Ordinal bool(boolean value, Span span) {
      return new Ordinal(OrdinalType.BOOLEAN, value ? 1 : 0, span);
    }

    @Override
    public Datum at(Span place) {
      return new Ordinal(type, value, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Real(double value, Span span) implements Datum {
    @Override
    public Type type() {
      return Type.REAL;
    }

    @Override
    public Datum at(Span place) {
      return new Real(value, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Nil(Type type, Span span) implements Datum {
    @Override
    public Datum at(Span place) {
      return new Nil(type, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A packed array of char, with one byte for each character of the string. */
  record Text(ArrayType type, String bytes, Span span) implements Datum {
    @Override
    public Datum at(Span place) {
      return new Text(type, bytes, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The ranges are in order, and neither touch nor are empty. */
  record KnownSet(SetType type, List<Range> ranges, Span span) implements Datum {
    @Override
    public Datum at(Span place) {
      return new KnownSet(type, ranges, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record ArrayOf(ArrayType type, List<Expr> elements, Span span) implements Datum {
    @Override
    public List<Expr> operands() {
      return elements;
    }

    @Override
    public Datum at(Span place) {
      return new ArrayOf(type, elements, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The map keeps the order of the fields. */
  record RecordOf(RecordType type, Map<Field, Expr> fields, Span span) implements Datum {
    @Override
    public List<Expr> operands() {
      return List.copyOf(fields.values());
    }

    @Override
    public Datum at(Span place) {
      return new RecordOf(type, fields, place);
    }

    @Override
    public <R> R accept(DatumVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Something that lies in memory. */
  sealed interface Designator extends Expr {
    <R> R accept(DesignatorVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    default boolean isVariable() {
      return container().map(Expr::isVariable).orElse(true);
    }
  }

  /** One method for each form of designator. */
  interface DesignatorVisitor<R> {
    R visit(Entire entire);

    R visit(Index index);

    R visit(StringIndex index);

    R visit(Select select);

    R visit(Identified identified);

    R visit(Buffer buffer);

    R visit(Opened opened);

    R visit(Coerce coercion);
  }

  record Entire(Variable variable, Span span) implements Designator {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Index(Type type, Expr array, Expr index, Span span) implements Designator {
    @Override
    public Optional<Expr> container() {
      return Optional.of(array);
    }

    @Override
    public List<Expr> operands() {
      return List.of(array, index);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A character of a string, within its present length. */
  record StringIndex(Expr string, Expr index, Span span) implements Designator {
    @Override
    public Type type() {
      return OrdinalType.CHAR;
    }

    @Override
    public Optional<Expr> container() {
      return Optional.of(string);
    }

    @Override
    public List<Expr> operands() {
      return List.of(string, index);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Select(Expr record, Field field, Span span) implements Designator {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public Optional<Expr> container() {
      return Optional.of(record);
    }

    @Override
    public List<Expr> operands() {
      return List.of(record);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Identified(Type type, Expr pointer, Span span) implements Designator {
    @Override
    public List<Expr> operands() {
      return List.of(pointer);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Buffer(Type type, Expr file, Span span) implements Designator {
    @Override
    public List<Expr> operands() {
      return List.of(file);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The variable that an enclosing {@link Stmt.With} of this very expression has accessed. */
  record Opened(Expr variable, Span span) implements Designator {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public Optional<Expr> container() {
      return Optional.of(variable);
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The bits of the operand as another type. */
  record Coerce(Type type, Expr operand, Span span) implements Designator {
    @Override
    public boolean isVariable() {
      return false;
    }

    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(DesignatorVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Member(Expr low, @Nullable Expr high) {}

  record SetOf(SetType type, List<Member> members, Span span) implements Expr {
    public SetOf {
      members = List.copyOf(members);
    }

    @Override
    public List<Expr> operands() {
      return members.stream()
          .flatMap(
              member -> Stream.concat(Stream.of(member.low()), Stream.ofNullable(member.high())))
          .toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A bound of a conformant or parametric array. */
  record Extent(OrdinalType type, Quantity quantity, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A minus sign, or not. */
  record Negation(Type type, Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Numeric operands are both integers or both reals. */
  record Binary(Type type, Sign sign, Expr left, Expr right, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The operand as a value of a type that it is assignment-compatible with; it is checked. */
  record Convert(Type type, Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The arguments of the formals are followed by one for each of the callee's extents. */
  record Call(Routine callee, List<Expr> arguments, Span span) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Type type() {
      return callee.result();
    }

    @Override
    public List<Expr> operands() {
      return arguments;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Apply(Type type, Primitive primitive, List<Expr> arguments, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return arguments;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A procedure or function as an argument. */
  record Closure(Routine routine, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.NONE;
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}

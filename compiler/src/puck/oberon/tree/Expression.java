package puck.oberon.tree;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Operation;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Field;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/** A checked expression or designator. */
public sealed interface Expression {
  Type type();

  Span span();

  <R> R accept(Visitor<R> visitor);

  /** The expressions that this one evaluates. */
  List<Expression> operands();

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Literal literal);

    R visit(Designator designator);

    R visit(ProcedureValue procedure);

    R visit(Call call);

    R visit(Unary unary);

    R visit(Binary binary);

    R visit(Comparison comparison);

    R visit(Convert convert);

    R visit(TypeTest test);

    R visit(SetConstructor set);

    R visit(StringOf string);

    R visit(Intrinsic intrinsic);
  }

  /** Has no operands. */
  sealed interface Leaf extends Expression {
    @Override
    default List<Expression> operands() {
      return List.of();
    }
  }

  record Literal(Constant value, Span span) implements Leaf {
    /** Stands in for an expression whose error has been reported. */
    public static Literal invalid(Span span) {
      return new Literal(new Constant.Ordinal(BasicType.INVALID, 0), span);
    }

    @Override
    public BasicType type() {
      return value.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Denotes a variable. */
  sealed interface Designator extends Expression {
    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Variable(Symbol.Variable variable, Span span) implements Designator, Leaf {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  record FieldOf(Expression record, Field field, Span span) implements Designator {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public List<Expression> operands() {
      return List.of(record);
    }
  }

  record Element(Expression array, Expression index, Type type, Span span) implements Designator {
    @Override
    public List<Expression> operands() {
      return List.of(array, index);
    }
  }

  record Dereference(Expression pointer, Type type, Span span) implements Designator {
    @Override
    public List<Expression> operands() {
      return List.of(pointer);
    }
  }

  /**
   * A type guard.
   *
   * @param implied whether it stands for the variable of a WITH or of a CASE on types, which was
   *     tested on entry
   */
  record Guard(Expression subject, Type type, boolean implied, Span span) implements Designator {
    @Override
    public List<Expression> operands() {
      return List.of(subject);
    }
  }

  /**
   * The bits of a variable or a value, seen as another type; as an open array, all of its bytes.
   */
  record View(Expression subject, Type type, Span span) implements Designator {
    @Override
    public List<Expression> operands() {
      return List.of(subject);
    }
  }

  /** The record or open array at an address, with the given tag or length. */
  record Overlay(Expression address, Expression tagOrLength, Type type, Span span)
      implements Designator {
    @Override
    public List<Expression> operands() {
      return List.of(address, tagOrLength);
    }
  }

  record ProcedureValue(Symbol.Procedure procedure, Span span) implements Leaf {
    @Override
    public ProcedureType type() {
      return procedure.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** What a call calls. */
  sealed interface Callee {
    ProcedureType type();
  }

  /** A procedure, or a variable of a procedure type. */
  record Plain(Expression procedure, ProcedureType type) implements Callee {
    public Plain(Expression procedure) {
      this(procedure, (ProcedureType) procedure.type());
    }
  }

  /**
   * A method, with a receiver that is a pointer or a record as the method's is.
   *
   * @param lookIn the receiver's static record type, or for a super call its base type
   */
  record Bound(Expression receiver, Method method, RecordType lookIn, boolean isSuper)
      implements Callee {
    @Override
    public ProcedureType type() {
      return method.type();
    }
  }

  record Call(Callee callee, List<Expression> arguments, Span span) implements Expression {
    @Override
    public Type type() {
      return callee.type().result();
    }

    @Override
    public List<Expression> operands() {
      Expression target =
          callee instanceof Bound bound ? bound.receiver() : ((Plain) callee).procedure();
      return Stream.concat(Stream.of(target), arguments.stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** NOT, or MINUS of a number or a set. */
  record Unary(Operation operation, Expression operand, Type type, Span span)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Both operands have the result's type, except that joined strings may differ in width. */
  record Binary(
      Operation operation, Span operator, Expression left, Expression right, Type type, Span span)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Of two operands of one type, or IN. */
  record Comparison(Operation operation, Expression left, Expression right, Span span)
      implements Expression {
    @Override
    public Type type() {
      return BasicType.BOOLEAN;
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Keeps the value as far as the new type can. Also makes a value of a variable in parentheses.
   */
  record Convert(Expression operand, Type type, Span span) implements Expression {
    /** Whether nothing in the text asks for it. */
    public boolean isImplicit() {
      return span.equals(operand.span());
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record TypeTest(Expression subject, RecordType wanted, Span span) implements Expression {
    @Override
    public Type type() {
      return BasicType.BOOLEAN;
    }

    @Override
    public List<Expression> operands() {
      return List.of(subject);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Set elements from {@code low} to {@code high}, or just {@code low}. */
  record Range(Expression low, @Nullable Expression high) {}

  /** The constant elements as bits, and the others. */
  record SetConstructor(long known, List<Range> ranges, BasicType type, Span span)
      implements Expression {

    @Override
    public List<Expression> operands() {
      return ranges.stream()
          .flatMap(range -> Stream.concat(Stream.of(range.low()), Stream.ofNullable(range.high())))
          .toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The string in an array of characters. */
  record StringOf(Expression array, BasicType type, Span span) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(array);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A call of a predeclared procedure.
   *
   * @param subject the record type that TYP asks about, if it names one
   */
  record Intrinsic(
      Primitive primitive,
      List<Expression> operands,
      Type type,
      @Nullable RecordType subject,
      Span span)
      implements Expression {
    public Intrinsic(Primitive primitive, List<Expression> operands, Type type, Span span) {
      this(primitive, operands, type, null, span);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The variable of a WITH or of a CASE on types as it is declared; anything else as it is. */
  default Expression unnarrowed() {
    return this instanceof Guard guard && guard.implied() ? guard.subject() : this;
  }

  /** Whether this is a pointer, a procedure, or an address or type tag with at most an offset. */
  default boolean isAddress() {
    return Addresses.isAddress(this);
  }

  /** Whether evaluating this can change a variable. */
  default boolean containsCall() {
    return this instanceof Call || operands().stream().anyMatch(Expression::containsCall);
  }
}

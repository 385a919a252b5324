package puck.oberon.lower;

import java.util.Map;
import java.util.Objects;
import puck.ir.Conversion;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.Value;
import puck.ir.c.CFunction;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;

/** Evaluates expressions whose value fits a register. */
final class Values implements Expression.Visitor<Value> {
  private static final Map<Operation, Relation> RELATIONS =
      Map.of(
          Operation.EQUAL,
          Relation.EQUAL,
          Operation.UNEQUAL,
          Relation.UNEQUAL,
          Operation.LESS,
          Relation.LESS,
          Operation.LESS_OR_EQUAL,
          Relation.LESS_OR_EQUAL,
          Operation.GREATER,
          Relation.GREATER,
          Operation.GREATER_OR_EQUAL,
          Relation.GREATER_OR_EQUAL);

  private final Body body;
  private final FunctionBuilder code;

  Values(Body body) {
    this.body = body;
    this.code = body.code;
  }

  Value of(Expression expression) {
    return expression.accept(this);
  }

  /** An integer or a character as a signed value of 32 or 64 bits. */
  Value integer(Expression expression) {
    Value value = of(expression);
    return code.resize(value, CFunction.promoted(value.type()), isSigned(expression.type()));
  }

  /**
   * The memory that an integer is the address of. A negative 32-bit one lies in the upper half of a
   * 32-bit space.
   */
  Value address(Expression expression) {
    return code.convert(
        Conversion.INTEGER_TO_POINTER,
        code.resize(integer(expression), body.word(), true),
        IrType.PTR);
  }

  static boolean isSigned(Type type) {
    return type instanceof BasicType basic && basic.isSigned();
  }

  /** Evaluates no more of a condition than is needed to choose between two blocks. */
  void branch(Expression condition, String ifTrue, String ifFalse) {
    if (condition instanceof Expression.Unary negation) {
      branch(negation.operand(), ifFalse, ifTrue);
    } else if (condition instanceof Expression.Binary binary) {
      boolean isAnd = binary.operation() == Operation.AND;
      String second = code.newLabel(isAnd ? "and" : "or");
      branch(binary.left(), isAnd ? second : ifTrue, isAnd ? ifFalse : second);
      code.begin(second);
      branch(binary.right(), ifTrue, ifFalse);
    } else {
      code.branch(of(condition), ifTrue, ifFalse);
    }
  }

  @Override
  public Value visit(Expression.Literal literal) {
    IrType type = body.irType(literal.type());
    if (literal.value() instanceof Constant.Real real) {
      return new Value.Real(type, real.value());
    }
    return type.equals(IrType.PTR)
        ? Value.NULL
        : Value.integer(type, ((Constant.Ordinal) literal.value()).value());
  }

  @Override
  public Value visit(Expression.Designator designator) {
    if (designator instanceof Expression.Guard guard && guard.implied()) {
      return body.tags.readNarrowed(guard);
    }
    if (designator instanceof Expression.View view
        && !view.subject().type().isAggregate()
        && !view.subject().type().isString()) {
      return body.arithmetic.reinterpret(of(view.subject()), view.subject().type(), view.type());
    }
    String hint =
        designator instanceof Expression.Variable variable
            ? variable.variable().name()
            : designator instanceof Expression.FieldOf field ? field.field().name() : "item";
    Value value = body.load(hint, body.places.of(designator));
    return designator instanceof Expression.Variable named && Tags.mayBeGuarded(named.variable())
        ? body.tags.guardedAgain(value, named.type())
        : value;
  }

  @Override
  public Value visit(Expression.ProcedureValue value) {
    return body.calls.symbol(value);
  }

  @Override
  public Value visit(Expression.Call call) {
    return body.calls.call(call);
  }

  @Override
  public Value visit(Expression.Unary unary) {
    Value operand = of(unary.operand());
    code.at(unary.span());
    return unary.type().isNumeric() ? body.arithmetic.negate(operand) : code.not(operand);
  }

  @Override
  public Value visit(Expression.Binary binary) {
    Value left = of(binary.left());
    if (binary.operation() == Operation.AND) {
      return code.onlyIf("and", left, () -> of(binary.right()), Value.FALSE);
    }
    if (binary.operation() == Operation.OR) {
      return code.onlyIf("or", code.not(left), () -> of(binary.right()), Value.TRUE);
    }
    Value right = of(binary.right());
    code.at(binary.operator());
    return body.arithmetic.apply(binary.operation(), binary.type(), left, right);
  }

  @Override
  public Value visit(Expression.Comparison comparison) {
    if (comparison.operation() == Operation.IN) {
      return new SetCode(body, comparison.right().type())
          .contains(comparison.left(), comparison.right());
    }
    Relation relation = Objects.requireNonNull(RELATIONS.get(comparison.operation()));
    Type type = comparison.left().type();
    if (type.isString()) {
      return code.compare(relation, body.strings.order(comparison), Value.i32(0));
    }
    Value left = of(comparison.left());
    Value right = of(comparison.right());
    if (type.isSet() && relation != Relation.EQUAL && relation != Relation.UNEQUAL) {
      SetCode sets = new SetCode(body, type);
      return relation == Relation.LESS_OR_EQUAL
          ? sets.includes(right, left)
          : sets.includes(left, right);
    }
    return code.compare(type.isCharacter() ? relation.unsigned() : relation, left, right);
  }

  @Override
  public Value visit(Expression.Convert convert) {
    Value operand = of(convert.operand());
    code.at(convert.span());
    return body.arithmetic.convert(operand, convert.operand().type(), convert.type());
  }

  @Override
  public Value visit(Expression.TypeTest test) {
    return body.tags.test(test);
  }

  @Override
  public Value visit(Expression.SetConstructor set) {
    return new SetCode(body, set.type()).construct(set);
  }

  @Override
  public Value visit(Expression.StringOf string) {
    throw new IllegalArgumentException("a string does not fit a register");
  }

  @Override
  public Value visit(Expression.Intrinsic call) {
    return new PrimitiveCode(body, call).emit();
  }
}

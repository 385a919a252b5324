package puck.pascal.lower;

import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;

/** Boolean expressions, as one bit. And and or skip a right operand that cannot matter. */
final class Conditions {
  private final Activation in;

  Conditions(Activation in) {
    this.in = in;
  }

  static boolean isOperation(Expr expr) {
    return expr.type() == OrdinalType.BOOLEAN
        && (expr instanceof Expr.Binary || expr instanceof Expr.Negation);
  }

  Value of(Expr expr) {
    FunctionBuilder code = in.code;
    if (expr instanceof Expr.Negation negation) {
      return code.not(of(negation.operand()));
    }
    if (!(expr instanceof Expr.Binary binary)) {
      return code.compare(Relation.UNEQUAL, in.values.scalar(expr), Value.i32(0));
    }
    return switch (binary.sign()) {
      case AND -> code.onlyIf("and", of(binary.left()), () -> of(binary.right()), Value.FALSE);
      case OR ->
          code.onlyIf("or", code.not(of(binary.left())), () -> of(binary.right()), Value.TRUE);
      case IN -> new Membership(in).contains(in.values.scalar(binary.left()), binary.right());
      default -> comparison(binary);
    };
  }

  private Value comparison(Expr.Binary binary) {
    Type type = binary.left().type();
    if (type instanceof SetType) {
      return in.sets.compare(binary);
    }
    Relation relation = relation(binary.sign());
    if (type instanceof ArrayType) {
      // LLVM knows memcmp, and expands it for short strings.
      Value order =
          in.code.callRuntime(
              IrType.I32,
              "memcmp",
              in.places.of(binary.left()).address(),
              in.places.of(binary.right()).address(),
              in.memory.size(type));
      return in.code.compare(relation, order, Value.i32(0));
    }
    return in.code.compare(
        relation, in.values.scalar(binary.left()), in.values.scalar(binary.right()));
  }

  private static Relation relation(Sign sign) {
    return switch (sign) {
      case EQUAL -> Relation.EQUAL;
      case UNEQUAL -> Relation.UNEQUAL;
      case LESS -> Relation.LESS;
      case AT_MOST -> Relation.LESS_OR_EQUAL;
      case GREATER -> Relation.GREATER;
      default -> Relation.GREATER_OR_EQUAL;
    };
  }
}

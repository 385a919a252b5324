package puck.pascal.check;

import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;

/** Phrases for messages. */
final class Wording {
  private Wording() {}

  static String kind(Symbol symbol) {
    if (symbol instanceof Routine routine) {
      return routine.isFunction() ? "a function" : "a procedure";
    }
    if (symbol instanceof Symbol.Predeclared) {
      return Required.isFunction(symbol.name()) ? "a function" : "a procedure";
    }
    if (symbol instanceof Symbol.Value named) {
      if (named.value() instanceof Expr.Select) {
        return "a field";
      }
      return named.value().isConstant() ? "a constant" : "a bound";
    }
    return symbol instanceof Variable ? "a variable" : "a type";
  }

  static String count(long number, String noun) {
    return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Completes "here there". */
  static String are(int number) {
    return switch (number) {
      case 0 -> "are none";
      case 1 -> "is 1";
      default -> "are " + number;
    };
  }
}

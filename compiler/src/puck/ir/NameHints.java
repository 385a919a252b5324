package puck.ir;

import java.util.HashMap;
import java.util.Map;

/**
 * Makes up a name for a value from those of its operands, so that {@code a[i] + 1} is "a.i.plus1".
 */
final class NameHints {
  private static final int LONGEST = 28;
  private static final String ADDRESS = ".addr";

  /**
   * A register's name, and what the names of values made from it start with; empty if that would
   * tell nothing.
   */
  record Hint(String name, String stem) {
    static Hint of(String name) {
      return new Hint(name, name);
    }

    static Hint vague(String name) {
      return new Hint(name, "");
    }

    /** For "x.var" and its like, which hold x. */
    static Hint holder(String name) {
      int dot = name.indexOf('.');
      return new Hint(name, dot < 0 ? name : name.substring(0, dot));
    }
  }

  private final Map<Value, Hint> hints = new HashMap<>();

  void remember(Value register, Hint hint) {
    hints.put(register, hint);
  }

  Hint binary(Operator operator, Value left, Value right) {
    if (right instanceof Value.Int constant
        && constant.value() < 0
        && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
      return pair(
          left, operator == Operator.ADD ? "minus" : "plus", Value.i64(-constant.value()), "moved");
    }
    return switch (operator) {
      case ADD, REAL_ADD -> pair(left, "plus", right, "sum");
      case SUBTRACT, REAL_SUBTRACT -> pair(left, "minus", right, "difference");
      case MULTIPLY, REAL_MULTIPLY -> pair(left, "times", right, "product");
      case QUOTIENT, UNSIGNED_QUOTIENT, REAL_DIVIDE -> pair(left, "div", right, "quotient");
      case REMAINDER, UNSIGNED_REMAINDER -> pair(left, "rem", right, "remainder");
      case AND -> pair(left, "and", right, "both");
      case OR -> pair(left, "or", right, "either");
      case XOR -> pair(left, "xor", right, "toggled");
      case SHIFT_LEFT -> pair(left, "shl", right, "shifted");
      case SHIFT_RIGHT_SIGNED, SHIFT_RIGHT_UNSIGNED -> pair(left, "shr", right, "shifted");
    };
  }

  Hint compare(Relation relation, Value left, Value right) {
    if (right.equals(Value.NULL)) {
      return aspect(left, relation == Relation.EQUAL ? "isNil" : "notNil");
    }
    return switch (relation) {
      case EQUAL -> pair(left, "is", right, "equal");
      case UNEQUAL -> pair(left, "not", right, "unequal");
      case LESS, BELOW -> pair(left, "below", right, "below");
      case LESS_OR_EQUAL, BELOW_OR_EQUAL -> pair(left, "atMost", right, "atMost");
      case GREATER, ABOVE -> pair(left, "above", right, "above");
      case GREATER_OR_EQUAL, ABOVE_OR_EQUAL -> pair(left, "atLeast", right, "atLeast");
    };
  }

  Hint apply(Intrinsic intrinsic, Value... operands) {
    Value first = operands[0];
    return switch (intrinsic) {
      case FLOOR_DIV -> pair(first, "div", operands[1], "quotient");
      case FLOOR_MOD -> pair(first, "mod", operands[1], "modulus");
      case ABS, REAL_ABS -> aspect(first, "abs");
      case REAL_NEGATE -> aspect(first, "negated");
      case SQUARE_ROOT -> aspect(first, "sqrt");
      case ARITHMETIC_SHIFT, LOGICAL_SHIFT -> aspect(first, "shifted");
      case ROTATE -> aspect(first, "rotated");
      case SATURATED_MULTIPLY -> aspect(operands[1], "bytes");
      case ADD_OVERFLOWS -> Hint.vague("sum.overflows");
      case SUBTRACT_OVERFLOWS -> Hint.vague("difference.overflows");
      case MULTIPLY_OVERFLOWS -> Hint.vague("product.overflows");
    };
  }

  Hint not(Value value) {
    return Hint.vague(hints.containsKey(value) ? "not." + hint(value).name() : "not");
  }

  Hint convert(Value value, IrType type) {
    return new Hint((stem(value).isEmpty() ? "as" : stem(value)) + "." + type, stem(value));
  }

  /** A name with a period is one of the compiler's own, and stays as it is. */
  Hint field(Value record, String name) {
    return name.contains(".") ? Hint.holder(name) : addressOf(aspect(record, name).name());
  }

  Hint element(Value array, Value index) {
    if (index instanceof Value.Int constant && constant.value() < 0) {
      return new Hint(aspect(array, "header").name(), stem(array));
    }
    String position = index instanceof Value.Int ? "at" + stem(index) : stem(index);
    return addressOf(aspect(array, position.isEmpty() ? "element" : position).name());
  }

  Hint load(String name, Value address) {
    Hint source = hint(address);
    boolean isVariable = source.name().endsWith(ADDRESS) || source.name().endsWith(".var");
    return isVariable
        ? Hint.of(source.stem())
        : source.stem().equals(name) ? Hint.of(name) : aspect(address, name);
  }

  Hint result(Value function) {
    return new Hint(aspect(function, "result").name(), stem(function));
  }

  /** Something that a value has, or that holds for it. */
  Hint aspect(Value value, String word) {
    String stem = stem(value);
    boolean tells =
        !stem.isEmpty() && !(value instanceof Value.Int) && stem.length() + word.length() < LONGEST;
    return Hint.of(tells ? stem + "." + word : word);
  }

  Hint pair(Value left, String word, Value right, String otherwise) {
    String name = stem(left) + "." + word + (right instanceof Value.Int ? "" : ".") + stem(right);
    boolean tells = !stem(left).isEmpty() && !stem(right).isEmpty() && !(left instanceof Value.Int);
    return Hint.of(tells && name.length() <= LONGEST ? name : otherwise);
  }

  private static Hint addressOf(String stem) {
    return new Hint(stem + ADDRESS, stem);
  }

  private String stem(Value value) {
    return hint(value).stem();
  }

  private Hint hint(Value value) {
    if (value instanceof Value.Int constant && constant.value() >= 0) {
      return Hint.of(Long.toString(constant.value()));
    }
    if (value instanceof Value.Symbol symbol) {
      // What follows a hyphen only makes a symbol unique.
      String name = symbol.name().substring(symbol.name().lastIndexOf('.') + 1);
      String own = name.indexOf('-') > 0 ? name.substring(0, name.indexOf('-')) : name;
      return symbol instanceof Value.Global ? addressOf(own) : Hint.of(own);
    }
    return hints.getOrDefault(value, Hint.vague(""));
  }
}

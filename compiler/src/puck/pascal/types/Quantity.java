package puck.pascal.types;

import java.util.Map;

/** An array bound, a size or an offset, which may depend on the parameters of a type. */
public sealed interface Quantity {
  record Known(long value) implements Quantity {}

  /** A parameter of a parametric type, or a bound identifier of a conformant array. */
  final class Parameter implements Quantity {
    private final String name;
    private final OrdinalType type;
    private final boolean boundIdentifier;

    public Parameter(String name, OrdinalType type, boolean boundIdentifier) {
      this.name = name;
      this.type = type;
      this.boundIdentifier = boundIdentifier;
    }

    public boolean isBoundIdentifier() {
      return boundIdentifier;
    }

    public OrdinalType type() {
      return type;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  record Computed(Step step, Quantity left, Quantity right) implements Quantity {}

  /** The right operand of {@code DIVIDE} is known and positive. */
  enum Step {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("div"),
    MAX("max");

    private final String spelling;

    Step(String spelling) {
      this.spelling = spelling;
    }

    /** Saturates far above any size that is allowed. */
    long apply(long left, long right) {
      long huge = 1L << 60;
      return switch (this) {
        case ADD -> Math.max(-huge, Math.min(huge, left + right));
        case SUBTRACT -> ADD.apply(left, -right);
        case MULTIPLY ->
            Math.abs((double) left * (double) right) > (double) huge ? huge : left * right;
        case DIVIDE -> left / right;
        case MAX -> Math.max(left, right);
      };
    }
  }

  static Quantity of(long value) {
    return new Known(value);
  }

  default Quantity with(Step step, Quantity right) {
    return this instanceof Known a && right instanceof Known b
        ? of(step.apply(a.value(), b.value()))
        : new Computed(step, this, right);
  }

  default Quantity plus(long value) {
    return value == 0 ? this : with(Step.ADD, of(value));
  }

  default Quantity roundUp(int unit) {
    return unit == 1
        ? this
        : plus(unit - 1L).with(Step.DIVIDE, of(unit)).with(Step.MULTIPLY, of(unit));
  }

  default boolean isKnown() {
    return this instanceof Known;
  }

  /** The value, which must be known. */
  default long known() {
    return ((Known) this).value();
  }

  default Quantity substitute(Map<Parameter, Quantity> arguments) {
    if (this instanceof Computed computed) {
      return computed
          .left()
          .substitute(arguments)
          .with(computed.step(), computed.right().substitute(arguments));
    }
    return this instanceof Parameter parameter ? arguments.getOrDefault(parameter, this) : this;
  }

  /** As a value of the given type would be written. */
  default String show(OrdinalType type) {
    if (this instanceof Computed computed) {
      return computed.left().show(type)
          + " "
          + computed.step().spelling
          + " "
          + computed.right().show(type);
    }
    return isKnown() ? type.show(known()) : toString();
  }
}

package puck.ir;

/** Comparisons. BELOW and ABOVE are unsigned; a NaN is unequal to everything and has no order. */
public enum Relation {
  EQUAL,
  UNEQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  BELOW,
  BELOW_OR_EQUAL,
  ABOVE,
  ABOVE_OR_EQUAL;

  public Relation unsigned() {
    return switch (this) {
      case LESS -> BELOW;
      case LESS_OR_EQUAL -> BELOW_OR_EQUAL;
      case GREATER -> ABOVE;
      case GREATER_OR_EQUAL -> ABOVE_OR_EQUAL;
      default -> this;
    };
  }

  /** The relation that holds between integers when this one does not. */
  public Relation negated() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case GREATER -> LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
      case BELOW -> ABOVE_OR_EQUAL;
      case BELOW_OR_EQUAL -> ABOVE;
      case ABOVE -> BELOW_OR_EQUAL;
      case ABOVE_OR_EQUAL -> BELOW;
    };
  }

  /** The same relation with its operands exchanged. */
  public Relation swapped() {
    return switch (this) {
      case EQUAL, UNEQUAL -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
      case BELOW -> ABOVE;
      case BELOW_OR_EQUAL -> ABOVE_OR_EQUAL;
      case ABOVE -> BELOW;
      case ABOVE_OR_EQUAL -> BELOW_OR_EQUAL;
    };
  }
}

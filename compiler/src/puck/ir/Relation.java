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
}

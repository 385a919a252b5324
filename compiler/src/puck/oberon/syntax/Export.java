package puck.oberon.syntax;

/** The mark after a declared name. */
public enum Export {
  HIDDEN,
  /** {@code *} */
  FULL,
  /** {@code -}: read-only for a variable or a field, implement-only for a method. */
  RESTRICTED;

  public boolean isVisible() {
    return this != HIDDEN;
  }
}

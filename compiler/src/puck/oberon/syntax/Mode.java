package puck.oberon.syntax;

/** How a parameter is passed. */
public enum Mode {
  VALUE,
  VAR,
  IN,
  OUT;

  public boolean isReference() {
    return this != VALUE;
  }
}

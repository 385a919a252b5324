package puck.diagnostic;

/** Advice that goes with an {@link OberonMessage}. */
public enum OberonHint implements Message {
  LEADING_DIGIT("a number starts with a digit: write 0%s"),
  DECIMAL_POINT("a real number needs a decimal point, as in 1.0E3"),
  SQUARE_BRACKETS("an index stands in square brackets"),
  USE_RETURN("a function gives its result with RETURN"),
  OPEN_ARRAY_ASSIGNMENT("an open array cannot be assigned, nor be assigned to; copy the elements"),
  PASS_STRING("to pass the string in it, write $ after it"),
  TYPE_IS("%s is %s"),
  FORWARD_METHOD("a forward declaration, with PROCEDURE ^, allows that"),
  FINALIZER_CALL("only the collector calls the predeclared FINALIZE");

  private final String pattern;

  OberonHint(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.pascal.syntax;

import java.util.stream.Stream;

/** The operators. */
public enum Sign {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  SLASH("/"),
  DIV("div"),
  MOD("mod"),
  AND("and"),
  OR("or"),
  NOT("not"),
  EQUAL("="),
  UNEQUAL("<>"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  IN("in");

  private final String spelling;

  Sign(String spelling) {
    this.spelling = spelling;
  }

  static Sign of(String text) {
    return Stream.of(values())
        .filter(sign -> sign.spelling.equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow();
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && this != IN;
  }

  @Override
  public String toString() {
    return spelling;
  }
}

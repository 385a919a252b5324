package puck.oberon.syntax;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operators of expressions. */
public enum Operation {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  SLASH("/"),
  DIV("DIV"),
  MOD("MOD"),
  AND("&"),
  OR("OR"),
  NOT("~"),
  EQUAL("="),
  UNEQUAL("#"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  IN("IN"),
  IS("IS");

  private static final Map<String, Operation> BY_SYMBOL =
      Stream.of(values())
          .collect(
              Collectors.toUnmodifiableMap(operation -> operation.symbol, operation -> operation));

  private final String symbol;

  Operation(String symbol) {
    this.symbol = symbol;
  }

  static Operation written(String symbol) {
    return Objects.requireNonNull(BY_SYMBOL.get(symbol));
  }

  @Override
  public String toString() {
    return symbol;
  }
}

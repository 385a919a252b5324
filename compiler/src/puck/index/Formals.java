package puck.index;

import java.util.List;

/** The parameters of a predeclared procedure, as an editor shows them. */
public record Formals(List<String> names) {
  /** Semicolons part them. An optional one stands in brackets, and "..." lets one repeat. */
  public static Formals of(String text) {
    return new Formals(text.isEmpty() ? List.of() : List.of(text.split("; ", -1)));
  }

  public int least() {
    return (int) names.stream().filter(name -> !name.startsWith("[")).count();
  }

  public int most() {
    return names.stream().anyMatch(name -> name.contains("...")) ? Integer.MAX_VALUE : names.size();
  }

  /** In parentheses, unless there are none. */
  @Override
  public String toString() {
    return names.isEmpty() ? "" : "(" + String.join("; ", names) + ")";
  }
}

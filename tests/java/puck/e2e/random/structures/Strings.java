package puck.e2e.random.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Text;

/** The strings of Pascal's extension. A source is often the target itself. */
final class Strings implements Feature {
  private static final List<String> COMPARISONS =
      List.of("streq", "strne", "strlt", "strle", "strgt", "strge");

  private final Sketch sketch;
  private Text text;

  Strings(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public void types() {
    int capacity = sketch.between(5, 40);
    text = sketch.declare(new Text(sketch.fresh("T"), capacity), "string(" + capacity + ")");
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    if (sketch.oneIn(3)) {
      Place target = variable();
      Term<String> source = source();
      return Optional.of(
          sketch.emit(
              "assign(" + source + ", " + target + ")",
              machine -> {
                String value = source.in(machine);
                target.in(machine).string = value;
              }));
    }
    int line = sketch.line();
    Term<String> source = source();
    Place target = variable();
    boolean dares = sketch.oneIn(20);
    String guard = "IF length(%s) + length(%s) <= %d THEN ";
    return Optional.of(
        sketch.emit(
            (dares ? "" : guard.formatted(source, target, text.capacity()))
                + "concat(%s, %s)".formatted(source, target),
            machine -> {
              String tail = source.in(machine);
              Cell cell = target.in(machine);
              boolean fits = cell.string.length() + tail.length() <= text.capacity();
              Machine.check(fits || !dares, line);
              cell.string += fits ? tail : "";
            }));
  }

  @Override
  public Optional<Term<Long>> number(int depth) {
    Term<String> pattern = source();
    Place whole = variable();
    return Optional.of(
        new Term<>(
            "pos(" + pattern + ", " + whole + ")",
            machine -> {
              String sought = pattern.in(machine);
              String string = whole.in(machine).string;
              return sought.isEmpty() ? 0 : string.indexOf(sought) + 1L;
            }));
  }

  @Override
  public Optional<Term<Boolean>> condition(int depth) {
    int relation = sketch.random.nextInt(COMPARISONS.size());
    Place left = variable();
    Term<String> right = source();
    return Optional.of(
        new Term<>(
            COMPARISONS.get(relation) + "(" + left + ", " + right + ")",
            machine ->
                Numbers.holds(
                    Numbers.RELATIONS.get(relation),
                    left.in(machine).string.compareTo(right.in(machine)))));
  }

  private Place variable() {
    return sketch.purely(() -> sketch.places.of(text, true, 1).orElseThrow());
  }

  private Term<String> source() {
    if (sketch.oneIn(2)) {
      Place variable = variable();
      return new Term<>(variable.toString(), machine -> variable.in(machine).string);
    }
    String literal = sketch.any(List.of("a", "ab", "ba", "abba", "c"));
    return new Term<>("'" + literal + "'", machine -> literal);
  }
}

package puck.e2e.random.structures;

import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;

/**
 * A recursion that fits the stack at -O0, and would not if its frame took in the buffer of a callee
 * or an object that it allocates.
 */
final class DeepRecursion implements Feature {
  private final Sketch sketch;
  private final boolean allocates;
  private final int cells;
  private final int depth;

  DeepRecursion(Sketch sketch) {
    this.sketch = sketch;
    allocates = sketch.oneIn(4);
    cells = allocates ? sketch.between(115, 125) : sketch.between(4000, 9000);
    depth = allocates ? sketch.between(145_000, 160_000) : sketch.between(4500, 6000);
  }

  @Override
  public void types() {
    sketch.add(
        "Cells = ARRAY %s OF INTEGER; Board = RECORD cell: Cells END; BoardRef = %sBoard;"
            .formatted(
                sketch.either("" + cells, "[0.." + (cells - 1) + "]"),
                sketch.either("POINTER TO ", "^")));
  }

  @Override
  public void variables() {
    if (!sketch.isPascal()) {
      sketch.add("next: ARRAY 2 OF PROCEDURE (n: INTEGER): INTEGER;");
    }
  }

  /** Dive calls itself by name, by way of another function, or through a variable or parameter. */
  @Override
  public void routines() {
    String mark = "cell[n MOD %d] := 1".formatted(cells);
    String look = "cell[(r + 1) MOD %d]".formatted(cells);
    function("Leaf", "n, r: INTEGER", "b: Board;", "b." + mark, "b." + look);
    String parameters = "n: INTEGER";
    String call = "Dive(n - 1)";
    String locals = "r: INTEGER; b: BoardRef;";
    if (sketch.isPascal() && sketch.oneIn(2)) {
      sketch.add("FUNCTION Via (FUNCTION f (n: INTEGER): INTEGER; n: INTEGER): INTEGER;");
      sketch.add("BEGIN Via := f(n) END;");
      call = "Via(Dive, n - 1)";
    } else if (!sketch.isPascal() && !sketch.oneIn(3)) {
      call = "next[n MOD 2](n - 1)";
    }
    String round =
        allocates
            ? "NEW(b); b^.%s; r := %s; r := r + 1 + b^.%s".formatted(mark, call, look)
            : "r := %s; r := r + 1 + Leaf(n, r)".formatted(call);
    function("Dive", parameters, locals, "r := 0; IF n > 0 THEN§ " + round + " END", "r");
  }

  private void function(String name, String parameters, String locals, String body, String result) {
    sketch.add(
        sketch
            .either(
                "PROCEDURE %1$s (%2$s): INTEGER; VAR %3$s BEGIN %4$s; RETURN %5$s END %1$s;",
                "FUNCTION %1$s (%2$s): INTEGER; VAR %3$s BEGIN %4$s; %1$s := %5$s END;")
            .formatted(name, parameters, locals, body, result));
  }

  @Override
  public Consumer<Machine> start() {
    return sketch.emit(
        sketch.either("next[0] := Dive; next[1] := Dive; ", "")
            + "Note(Dive(%s(%d)))".formatted(Foreign.function(sketch, "opaque"), depth),
        machine -> {
          long r = 0;
          for (int n = 1; n <= depth; n++) {
            r += n % cells == (r + 1) % cells ? 2 : 1;
          }
          Steps.note(r, machine);
        });
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return Optional.empty();
  }
}

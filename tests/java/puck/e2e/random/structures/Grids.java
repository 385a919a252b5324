package puck.e2e.random.structures;

import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;

/**
 * An open array of several dimensions that only a global holds during collections. No other object
 * has a header of its size, and it is made from a free list that others have filled.
 */
final class Grids implements Feature {
  private final Sketch sketch;
  private final int dimensions;

  Grids(Sketch sketch) {
    this.sketch = sketch;
    dimensions = sketch.between(2, 5);
  }

  @Override
  public void variables() {
    sketch.add("grid: POINTER TO " + "ARRAY OF ".repeat(dimensions) + "INTEGER;");
    sketch.add("spray: POINTER TO ARRAY OF INTEGER;");
  }

  @Override
  public void routines() {
    sketch.add("PROCEDURE Spray; VAR round, i: INTEGER; BEGIN");
    sketch.add("FOR round := 1 TO 12 * Probe.collect() DO NEW(spray, round MOD 12 * 4 + 1);");
    sketch.add("FOR i := 0 TO LEN(spray^) - 1 DO spray[i] := 7 END END END Spray;");
  }

  @Override
  public Consumer<Machine> start() {
    int value = sketch.between(100, 999);
    String corner = "grid[" + repeated("1") + "]";
    return sketch.emit(
        "Spray; NEW(grid, %1$s); %2$s := %3$d; Spray; Spray; Note(%2$s)"
            .formatted(repeated("2"), corner, value),
        machine -> Steps.note(value, machine));
  }

  private String repeated(String number) {
    return String.join(", ", Collections.nCopies(dimensions, number));
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return Optional.empty();
  }
}

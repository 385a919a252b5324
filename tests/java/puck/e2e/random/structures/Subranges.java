package puck.e2e.random.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.structures.Shape.Field;
import puck.e2e.random.structures.Shape.Range;
import puck.e2e.random.structures.Shape.Row;
import puck.e2e.random.structures.Shape.Struct;

/** Pascal's subranges, as indices and in packed records. */
record Subranges(Sketch sketch) implements Feature {
  @Override
  public void types() {
    Row row = (Row) sketch.shapes.get(0);
    Range index = range(row.low(), row.low() + row.length() - 1);
    int low = sketch.any(List.of(-130, -4, 0, 3, 250));
    Range other = range(low, low + sketch.any(List.of(1, 7, 300, 70_000)));
    List<Field> fields = new Types(sketch).fields(List.of(other, index, other));
    sketch.declare(
        new Struct(sketch.fresh("T"), fields, List.of()),
        sketch.any(List.of("PACKED", "BIT PACKED")) + " RECORD " + Types.list(fields) + " END");
  }

  private Range range(int low, int high) {
    return sketch.declare(new Range(sketch.fresh("T"), low, high), low + ".." + high);
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return sketch
        .places
        .any(Range.class::isInstance, true, 1)
        .map(target -> sketch.steps.assign(target, sketch.values.any(target.shape(), 1)));
  }
}

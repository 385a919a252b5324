package puck.e2e.random.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;

/** Pascal's coerce, which gives one variable pointers of two types. */
final class Coercions implements Feature {
  private final Sketch sketch;
  private Pointer plain;
  private Pointer twin;

  Coercions(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public void types() {
    Types types = new Types(sketch);
    plain = types.pointerTo(sketch.shapes.get(1));
    twin = types.pointerTo(types.pair());
  }

  @Override
  public Optional<Term<Cell>> value(Shape shape, int depth) {
    if (!shape.equals(twin)) {
      return Optional.empty();
    }
    Term<Cell> pointer = sketch.values.any(plain, depth);
    return Optional.of(
        new Term<>("coerce(" + twin.name() + ", " + pointer + ")", pointer.meaning()));
  }

  /** Whether the two pointers are the same is known at run time only. */
  @Override
  public Consumer<Machine> firstStep() {
    Place first = global(plain);
    Place second = global(twin);
    Consumer<Machine> all =
        sketch.steps.when(
            sketch.oneIn(3)
                ? sketch.numbers.condition(0)
                : new Term<>("left >= 0", machine -> true),
            () ->
                sketch.steps.assign(
                    second,
                    new Term<>(
                        "coerce(" + twin.name() + ", " + first + ")", first.term().meaning())));
    int field = sketch.random.nextInt(2);
    for (Place pointer : List.of(first, second)) {
      all =
          all.andThen(
              sketch.steps.assign(
                  pointer.referent(sketch.line()).field(field),
                  Values.cell(Numbers.constant(sketch.between(0, 99)))));
    }
    return all.andThen(sketch.steps.note(first.referent(sketch.line()).field(field).number()));
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return Optional.of(firstStep());
  }

  private Place global(Shape shape) {
    return sketch.variables.stream().filter(v -> v.shape().equals(shape)).findFirst().orElseThrow();
  }
}

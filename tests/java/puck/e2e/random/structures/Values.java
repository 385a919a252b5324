package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Range;
import puck.e2e.random.structures.Shape.Row;
import puck.e2e.random.structures.Shape.Struct;

/** Random values of any type, and the first values of variables. */
final class Values {
  private final Sketch sketch;

  /** For each pointer type, the function that allocates and fills a variable for it. */
  final Map<Shape, Routine> makers = new HashMap<>();

  Values(Sketch sketch) {
    this.sketch = sketch;
  }

  static Term<Cell> cell(Term<Long> number) {
    return new Term<>(number.text(), machine -> Cell.of(number.in(machine)));
  }

  /** Every type has a global variable, so there always is a value. */
  Term<Cell> any(Shape shape, int depth) {
    if (shape.equals(WHOLE)) {
      return cell(sketch.numbers.any(depth));
    }
    if (shape instanceof Range range) {
      return inRange(
          range, sketch.numbers.within(range.low(), range.high() - range.low() + 1, depth));
    }
    Optional<Term<Cell>> computed =
        shape.isStructured() || sketch.oneIn(3)
            ? Optional.empty()
            : sketch.features.stream()
                .flatMap(feature -> feature.value(shape, depth).stream())
                .findFirst()
                .or(() -> depth > 0 ? new Calls(sketch).any(shape, depth - 1) : Optional.empty());
    return computed.orElseGet(() -> read(sketch.places.of(shape, false, depth).orElseThrow()));
  }

  static Term<Cell> read(Place place) {
    return new Term<>(place.toString(), machine -> place.shape().copy(place.in(machine)));
  }

  private Term<Cell> inRange(Range range, Term<Long> number) {
    int line = sketch.line();
    return new Term<>(
        number.text(),
        machine -> {
          long value = number.in(machine);
          Machine.check(value >= range.low() && value <= range.high(), line);
          return Cell.of(value);
        });
  }

  /** Writes statements that leave no pointer in the variable NIL, and set some of its numbers. */
  Consumer<Machine> initialise(Place place, Term<Long> seed) {
    Shape shape = place.shape();
    Optional<Term<Cell>> first = first(shape, seed);
    if (first.isPresent()) {
      return sketch.steps.assign(place, first.get());
    }
    Consumer<Machine> all = machine -> {};
    if (shape instanceof Struct struct) {
      for (int i = 0; i < struct.fields().size(); i++) {
        if (i == 0 || needsValue(struct.parts().get(i))) {
          all = all.andThen(initialise(place.field(i), Numbers.plus(seed, i)));
        }
      }
    } else if (shape instanceof Row row && (needsValue(row) || sketch.oneIn(2))) {
      return eachElement(place, element -> initialise(element, Numbers.plus(seed, 1)));
    }
    return all;
  }

  private Optional<Term<Cell>> first(Shape shape, Term<Long> seed) {
    if (shape.equals(WHOLE)) {
      if (sketch.counters.isEmpty()) {
        return Optional.of(cell(seed));
      }
      String counter = sketch.counters.get(sketch.counters.size() - 1).name();
      return Optional.of(
          new Term<>(
              seed + " + " + counter,
              machine -> Cell.of(seed.in(machine) + machine.variable(counter).scalar)));
    }
    if (shape instanceof Range range) {
      return Optional.of(cell(Numbers.constant(sketch.between(range.low(), range.high()))));
    }
    return Optional.ofNullable(makers.get(shape))
        .map(maker -> maker.call(List.of(cell(seed))))
        .or(() -> sketch.features.stream().flatMap(f -> f.initial(shape, seed).stream()).findAny());
  }

  private boolean needsValue(Shape shape) {
    return Places.reaches(
        shape,
        part ->
            part instanceof Pointer
                || part instanceof Range
                || (part instanceof Shape.Scalar && !part.equals(WHOLE)));
  }

  /** A loop over the elements that the array is sure to have. */
  Consumer<Machine> eachElement(Place array, Function<Place, Consumer<Machine>> body) {
    Row row = (Row) array.shape();
    return new Loops(sketch)
        .counted(
            row.low(),
            row.low() + row.length() - 1,
            counter -> body.apply(array.element(counter, sketch.line())));
  }
}

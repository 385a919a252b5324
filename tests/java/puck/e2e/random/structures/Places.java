package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Range;
import puck.e2e.random.structures.Shape.Row;

/** Random designators: a variable in scope, and selectors that lead to a wanted type. */
record Places(Sketch sketch) {
  Place number(boolean written, int depth) {
    return of(WHOLE, written, depth).orElseThrow();
  }

  Optional<Place> of(Shape shape, boolean written, int depth) {
    return any(shape::equals, written, depth);
  }

  /** An array of integers, of any length. */
  Place row(boolean written, int depth) {
    return any(Places::holdsNumbers, written, depth).orElseThrow();
  }

  static boolean holdsNumbers(Shape shape) {
    return shape instanceof Row row && row.element().equals(WHOLE);
  }

  Optional<Place> any(Predicate<Shape> wanted, boolean written, int depth) {
    List<Place> roots =
        sketch.variables.stream()
            .filter(root -> (root.isWritable() || !written) && reaches(root.shape(), wanted))
            .toList();
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    // Inner variables are preferred, so that statements meet on the same few.
    int back = sketch.random.nextInt(sketch.oneIn(2) ? roots.size() : Math.min(3, roots.size()));
    return Optional.of(within(roots.get(roots.size() - 1 - back), wanted, depth));
  }

  Place within(Place start, Predicate<Shape> wanted, int depth) {
    Place place = start;
    while (!wanted.test(place.shape())) {
      List<Shape> parts = place.shape().parts();
      int part =
          sketch.any(
              IntStream.range(0, parts.size())
                  .filter(i -> reaches(parts.get(i), wanted))
                  .boxed()
                  .toList());
      place =
          place.shape() instanceof Pointer
              ? place.referent(sketch.line())
              : place.shape() instanceof Row ? element(place, depth) : place.field(part);
    }
    return place;
  }

  static boolean reaches(Shape shape, Predicate<Shape> wanted) {
    return wanted.test(shape) || shape.parts().stream().anyMatch(part -> reaches(part, wanted));
  }

  Place element(Place array, int depth) {
    Row row = (Row) array.shape();
    if (row.isOpen() && sketch.isPascal()) {
      Term<Long> offset = index(0, row.length(), depth);
      return array.element(
          new Term<>(
              array + "low + " + offset, machine -> array.in(machine).scalar + offset.in(machine)),
          sketch.line());
    }
    return array.element(index(row.low(), row.length(), depth), sketch.line());
  }

  private Term<Long> index(int low, int length, int depth) {
    if (!sketch.counters.isEmpty() && !sketch.oneIn(3)) {
      Sketch.Counter counter = sketch.any(sketch.counters);
      int slack = length - 1 - (counter.high() - counter.low());
      if (slack >= 0) {
        int shift = low - counter.low() + (sketch.dares() ? slack + 1 : sketch.between(0, slack));
        int mirror = 2 * low + length - 1 - shift;
        return sketch.oneIn(4)
            ? new Term<>(
                Sketch.literal(mirror) + " - " + counter.name(),
                machine -> mirror - machine.variable(counter.name()).scalar)
            : Numbers.plus(Place.named(counter.name(), WHOLE, false).number(), shift);
      }
    }
    if (depth <= 0 || sketch.oneIn(3)) {
      return Numbers.constant(low + sketch.random.nextInt(Math.min(length, Shape.SHORTEST)));
    }
    return any(
            shape -> shape instanceof Range r && r.low() >= low && r.high() < low + length,
            false,
            depth - 1)
        .map(Place::number)
        .orElseGet(() -> sketch.numbers.within(low, length, depth - 1));
  }
}

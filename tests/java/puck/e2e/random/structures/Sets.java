package puck.e2e.random.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Bits;

/** Sets. Pascal's lie anywhere among the integers, and may straddle words. */
final class Sets implements Feature {
  private final Sketch sketch;
  private Bits bits;

  Sets(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public void types() {
    bits =
        sketch.isPascal()
            ? declare(sketch, sketch.any(List.of(0, 0, 40, -20, 230, 1000)), sketch.between(8, 60))
            : declare(sketch, 0, 32);
  }

  static Bits declare(Sketch sketch, int low, int count) {
    return sketch.declare(
        new Bits(sketch.fresh("T"), low, count),
        sketch.either("SET", "SET OF " + low + ".." + (low + count - 1)));
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return sketch.places.of(bits, true, 1).map(set -> sketch.steps.assign(set, set(bits, 2)));
  }

  @Override
  public Optional<Term<Cell>> value(Shape shape, int depth) {
    return shape instanceof Bits wanted ? Optional.of(set(wanted, depth)) : Optional.empty();
  }

  @Override
  public Optional<Term<Boolean>> condition(int depth) {
    if (!sketch.isPascal() || sketch.oneIn(2)) {
      // Pascal allows an element outside the base type here.
      int margin = sketch.isPascal() ? 3 : 0;
      Term<Long> element = element(bits.low() - margin, bits.count() + 2 * margin, depth);
      return Optional.of(membership(element, sketch.purely(() -> set(bits, depth)), bits));
    }
    Term<Cell> left = sketch.purely(() -> set(bits, depth));
    Term<Cell> right = sketch.purely(() -> set(bits, 1));
    return Optional.of(
        new Term<>(
            "(" + left + " <= " + right + ")",
            machine -> (left.in(machine).scalar & ~right.in(machine).scalar) == 0));
  }

  static Term<Boolean> membership(Term<Long> element, Term<Cell> set, Bits bits) {
    return new Term<>(
        "(" + element + " IN " + set + ")",
        machine -> {
          long bit = element.in(machine) - bits.low();
          long members = set.in(machine).scalar;
          return bit >= 0 && bit < bits.count() && (members >> bit & 1) == 1;
        });
  }

  private Term<Long> element(int low, int count, int depth) {
    return Numbers.plus(Numbers.modulo(sketch.numbers.varying(depth - 1), count), low);
  }

  /** When an operand is read is open, so the operands have no effects. */
  private Term<Cell> set(Bits shape, int depth) {
    if (depth <= 0) {
      return Values.read(sketch.places.of(shape, false, 0).orElseThrow());
    }
    Term<Cell> left = sketch.purely(() -> set(shape, depth - 1));
    Term<Cell> right = sketch.purely(() -> sketch.oneIn(4) ? set(shape, 0) : run(shape, depth));
    String sign = sketch.any(List.of("+", "+", "-", "*"));
    return new Term<>(
        "(" + left + " " + sign + " " + right + ")",
        machine -> {
          long a = left.in(machine).scalar;
          long b = right.in(machine).scalar;
          return Cell.of(sign.equals("+") ? a | b : sign.equals("-") ? a & ~b : a & b);
        });
  }

  private Term<Cell> run(Bits shape, int depth) {
    Term<Long> from = element(shape.low(), shape.count(), depth);
    Term<Long> to = sketch.oneIn(2) ? from : element(shape.low(), shape.count(), depth);
    String inner = to.equals(from) ? from.text() : from + " .. " + to;
    return new Term<>(
        sketch.either("{" + inner + "}", "[" + inner + "]"),
        machine ->
            Cell.of(
                LongStream.rangeClosed(from.in(machine), to.in(machine))
                    .map(element -> 1L << (element - shape.low()))
                    .sum()));
  }
}

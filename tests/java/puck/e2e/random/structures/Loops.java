package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/** Loops whose bodies read the counter but never change it. */
record Loops(Sketch sketch) {
  /** Each routine declares a counter and a limit for this many loops in one another. */
  static final int DEEPEST = 6;

  /** Writes a body, given the counter. */
  interface Body extends Function<Term<Long>, Consumer<Machine>> {}

  Consumer<Machine> counted(int low, int high, Body body) {
    String counter = counter();
    sketch.add("FOR " + counter + " := " + low + " TO " + high + " DO§");
    return finish("END", new Sketch.Counter(counter, low, high), Numbers.constant(high), body);
  }

  /** It may start far from 0, so that its indices have large offsets. */
  Consumer<Machine> any(Body body) {
    int first = ((Shape.Row) sketch.shapes.get(0)).low();
    return from(sketch.any(List.of(first, first, 0, 1, -3, 2000)), body);
  }

  Consumer<Machine> from(int low, Body body) {
    int count = sketch.between(3, Shape.SHORTEST);
    Place variable = Place.named("n" + sketch.counters.size(), WHOLE, true);
    Consumer<Machine> prepare =
        sketch.steps.assign(variable, Values.cell(sketch.numbers.within(low + 1, count - 1, 1)));
    Term<Long> limit = variable.number();
    String i = counter();
    Sketch.Counter counter = new Sketch.Counter(i, low, low + count - 1);
    String start = i + " := " + low + "; ";
    String next = i + " := " + i + " + 1 ";
    return prepare.andThen(
        switch (sketch.random.nextInt(5)) {
          case 0 -> {
            sketch.add(start + "WHILE " + i + " <= " + limit + " DO§");
            yield finish(next + "END", counter, limit, body);
          }
          case 1 -> {
            sketch.add(start + "REPEAT");
            yield finish(next + "UNTIL " + i + " > " + limit, counter, limit, body);
          }
          case 2 -> downwards(counter, limit, body);
          default -> {
            sketch.add("FOR " + i + " := " + low + " TO " + limit + " DO§");
            yield finish("END", counter, limit, body);
          }
        });
  }

  private Consumer<Machine> downwards(Sketch.Counter counter, Term<Long> limit, Body body) {
    String end = sketch.either(" TO " + counter.low() + " BY -1", " DOWNTO " + counter.low());
    sketch.add("FOR " + counter.name() + " := " + limit + end + " DO§");
    Consumer<Machine> round = write(counter, body);
    return sketch.emit(
        "END",
        machine -> {
          Cell i = machine.variable(counter.name());
          for (i.scalar = limit.in(machine); i.scalar >= counter.low(); i.scalar--) {
            round.accept(machine);
          }
        });
  }

  private Consumer<Machine> finish(
      String end, Sketch.Counter counter, Term<Long> limit, Body body) {
    Consumer<Machine> round = write(counter, body);
    return sketch.emit(
        end,
        machine -> {
          Cell i = machine.variable(counter.name());
          for (i.scalar = counter.low(); i.scalar <= limit.in(machine); i.scalar++) {
            round.accept(machine);
          }
        });
  }

  private Consumer<Machine> write(Sketch.Counter counter, Body body) {
    sketch.counters.add(counter);
    Consumer<Machine> round = body.apply(Place.named(counter.name(), WHOLE, false).number());
    sketch.counters.remove(counter);
    return round.andThen(Machine::step);
  }

  private String counter() {
    return "i" + sketch.counters.size();
  }
}

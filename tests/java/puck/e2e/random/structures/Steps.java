package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;

/** Writes random statements, each simple one on a line of its own, and yields what they do. */
record Steps(Sketch sketch) {
  static final int DEPTH = 2;

  Consumer<Machine> sequence(int count, int nesting) {
    Consumer<Machine> all = machine -> {};
    for (int i = 0; i < count; i++) {
      all = all.andThen(any(nesting));
    }
    return all;
  }

  private Consumer<Machine> any(int nesting) {
    Optional<Consumer<Machine>> special =
        switch (sketch.random.nextInt(nesting > 0 ? 17 : 12)) {
          case 0, 1, 2 -> Optional.empty();
          case 3, 4, 5 -> Optional.of(whole());
          case 6 -> Optional.of(note(sketch.numbers.varying(DEPTH)));
          case 7 ->
              new Calls(sketch)
                  .any(WHOLE, 1)
                  .map(call -> assign(sketch.places.number(true, 0), call));
          case 8, 9, 10, 11 -> sketch.feature(feature -> feature.step(nesting));
          case 12 -> Optional.of(choice(nesting));
          case 13 -> Optional.of(sketch.oneIn(2) ? selection(nesting) : choice(nesting));
          default ->
              Optional.of(
                  new Loops(sketch).any(counter -> sequence(sketch.between(1, 3), nesting - 1)));
        };
    return special.orElseGet(
        () -> assign(sketch.places.number(true, DEPTH), sketch.values.any(WHOLE, DEPTH)));
  }

  Consumer<Machine> assign(Place target, Term<Cell> value) {
    return sketch.emit(
        target + " := " + value, machine -> Shape.assign(target.in(machine), value.in(machine)));
  }

  /** Assigns a variable of any type. */
  private Consumer<Machine> whole() {
    Shape shape = sketch.any(sketch.shapes);
    Supplier<Consumer<Machine>> writer =
        () -> {
          Place target = sketch.places.of(shape, true, 1).orElseThrow();
          Term<Cell> value =
              shape instanceof Pointer && sketch.dares()
                  ? new Term<>("NIL", machine -> new Cell())
                  : sketch.values.any(shape, DEPTH);
          return value.text().equals(target.toString()) && !sketch.oneIn(8)
              ? any(0)
              : assign(target, value);
        };
    return shape.isStructured() ? sketch.purely(writer) : writer.get();
  }

  /** Mixes the number into the digest that the program prints. */
  Consumer<Machine> note(Term<Long> number) {
    return sketch.emit("Note(" + number + ")", machine -> note(number.in(machine), machine));
  }

  static void note(long number, Machine machine) {
    Cell trace = machine.globals.get("trace");
    trace.scalar = (trace.scalar * 31 + Math.floorMod(number, 65536)) % 1048576;
  }

  /** Prints the digest, so that a later trap does not hide what came before. */
  Consumer<Machine> show() {
    return sketch.emit(
        sketch.either("Out.Int(trace, 8)", "write(trace:8)"),
        machine -> machine.output.append("%8d".formatted(machine.globals.get("trace").scalar)));
  }

  Consumer<Machine> when(Term<Boolean> condition, Supplier<Consumer<Machine>> body) {
    sketch.add("IF " + condition + " THEN§");
    Consumer<Machine> then = body.get();
    return sketch.emit(
        "END",
        machine -> {
          if (condition.in(machine)) {
            then.accept(machine);
          }
        });
  }

  private Consumer<Machine> choice(int nesting) {
    Term<Boolean> condition = sketch.numbers.condition(1);
    sketch.add("IF " + condition + " THEN§");
    Consumer<Machine> then = sequence(sketch.between(1, 2), nesting - 1);
    sketch.add(sketch.either("ELSE", "END ELSE§"));
    Consumer<Machine> otherwise = sequence(sketch.between(0, 1), nesting - 1);
    return sketch.emit(
        "END", machine -> (condition.in(machine) ? then : otherwise).accept(machine));
  }

  private Consumer<Machine> selection(int nesting) {
    int line = sketch.line();
    Term<Long> selector = sketch.numbers.within(0, 4, 1);
    sketch.add("CASE " + selector + " OF 0, 3:§");
    Consumer<Machine> first = sequence(1, nesting - 1);
    sketch.add(sketch.either("|", "END;") + " 1, 2:§");
    Consumer<Machine> second = sequence(1, nesting - 1);
    return sketch.emit(
        sketch.either("END", "END END"),
        machine -> {
          long value = selector.in(machine);
          Machine.check(value < 4, line);
          (value % 3 == 0 ? first : second).accept(machine);
        });
  }
}

package puck.e2e.random.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Struct;

/** Pascal's own statements: goto, out of loops and out of nested functions, and with. */
final class Jumps implements Feature {
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int label;

    Jump(int label) {
      super(null, null, false, false);
      this.label = label;
    }
  }

  /** The label at the end of a routine's work, to which its nested function may go. */
  static final class Frame {
    private final Sketch sketch;
    private final int heading;
    private int label;

    /** Made before the routine's heading is written. */
    Frame(Sketch sketch) {
      this.sketch = sketch;
      this.heading = sketch.lines.size();
    }

    Consumer<Machine> leave() {
      if (!sketch.isPascal() || sketch.oneIn(3)) {
        return machine -> {};
      }
      label = declare(sketch, heading + 1);
      return jump(sketch, label);
    }

    Consumer<Machine> guard(Supplier<Consumer<Machine>> writer) {
      Consumer<Machine> work = writer.get();
      return label == 0 ? work : sketch.emit(label + ":", until(label, work));
    }
  }

  private final Sketch sketch;

  /** The labels that stand after the statements being written. */
  private final List<Integer> ahead = new ArrayList<>();

  Jumps(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    if (!ahead.isEmpty() && sketch.oneIn(2)) {
      return Optional.of(jump(sketch, sketch.any(ahead)));
    }
    if (nesting == 0) {
      return Optional.empty();
    }
    return sketch.oneIn(2) ? with(nesting) : Optional.of(labelled(nesting));
  }

  private Consumer<Machine> labelled(int nesting) {
    int label = declare(sketch, sketch.declarations);
    ahead.add(label);
    Consumer<Machine> body =
        new Loops(sketch)
            .any(i -> sketch.steps.sequence(2, nesting - 1).andThen(jump(sketch, label)))
            .andThen(sketch.steps.sequence(1, 0));
    ahead.remove(ahead.size() - 1);
    return sketch.emit(label + ":", until(label, body));
  }

  private static int declare(Sketch sketch, int declarations) {
    int label = Integer.parseInt(sketch.fresh("1"));
    String line = sketch.lines.get(declarations);
    sketch.lines.set(
        declarations,
        line.startsWith("LABEL ")
            ? line.replace("LABEL ", "LABEL " + label + ", ")
            : "LABEL " + label + "; " + line);
    return label;
  }

  private static Consumer<Machine> jump(Sketch sketch, int label) {
    Term<Boolean> condition = sketch.numbers.condition(1);
    return sketch.emit(
        "IF " + condition + " THEN GOTO " + label,
        machine -> {
          if (condition.in(machine)) {
            throw new Jump(label);
          }
        });
  }

  private static Consumer<Machine> until(int label, Consumer<Machine> statements) {
    return machine -> {
      try {
        statements.accept(machine);
      } catch (Jump jump) {
        if (jump.label != label) {
          throw jump;
        }
      }
    };
  }

  /**
   * The record is chosen once, whatever the body does to the pointers and indices that led to it.
   */
  private Optional<Consumer<Machine>> with(int nesting) {
    return sketch
        .places
        .any(Struct.class::isInstance, true, Steps.DEPTH)
        .map(
            record -> {
              List<Shape.Field> fields = ((Struct) record.shape()).fields();
              sketch.add("WITH " + record + " DO§");
              Consumer<Machine> body =
                  sketch.scoped(
                      () -> {
                        fields.forEach(
                            f -> sketch.variables.add(Place.named(f.name(), f.shape(), true)));
                        return sketch.steps.sequence(3, nesting - 1);
                      });
              return sketch.emit(
                  "END",
                  machine -> {
                    Cell chosen = record.in(machine);
                    Map<String, Cell> outer = machine.locals;
                    machine.locals = new HashMap<>(outer);
                    for (int i = 0; i < fields.size(); i++) {
                      machine.locals.put(fields.get(i).name(), chosen.elements[i]);
                    }
                    try {
                      body.accept(machine);
                    } finally {
                      machine.locals = outer;
                    }
                  });
            });
  }
}

package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Field;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Struct;

/** The functions of probe.c, which write through their arguments, a kept pointer and errno. */
final class Foreign implements Feature {
  static final Struct OUTSIDE =
      new Struct("Outside", List.of(new Field("c0", WHOLE), new Field("c1", WHOLE)), List.of());

  private static final Pointer REFERENCE = new Pointer("OutsideRef", OUTSIDE);
  private static final int EDOM = 33;

  private final Sketch sketch;
  private final Cell pair = OUTSIDE.create();
  private Cell kept;
  private Place shared;
  private Routine reader;

  Foreign(Sketch sketch) {
    this.sketch = sketch;
  }

  static String function(Sketch sketch, String name) {
    return sketch.either("Probe.", "") + name;
  }

  @Override
  public void types() {
    sketch.declare(OUTSIDE, sketch.either("Probe.Outside", "RECORD c0, c1: INTEGER END"));
    sketch.add("OutsideRef = " + sketch.either("Probe.OutsideRef", "^Outside") + ";");
  }

  @Override
  public void variables() {
    shared = sketch.hidden("theirs", REFERENCE).referent(0);
    sketch.hidden("errors", REFERENCE);
    sketch.add("ignored: " + (sketch.is(Language.OBERON_2) ? "LONGREAL;" : "REAL;"));
    sketch.variables.add(shared);
  }

  /** The reader takes a record by value, and calls C before it looks at it. */
  @Override
  public void routines() {
    if (sketch.isPascal()) {
      List.of(
              "FUNCTION bump(VAR x: INTEGER; k: INTEGER): INTEGER",
              "PROCEDURE spill(VAR a: ARRAY [l..h: INTEGER] OF INTEGER; k: INTEGER)",
              "PROCEDURE keep(VAR x: INTEGER)",
              "PROCEDURE stir(k: INTEGER)",
              "FUNCTION shared: OutsideRef",
              "FUNCTION failure: OutsideRef",
              "FUNCTION log(x: REAL): REAL")
          .forEach(heading -> sketch.add(heading + "; EXTERNAL 'c';"));
    }
    Routine routine =
        new Routine(
            sketch.fresh("F"),
            List.of(new Parameter("copy", OUTSIDE, false, sketch.is(Language.OBERON_07))),
            WHOLE,
            false);
    Place field = Place.named("copy", OUTSIDE, false).field(sketch.random.nextInt(2));
    new Routines(sketch)
        .write(
            routine,
            List.of(),
            () -> {},
            () -> new Routines.Body(stir(), Values.cell(field.number())));
    reader = routine;
  }

  @Override
  public Consumer<Machine> start() {
    String call = sketch.either("()", "");
    return sketch.emit(
        "theirs := %s; errors := %s"
            .formatted(function(sketch, "shared" + call), function(sketch, "failure" + call)),
        machine -> machine.globals.get("theirs").referent = pair);
  }

  @Override
  public Consumer<Machine> firstStep() {
    Term<Cell> call = reader.call(List.of(shared.term()));
    return sketch.steps.note(new Term<>(call.text(), machine -> call.in(machine).scalar));
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return switch (sketch.random.nextInt(7)) {
      case 0, 1 -> Optional.of(stir());
      case 2 -> Optional.of(keep());
      case 3 -> Optional.of(spill());
      case 4 -> Optional.of(logarithm());
      default ->
          Optional.ofNullable(reader)
              .map(
                  callee ->
                      sketch.steps.assign(
                          sketch.places.number(true, 0), callee.call(List.of(shared.term()))));
    };
  }

  @Override
  public Optional<Term<Long>> number(int depth) {
    if (sketch.isPure) {
      return Optional.empty();
    }
    Place variable = sketch.places.number(true, depth);
    Term<Long> amount = sketch.numbers.any(depth);
    return Optional.of(
        new Term<>(
            function(sketch, "bump(" + variable + ", " + amount + ")"),
            machine -> {
              Cell cell = variable.in(machine);
              long k = amount.in(machine);
              cell.scalar = (cell.scalar & 1023) + (k & 15);
              return cell.scalar + 1;
            }));
  }

  private Consumer<Machine> stir() {
    Term<Long> amount = sketch.numbers.any(0);
    return sketch.emit(
        function(sketch, "stir(" + amount + ")"),
        machine -> {
          long k = amount.in(machine);
          pair.elements[0].scalar = (pair.elements[0].scalar & 1023) + 1;
          pair.elements[1].scalar = k & 1023;
          if (kept != null) {
            kept.scalar = k & 255;
          }
        });
  }

  /** C may keep the address of a global variable only, which neither dies nor moves. */
  private Consumer<Machine> keep() {
    Place global = sketch.variables.get(sketch.random.nextInt(StructuredPrograms.PLAIN_GLOBALS));
    Place variable = sketch.purely(() -> sketch.places.within(global, WHOLE::equals, 1));
    return sketch.emit(
        function(sketch, "keep(" + variable + ")"), machine -> kept = variable.in(machine));
  }

  private Consumer<Machine> spill() {
    Place row = sketch.places.row(true, 1);
    Term<Long> amount = sketch.numbers.any(0);
    return sketch.emit(
        function(sketch, "spill(" + row + ", " + amount + ")"),
        machine -> {
          Cell[] elements = row.in(machine).elements;
          long k = amount.in(machine);
          for (int i = 0; i < Shape.SHORTEST; i++) {
            elements[i].scalar = (k & 255) + i;
          }
        });
  }

  private Consumer<Machine> logarithm() {
    return sketch.emit(
        "errors^.c0 := 0; ignored := " + function(sketch, "log(-1.0); Note(errors^.c0)"),
        machine -> Steps.note(EDOM, machine));
  }
}

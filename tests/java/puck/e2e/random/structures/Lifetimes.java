package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Row;

/**
 * Collections at chosen moments, after which what was freed is overwritten; and arrays that live
 * for one round of a loop.
 */
final class Lifetimes implements Feature {
  private final Sketch sketch;
  private Pointer array;
  private Routine holder;

  Lifetimes(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public void types() {
    Types types = new Types(sketch);
    Shape row = sketch.shapes.get(0);
    array =
        types.pointerTo(
            sketch.is(Language.OBERON_07)
                ? types.struct(types.fields(List.of(row)))
                : sketch.isPascal() || sketch.oneIn(2) ? row : Types.ANY_ROW);
  }

  @Override
  public void variables() {
    pointers().forEach(pointer -> sketch.hidden("junk" + pointer.name(), pointer));
  }

  private List<Shape> pointers() {
    return sketch.shapes.stream().filter(Pointer.class::isInstance).toList();
  }

  /** Churn changes nothing that the reference knows of. */
  @Override
  public void routines() {
    if (sketch.isPascal()) {
      sketch.add("FUNCTION collect: INTEGER; EXTERNAL 'c';");
    }
    sketch.add("PROCEDURE Churn; VAR round: INTEGER; BEGIN");
    sketch.add("round := " + sketch.either("Probe.collect()", "collect") + "; WHILE round > 0 DO§");
    // A multiple of 5 makes an open array short.
    for (Shape pointer : pointers()) {
      if (sketch.values.makers.containsKey(pointer) && Types.depth(pointer) <= 4) {
        sketch.add("junk%1$s := Make%1$s(7000 + 5 * round);".formatted(pointer.name()));
      }
    }
    sketch.add("round := round - 1 END END" + sketch.either(" Churn;", ";"));
    // Recursive, so that it stays a call and the address of its argument must be computed.
    sketch.add(
        "PROCEDURE Use (VAR x: INTEGER); BEGIN IF left < 0 THEN§ Use(x); Use(g0) END; Note(x) END"
            + sketch.either(" Use;", ";"));
    holder();
  }

  /** A function in which only a local holds an array, whose indices have an offset. */
  private void holder() {
    Routine routine =
        new Routine(sketch.fresh("F"), List.of(Parameter.value("seed", WHOLE)), WHOLE, false);
    Place held = Place.named("held", array, true);
    Place junk = Place.named("junk" + array.name(), array, true);
    Place seed = Place.named("seed", WHOLE, true);
    new Routines(sketch)
        .write(
            routine,
            List.of(held),
            () -> {},
            () -> {
              // The global keeps the array out of the frame, until Churn overwrites it.
              Consumer<Machine> all = new Routines(sketch).allocate(junk, seed.number());
              all = all.andThen(sketch.steps.assign(held, Values.read(junk)));
              all =
                  all.andThen(
                      sketch.values.eachElement(
                          row(held), element -> sketch.steps.assign(element, Values.read(seed))));
              return new Routines.Body(all.andThen(rounds(held)), Values.read(seed));
            });
    holder = routine;
  }

  private Place row(Place pointer) {
    return sketch.places.within(pointer, Places::holdsNumbers, 0);
  }

  private Consumer<Machine> rounds(Place held) {
    Row shape = (Row) row(held).shape();
    int offset = sketch.isPascal() && !sketch.oneIn(4) ? 0 : sketch.any(List.of(1, 5, 2000, -900));
    int first = shape.low() + offset;
    String opaque = Foreign.function(sketch, "opaque");
    // No FOR loop, whose known count would let it be unrolled.
    sketch.add("n0 := " + first + "; REPEAT Churn; i0 := " + opaque + "(n0); n0 := n0 + 1;");
    Place element =
        row(held)
            .element(
                Numbers.plus(Place.named("i0", WHOLE, false).number(), -offset), sketch.line());
    sketch.add((sketch.oneIn(4) ? "Note(" : "Use(") + element + ")");
    return sketch.emit(
        "UNTIL i0 >= " + (first + 2),
        machine -> {
          for (int i = first; i <= first + 2; i++) {
            machine.variable("i0").scalar = i;
            Steps.note(element.in(machine).scalar, machine);
          }
          spend(machine, 3);
        });
  }

  /** Churn is dear, so only a few fit into a program's fuel. */
  private static void spend(Machine machine, int churns) {
    for (int i = 0; i < 1000 * churns; i++) {
      machine.step();
    }
  }

  /** At the start, while the stack holds few stale pointers. */
  @Override
  public Consumer<Machine> start() {
    return sketch.steps.assign(Place.named("g1", WHOLE, true), hold());
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    if (holder == null) {
      return Optional.empty();
    }
    return Optional.of(
        switch (sketch.random.nextInt(nesting > 0 ? 4 : 2)) {
          case 0 -> sketch.emit("Churn", machine -> spend(machine, 1));
          case 1 -> sketch.steps.assign(sketch.places.number(true, 0), hold());
          default -> new Loops(sketch).any(counter -> shortLived(counter, nesting));
        });
  }

  private Term<Machine.Cell> hold() {
    Place plain = Place.named("g0", WHOLE, true);
    return holder.call(List.of(Values.cell(Numbers.plus(Numbers.modulo(plain.number(), 1000), 1))));
  }

  /**
   * A new array must be clear, also where the last one is reused; the statements may let it escape.
   */
  private Consumer<Machine> shortLived(Term<Long> counter, int nesting) {
    List<Place> variables =
        sketch.variables.stream().filter(v -> v.shape().equals(array) && v.isWritable()).toList();
    Place pointer = variables.get(variables.size() - 1);
    Consumer<Machine> all = new Routines(sketch).allocate(pointer, counter);
    all = all.andThen(new Inventory(sketch).of(pointer));
    return all.andThen(
        sketch.scoped(
            () -> {
              sketch.variables.addAll(List.of(pointer, pointer));
              return sketch.steps.sequence(2, nesting - 1);
            }));
  }
}

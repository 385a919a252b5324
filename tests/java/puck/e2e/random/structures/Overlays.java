package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Bits;
import puck.e2e.random.structures.Shape.Field;
import puck.e2e.random.structures.Shape.Struct;

/**
 * Pascal's variants and Component Pascal's unions: the same words under several names and types.
 */
final class Overlays implements Feature {
  private final Sketch sketch;
  private final boolean isSealed;
  private Place sealed;
  private Struct overlay;
  private Bits bits;
  private Routine mixer;

  /**
   * @param isSealed whether no word of a variant is ever passed by reference, which would switch
   *     off the alias information of the whole executable
   */
  Overlays(Sketch sketch, boolean isSealed) {
    this.sketch = sketch;
    this.isSealed = isSealed;
  }

  /** NEW makes no union, and what C declares has no place in the collected heap. */
  static boolean canBePart(Shape shape, Sketch sketch) {
    return sketch.isPascal()
        || !(shape instanceof Struct struct
            && (!struct.variants().isEmpty() || struct.name().equals(Foreign.OUTSIDE.name())));
  }

  @Override
  public void types() {
    Types types = new Types(sketch);
    Shape row = sketch.shapes.get(0);
    Shape pair = sketch.shapes.get(1);
    bits = Sets.declare(sketch, 0, 32);
    List<List<Shape>> layouts =
        sketch.isPascal()
            ? List.of(
                List.of(pair, sketch.any(List.of(pair, row))),
                List.of(WHOLE, sketch.any(List.of(pair, pair, row))),
                List.of(bits))
            : List.of(List.of(pair), List.of(row), List.of(bits));
    List<List<Field>> variants = layouts.stream().map(types::fields).toList();
    List<String> parts = new ArrayList<>();
    for (List<Field> variant : variants) {
      parts.add(sketch.either("%2$s", "%d: (%s)").formatted(parts.size(), Types.list(variant)));
    }
    if (sketch.isPascal()) {
      sketch.add("Three = 0..2;");
    }
    overlay =
        sketch.declare(
            new Struct(sketch.fresh("T"), List.of(), variants),
            parts.stream()
                .collect(
                    Collectors.joining(
                        "; ", sketch.either("RECORD [union] ", "RECORD CASE Three OF "), " END")));
    if (isSealed) {
      sketch.shapes.remove(overlay);
    }
  }

  @Override
  public void variables() {
    if (isSealed) {
      sealed = sketch.hidden("overlay", overlay);
    }
  }

  /** A function that may get one word as a number and as a set. */
  @Override
  public void routines() {
    if (isSealed) {
      return;
    }
    mixer =
        new Routine(
            sketch.fresh("F"),
            List.of(
                new Parameter("word", WHOLE, true, true),
                new Parameter("members", bits, true, true)),
            WHOLE,
            false);
    Place word = Place.named("word", WHOLE, true);
    int element = sketch.between(0, 12);
    Term<Cell> single =
        new Term<>(
            sketch.either("{%d}", "[%d]").formatted(element), machine -> Cell.of(1L << element));
    new Routines(sketch).write(mixer, List.of(), () -> {}, () -> mix(word, single));
  }

  /** The call that never happens keeps LLVM from inlining it, and from knowing its arguments. */
  private Routines.Body mix(Place word, Term<Cell> members) {
    sketch.add(
        "IF left < 0 THEN g1 := %s(g0, g%s)%s;"
            .formatted(mixer.name, bits.name(), sketch.either(" END", "")));
    Consumer<Machine> stores = sketch.steps.assign(word, sketch.values.any(WHOLE, 0));
    return new Routines.Body(
        stores.andThen(sketch.steps.assign(Place.named("members", bits, true), members)),
        Values.cell(word.number()));
  }

  @Override
  public Consumer<Machine> firstStep() {
    return loop();
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    if (nesting > 0 && !sketch.oneIn(3)) {
      return Optional.of(loop());
    }
    if (isSealed) {
      return Optional.of(sketch.purely(() -> sketch.scoped(this::assignment)));
    }
    Place record = record();
    Place members = sketch.places.within(record, bits::equals, 0);
    Term<Cell> call = mixer.call(List.of(twin(record, members).term(), members.term()));
    return Optional.of(
        sketch.steps.note(new Term<>(call.text(), machine -> call.in(machine).scalar)));
  }

  private Consumer<Machine> assignment() {
    sketch.variables.addAll(List.of(sealed, sealed));
    return sketch.steps.assign(sketch.places.number(true, 1), sketch.values.any(WHOLE, 2));
  }

  private Consumer<Machine> loop() {
    return new Loops(sketch)
        .from(((Shape.Row) sketch.shapes.get(0)).low(), this::storeAndLoad)
        .andThen(new Inventory(sketch).of(sketch.variables.get(1)));
  }

  /** Writes two words, which may be the same, and reads the first again. */
  private Consumer<Machine> storeAndLoad(Term<Long> counter) {
    Place record = record();
    Place first = sketch.oneIn(2) ? record.field(0).field(1) : word(record);
    Consumer<Machine> stores =
        sketch.steps.assign(first, Values.cell(Numbers.constant(sketch.between(0, 9))));
    stores = stores.andThen(sketch.steps.assign(twin(record, first), Values.cell(counter)));
    Place seen = sketch.variables.get(1).element(counter, sketch.line());
    return stores.andThen(sketch.steps.assign(seen, Values.cell(first.number())));
  }

  /** A variable, since a designator that can trap belongs to one line. */
  private Place record() {
    return isSealed
        ? sealed
        : sketch.any(
            sketch.variables.stream()
                .filter(variable -> variable.shape().equals(overlay))
                .toList());
  }

  /** Mostly another name for the same word. */
  private Place twin(Place record, Place word) {
    Machine trial = new Machine();
    trial.globals.put(record.toString(), overlay.create());
    Place other = word(record);
    for (int tries = sketch.oneIn(4) ? 0 : 30; tries > 0; tries--) {
      if (other.in(trial) == word.in(trial) && !other.toString().equals(word.toString())) {
        break;
      }
      other = word(record);
    }
    return other;
  }

  private Place word(Place record) {
    List<Sketch.Counter> counters = List.copyOf(sketch.counters);
    sketch.counters.clear();
    Place word = sketch.places.within(record, WHOLE::equals, 0);
    sketch.counters.addAll(counters);
    return word;
  }
}

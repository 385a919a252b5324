package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Family;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.RandomProgram;
import puck.e2e.random.structures.Shape.Pointer;

/** Programs in all four languages with random types, and routines that pass them around. */
public final class StructuredPrograms {
  /** The first variables hold numbers only: one, a row and a pair. */
  static final int PLAIN_GLOBALS = 3;

  private final Sketch sketch;
  private Optional<Classes> classes = Optional.empty();

  private StructuredPrograms(Sketch sketch) {
    this.sketch = sketch;
  }

  /** The seed chooses the dialect of Oberon too. */
  public static Optional<RandomProgram> generate(String name, long seed, Family family) {
    Language language =
        family.isPascal() ? Language.PASCAL : List.of(Language.values()).get((int) (seed % 3));
    Sketch sketch = new Sketch(seed, language);
    StructuredPrograms writer = new StructuredPrograms(sketch);
    writer.chooseFeatures(family);
    return RandomProgram.of(
        name, language.suffix, sketch, sketch.machine, writer.write(name, family));
  }

  private void chooseFeatures(Family family) {
    List<Feature> features = sketch.features;
    if (sketch.isPascal()) {
      List<Feature> own =
          new ArrayList<>(
              List.of(
                  new Sets(sketch),
                  new Subranges(sketch),
                  new Strings(sketch),
                  new Overlays(sketch, !family.isUnsafe())));
      Collections.shuffle(own, sketch.random);
      features.addAll(own.subList(0, family.isUnsafe() ? 1 : 2));
      features.add(new Jumps(sketch));
    } else if (!family.isUnsafe() && !sketch.oneIn(4)) {
      classes = Optional.of(new Classes(sketch));
      features.add(classes.get());
      if (!sketch.is(Language.OBERON_07) && sketch.oneIn(2)) {
        features.add(new Containers(sketch, classes.get()));
      }
    } else if (sketch.is(Language.COMPONENT_PASCAL) && family.isUnsafe()) {
      features.add(new Overlays(sketch, false));
    } else if (sketch.oneIn(2)) {
      features.add(new Sets(sketch));
    }
    if (family.isUnsafe()) {
      if (sketch.isPascal()) {
        features.add(new Coercions(sketch));
      } else if (!sketch.is(Language.OBERON_07)) {
        features.add(0, new Untyped(sketch));
      }
      features.add(new Foreign(sketch));
    } else if (family.isDeep()) {
      features.add(new DeepRecursion(sketch));
    } else if (classes.isEmpty() ? !sketch.oneIn(3) : sketch.oneIn(3)) {
      boolean hasGrids = !sketch.isPascal() && !sketch.is(Language.OBERON_07) && sketch.oneIn(4);
      features.add(hasGrids ? new Grids(sketch) : new Lifetimes(sketch));
    }
  }

  private Consumer<Machine> write(String name, Family family) {
    String imports = family.isUnsafe() ? "SYSTEM, Out, Probe" : "Out, Probe";
    sketch.add(
        sketch.either(
            "MODULE " + name + "; IMPORT " + imports + ";",
            "MODULE " + name + "(output); EXPORT PROCEDURE Run" + name + "; FORWARD; END;"));
    types();
    variables();
    helpers();
    // A feature's routines are written at random too, but must not use a later feature's.
    List<Feature> all = List.copyOf(sketch.features);
    sketch.features.clear();
    for (Feature feature : all) {
      sketch.features.add(feature);
      feature.routines();
    }
    for (int i = family.isDeep() ? 1 : 3; i > 0; i--) {
      if (i == 2 && classes.isPresent()) {
        classes.get().lateAction();
      } else {
        sketch.routines.add(new Routines(sketch).any());
      }
    }
    Consumer<Machine> command = command(name, family.isDeep() ? 2 : 3);
    sketch.add(sketch.either("END Run; END " + name + ".", "END; END."));
    return command;
  }

  private void types() {
    Types types = new Types(sketch);
    sketch.add("TYPE");
    types.row(WHOLE);
    types.pair();
    sketch.features.forEach(Feature::types);
    for (int i = sketch.between(1, 3); i > 0; i--) {
      types.any();
    }
  }

  private void variables() {
    sketch.add("VAR");
    sketch.hidden("trace", WHOLE);
    sketch.hidden("left", WHOLE);
    sketch.variables.add(sketch.hidden("g0", WHOLE));
    sketch.shapes.forEach(shape -> sketch.variables.add(sketch.hidden("g" + shape.name(), shape)));
    sketch.variables.add(sketch.hidden("g1", WHOLE));
    sketch.features.forEach(Feature::variables);
  }

  private void helpers() {
    sketch.add(
        "PROCEDURE Note (x: INTEGER); BEGIN trace := (trace * 31 + x MOD 65536) MOD 1048576 END"
            + sketch.either(" Note;", ";"));
    // The call that never happens keeps NoteRow from being inlined, which would be dear to compile.
    sketch.add(
        sketch.either(
            "PROCEDURE NoteRow (a: ARRAY OF INTEGER); VAR i: INTEGER;"
                + " BEGIN IF left < 0 THEN NoteRow(a) END;"
                + " FOR i := 0 TO LEN(a) - 1 DO Note(a[i]) END END NoteRow;",
            "PROCEDURE NoteRow (VAR a: ARRAY [l..h: INTEGER] OF INTEGER); VAR i: INTEGER;"
                + " BEGIN IF left < 0 THEN NoteRow(a);"
                + " FOR i := l TO h DO Note(a[i]) END;"
                + " FUNCTION opaque (x: INTEGER): INTEGER; EXTERNAL 'c';"));
    classes.ifPresent(Classes::maker);
    for (Shape shape : sketch.shapes) {
      if (shape instanceof Pointer pointer && !sketch.values.makers.containsKey(pointer)) {
        new Routines(sketch).maker(pointer);
      }
    }
  }

  private Consumer<Machine> command(String name, int count) {
    sketch.add(sketch.either("PROCEDURE Run*;", "PROCEDURE Run" + name + ";"));
    sketch.declarations = sketch.lines.size();
    sketch.add(Routines.LOOP_DECLARATION + " seed: INTEGER; BEGIN");
    Term<Long> seed = Place.named("seed", WHOLE, false).number();
    int value = sketch.between(1, 900);
    Consumer<Machine> all =
        sketch.emit(
            "seed := %1$s(%2$d); left := %1$s(3)"
                .formatted(Foreign.function(sketch, "opaque"), value),
            machine -> {
              Routines.declareLoopVariables(machine.locals);
              machine.locals.put("seed", Machine.Cell.of(value));
              machine.variable("left").scalar = 3;
            });
    for (Feature feature : sketch.features) {
      all = all.andThen(feature.start());
    }
    for (Place global : sketch.variables) {
      all = all.andThen(sketch.values.initialise(global, Numbers.plus(seed, sketch.between(0, 9))));
    }
    for (Feature feature : sketch.features) {
      all = all.andThen(feature.firstStep());
    }
    // Every random routine is called, since what is not would be dropped unoptimised.
    for (Routine routine : List.copyOf(sketch.routines)) {
      if (!sketch.values.makers.containsValue(routine)) {
        Place target = sketch.places.of(routine.result, true, 0).orElseThrow();
        all = all.andThen(sketch.steps.assign(target, new Calls(sketch).to(routine, 1)));
      }
    }
    all = all.andThen(sketch.steps.show()).andThen(sketch.steps.sequence(count, 2));
    for (Place global : sketch.variables) {
      all = all.andThen(new Inventory(sketch).of(global));
    }
    return all.andThen(sketch.steps.show());
  }
}

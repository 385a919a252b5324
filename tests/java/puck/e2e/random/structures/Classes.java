package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Field;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Struct;

/**
 * A random hierarchy of objects, with a procedure field, type tests and guards. An object's cell
 * has the number of its class as its scalar, and a procedure's cell the number of the procedure.
 */
final class Classes implements Feature {
  private static final Shape ACTION = new Shape.Scalar("Action");
  private static final List<Field> COMMON =
      List.of(new Field("value", WHOLE), new Field("act", ACTION));

  static final Pointer OBJECT = new Pointer("Object", new Struct("ObjectDesc", COMMON, List.of()));

  private final Sketch sketch;

  /** The pointer types, whose records have the inherited fields too, and the base of each. */
  private final List<Pointer> classes = new ArrayList<>(List.of(OBJECT));

  private final List<Integer> bases = new ArrayList<>(List.of(-1));
  private final List<Routine> actions = new ArrayList<>();

  Classes(Sketch sketch) {
    this.sketch = sketch;
  }

  @Override
  public void types() {
    String record = sketch.is(Language.COMPONENT_PASCAL) ? "EXTENSIBLE RECORD" : "RECORD";
    sketch.declare(OBJECT, "POINTER TO ObjectDesc");
    sketch.declare(ACTION, "PROCEDURE (o: Object; k: INTEGER): INTEGER");
    sketch.add("ObjectDesc = " + record + " " + Types.list(COMMON) + " END;");
    for (int more = sketch.oneIn(10) ? 9 : sketch.between(1, 3); more > 0; more--) {
      int base = sketch.oneIn(2) ? classes.size() - 1 : sketch.random.nextInt(classes.size());
      List<Field> own = List.of(new Field(sketch.fresh("f"), WHOLE));
      Struct inherited = (Struct) classes.get(base).target();
      String name = sketch.fresh("C");
      sketch.add(
          "%1$s = POINTER TO %1$sDesc; %1$sDesc = %2$s (%3$s) %4$s END;"
              .formatted(name, record, inherited.name(), Types.list(own)));
      List<Field> all = Stream.concat(inherited.fields().stream(), own.stream()).toList();
      classes.add(new Pointer(name, new Struct(name + "Desc", all, List.of())));
      bases.add(base);
    }
  }

  /** Called before the makers of other types are written, which may need this one. */
  void maker() {
    for (int i = sketch.between(1, 3); i > 0; i--) {
      Routine action = action();
      Term<Long> k = Numbers.modulo(Place.named("k", WHOLE, true).number(), 64);
      Term<Long> result = Numbers.plus(k, sketch.between(1, 99));
      new Routines(sketch)
          .write(
              action, List.of(), () -> {}, () -> new Routines.Body(m -> {}, Values.cell(result)));
      actions.add(action);
    }
    StringBuilder variables = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    List<Integer> acts = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      acts.add(sketch.random.nextInt(actions.size()));
      variables.append(" c%d: %s;".formatted(i, classes.get(i).name()));
      cases.append(
          "%s %2$d: NEW(c%2$d); c%2$d.act := %3$s; o := c%2$d"
              .formatted(i == 0 ? "" : " |", i, actions.get(acts.get(i)).name));
    }
    sketch.add("PROCEDURE MakeObject (seed: INTEGER): Object; VAR o: Object;" + variables);
    sketch.add("BEGIN CASE seed MOD " + classes.size() + " OF" + cases + " END;");
    sketch.add("o.value := seed; RETURN o END MakeObject;");
    Routine maker =
        new Routine("MakeObject", List.of(Parameter.value("seed", WHOLE)), OBJECT, false);
    maker.body =
        machine -> {
          long seed = machine.variable("seed").scalar;
          int chosen = Math.floorMod(seed, classes.size());
          Cell pointer = new Cell();
          pointer.referent = classes.get(chosen).target().create();
          pointer.referent.scalar = chosen;
          pointer.referent.elements[0].scalar = seed;
          pointer.referent.elements[1].scalar = acts.get(chosen);
          return pointer;
        };
    sketch.values.makers.put(OBJECT, maker);
    sketch.routines.add(maker);
  }

  private Routine action() {
    return new Routine(
        sketch.fresh("F"),
        List.of(Parameter.value("o", OBJECT), Parameter.value("k", WHOLE)),
        WHOLE,
        false);
  }

  /** An action that may do anything, and that reaches fields only by assignments and parameters. */
  void lateAction() {
    Routine action = action();
    new Routines(sketch).random(action, !sketch.oneIn(3));
    actions.add(action);
  }

  @Override
  public Optional<Term<Cell>> initial(Shape shape, Term<Long> seed) {
    return value(shape, 0);
  }

  @Override
  public Optional<Term<Cell>> value(Shape shape, int depth) {
    if (!shape.equals(ACTION)) {
      return Optional.empty();
    }
    int chosen = sketch.oneIn(2) ? actions.size() - 1 : sketch.random.nextInt(actions.size());
    return Optional.of(new Term<>(actions.get(chosen).name, machine -> Cell.of(chosen)));
  }

  @Override
  public Optional<Term<Long>> number(int depth) {
    if (sketch.isPure) {
      return Optional.empty();
    }
    Place procedure = sketch.purely(() -> sketch.places.of(ACTION, false, 1).orElseThrow());
    List<Term<Cell>> arguments =
        sketch.purely(() -> new Calls(sketch).arguments(actions.get(0).parameters, depth));
    return Optional.of(
        new Term<>(
            procedure + Routine.list(arguments),
            machine ->
                actions.get((int) procedure.in(machine).scalar).run(arguments, machine).scalar));
  }

  @Override
  public Optional<Term<Boolean>> condition(int depth) {
    return Optional.of(test(sketch.places.of(OBJECT, false, depth).orElseThrow(), extension()));
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return switch (sketch.random.nextInt(4)) {
      case 0 -> number(1).map(sketch.steps::note);
      case 1 ->
          sketch
              .places
              .of(ACTION, true, 1)
              .map(field -> sketch.steps.assign(field, sketch.values.any(ACTION, 1)));
      default -> {
        List<Place> variables =
            sketch.variables.stream().filter(v -> v.shape().equals(OBJECT)).toList();
        yield Optional.of(
            sketch.oneIn(2) ? guarded(sketch.any(variables), nesting) : guardedPart());
      }
    };
  }

  /**
   * IS and then a guard. What stands between them may replace the object, so that the guard fails.
   */
  Consumer<Machine> guarded(Place variable, int nesting) {
    int wanted = extension();
    return sketch
        .steps
        .when(
            test(variable, wanted),
            () -> {
              Consumer<Machine> between = sketch.steps.sequence(nesting > 0 ? 1 : 0, 0);
              Place field = guard(variable, wanted);
              return between.andThen(
                  sketch.steps.assign(
                      field,
                      Values.cell(
                          sketch.numbers.operation(
                              field.number(), "+", sketch.numbers.any(1), Long::sum))));
            })
        .andThen(
            sketch.steps.when(
                test(variable, wanted), () -> sketch.steps.note(guard(variable, wanted).number())));
  }

  /** All on one line, since the designator may trap. */
  private Consumer<Machine> guardedPart() {
    int wanted = extension();
    Place object = sketch.purely(() -> sketch.places.of(OBJECT, false, 1).orElseThrow());
    Term<Boolean> test = test(object, sketch.oneIn(20) ? extension() : wanted);
    Place field = guard(object, wanted);
    return sketch.emit(
        "IF %s THEN INC(%2$s, 3); Note(%2$s) END".formatted(test, field),
        machine -> {
          if (test.in(machine)) {
            Cell cell = field.in(machine);
            cell.scalar = (int) (cell.scalar + 3);
            Steps.note(field.in(machine).scalar, machine);
          }
        });
  }

  private int extension() {
    return sketch.between(1, classes.size() - 1);
  }

  private Term<Boolean> test(Place object, int wanted) {
    return new Term<>(
        "(" + object + " IS " + classes.get(wanted).name() + ")",
        machine -> isA(object.in(machine).referent, wanted));
  }

  /** The field that the class adds. */
  private Place guard(Place object, int wanted) {
    int line = sketch.line();
    Pointer type = classes.get(wanted);
    Term<Cell> guarded =
        new Term<>(
            object + "(" + type.name() + ")",
            machine -> {
              Cell pointer = object.in(machine);
              Machine.check(isA(pointer.referent, wanted), line);
              return pointer;
            });
    return new Place(guarded, type, false).referent(line).field(type.target().parts().size() - 1);
  }

  private boolean isA(Cell object, int wanted) {
    int actual = object == null ? -1 : (int) object.scalar;
    while (actual > wanted) {
      actual = bases.get(actual);
    }
    return actual == wanted;
  }
}

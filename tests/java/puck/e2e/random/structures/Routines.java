package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Row;

/** Writes functions. */
record Routines(Sketch sketch) {
  private static final List<String> LOOP_VARIABLES =
      IntStream.range(0, Loops.DEEPEST)
          .boxed()
          .flatMap(i -> List.of("i" + i, "n" + i).stream())
          .toList();

  static final String LOOP_DECLARATION = "VAR " + String.join(", ", LOOP_VARIABLES) + ": INTEGER;";

  /** The statements of a function, and the expression for its result, which is written next. */
  record Body(Consumer<Machine> statements, Term<Cell> result) {}

  static void declareLoopVariables(Map<String, Cell> frame) {
    LOOP_VARIABLES.forEach(name -> frame.put(name, new Cell()));
  }

  /** Half of them are small enough to be inlined. */
  Routine any() {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = sketch.between(1, 3); i > 0; i--) {
      parameters.add(parameter());
    }
    parameters.add(Parameter.value(sketch.fresh("k"), WHOLE));
    List<Shape> pointers = sketch.shapes.stream().filter(Pointer.class::isInstance).toList();
    Shape result = pointers.isEmpty() || !sketch.oneIn(4) ? WHOLE : sketch.any(pointers);
    Routine routine = new Routine(sketch.fresh("F"), parameters, result, false);
    random(routine, sketch.oneIn(2));
    return routine;
  }

  private Parameter parameter() {
    Shape shape =
        switch (sketch.random.nextInt(5)) {
          case 0 -> WHOLE;
          case 1 -> Types.ANY_ROW;
          default -> sketch.any(sketch.shapes);
        };
    boolean isVar = shape.equals(WHOLE) || sketch.oneIn(shape.isStructured() ? 2 : 3);
    if (shape instanceof Shape.Range || shape instanceof Shape.Text) {
      return Parameter.value(sketch.fresh("p"), shape);
    }
    return new Parameter(
        sketch.fresh("p"),
        shape,
        isVar,
        isVar || (shape.isStructured() && sketch.is(Language.OBERON_07)));
  }

  void random(Routine routine, boolean isSmall) {
    List<Place> locals = new ArrayList<>();
    for (int i = isSmall ? sketch.between(0, 1) : 2; i > 0; i--) {
      locals.add(Place.named(sketch.fresh("v"), sketch.any(sketch.shapes), true));
    }
    Jumps.Frame jumps = new Jumps.Frame(sketch);
    List<Routine> nested = new ArrayList<>();
    int callable = sketch.routines.size();
    write(
        routine,
        locals,
        () -> {
          if (!isSmall && !sketch.is(Language.OBERON_07) && sketch.oneIn(3)) {
            nested.add(nested(jumps));
          }
        },
        () -> {
          Place k = Place.named(last(routine.parameters).name(), WHOLE, true);
          Consumer<Machine> all = machine -> {};
          for (Place local : locals) {
            all = all.andThen(sketch.values.initialise(local, Numbers.modulo(k.number(), 256)));
          }
          sketch.routines.addAll(nested);
          all = all.andThen(jumps.guard(() -> work(routine, k, isSmall)));
          sketch.routines.subList(callable, sketch.routines.size()).clear();
          if (sketch.oneIn(2)) {
            all = all.andThen(new Inventory(sketch).of(own(routine, locals)));
          }
          return new Body(all, sketch.values.any(routine.result, 1));
        });
  }

  private Place own(Routine routine, List<Place> locals) {
    List<Place> candidates = new ArrayList<>(locals);
    routine.parameters.stream()
        .filter(parameter -> !parameter.isVar())
        .forEach(parameter -> candidates.add(place(parameter)));
    return candidates.get(Math.min(sketch.random.nextInt(3), candidates.size() - 1));
  }

  private Consumer<Machine> work(Routine routine, Place k, boolean isSmall) {
    Consumer<Machine> all = machine -> {};
    if (!sketch.isPascal() && sketch.oneIn(3)) {
      int line = sketch.line();
      long least = sketch.dares() ? 3 : -2_000_000_000;
      all =
          sketch.emit(
              "ASSERT(" + k + " > " + least + ")",
              machine -> Machine.check(k.number().in(machine) > least, line));
    }
    all = all.andThen(isSmall ? sketch.steps.sequence(1, 0) : sketch.steps.sequence(3, 2));
    return isSmall || !sketch.oneIn(3) ? all : all.andThen(recursion(routine, k));
  }

  /** A global count of the calls that are left makes the recursion end. */
  private Consumer<Machine> recursion(Routine routine, Place k) {
    Place left = Place.named("left", WHOLE, true);
    return sketch.steps.when(
        new Term<>("left > 0", machine -> left.in(machine).scalar > 0),
        () ->
            sketch
                .steps
                .assign(left, Values.cell(Numbers.plus(left.number(), -1)))
                .andThen(
                    sketch.steps.assign(
                        routine.result.equals(WHOLE)
                            ? k
                            : sketch.places.of(routine.result, true, 0).orElseThrow(),
                        new Calls(sketch).to(routine, 1)))
                .andThen(sketch.steps.sequence(1, 0)));
  }

  private Routine nested(Jumps.Frame jumps) {
    Routine inner =
        new Routine(
            sketch.fresh("F"), List.of(Parameter.value(sketch.fresh("k"), WHOLE)), WHOLE, true);
    write(
        inner,
        List.of(),
        () -> {},
        () ->
            new Body(
                sketch.steps.sequence(2, 1).andThen(jumps.leave()), sketch.values.any(WHOLE, 1)));
    return inner;
  }

  /** Writes the function that allocates for a pointer type. */
  void maker(Pointer pointer) {
    Routine maker =
        new Routine(
            "Make" + pointer.name(), List.of(Parameter.value("seed", WHOLE)), pointer, false);
    Place made = Place.named("made", pointer, true);
    Term<Long> seed = Place.named("seed", WHOLE, false).number();
    write(
        maker,
        List.of(made),
        () -> {},
        () ->
            new Body(
                allocate(made, seed)
                    .andThen(sketch.values.initialise(made.referent(sketch.line()), seed)),
                Values.read(made)));
    sketch.values.makers.put(pointer, maker);
    sketch.routines.add(maker);
  }

  /** An open array gets a constant length, or one of up to some kilobytes. */
  Consumer<Machine> allocate(Place pointer, Term<Long> seed) {
    Shape target = ((Pointer) pointer.shape()).target();
    StringBuilder lengths = new StringBuilder();
    Function<Machine, Cell> creation = machine -> target.create();
    if (target.equals(Types.ANY_ROW) && !sketch.oneIn(3)) {
      int step = sketch.any(List.of(1, 1, 40, 300));
      Term<Long> steps = Numbers.modulo(seed, 5);
      lengths.append(", " + steps + " * " + step + " + " + Shape.SHORTEST);
      creation = machine -> Types.ANY_ROW.create((int) (steps.in(machine) * step) + Shape.SHORTEST);
    } else {
      for (Shape s = target; s instanceof Row row && row.isOpen(); s = row.element()) {
        lengths.append(", ").append(row.length());
      }
    }
    Function<Machine, Cell> create = creation;
    return sketch.emit(
        "NEW(" + pointer + lengths + ")",
        machine -> {
          machine.step();
          pointer.in(machine).referent = create.apply(machine);
        });
  }

  /**
   * @param inner writes the routines that are nested in this one
   */
  void write(Routine routine, List<Place> locals, Runnable inner, Supplier<Body> writer) {
    sketch.add(
        sketch.either("PROCEDURE ", "FUNCTION ")
            + routine.name
            + routine.parameters.stream()
                .map(this::formal)
                .collect(Collectors.joining("; ", " (", "): "))
            + routine.result.name()
            + ";");
    int declarations = sketch.lines.size();
    sketch.add(
        LOOP_DECLARATION
            + locals.stream()
                .map(local -> " " + local + ": " + local.shape().name() + ";")
                .collect(Collectors.joining()));
    Body body =
        sketch.scoped(
            () -> {
              routine.parameters.forEach(parameter -> sketch.variables.add(place(parameter)));
              sketch.variables.addAll(locals);
              inner.run();
              sketch.declarations = declarations;
              sketch.add("BEGIN");
              return writer.get();
            });
    sketch.add(
        sketch.either(
            "RETURN " + body.result() + " END " + routine.name + ";",
            routine.name + " := " + body.result() + " END;"));
    routine.body =
        machine -> {
          declareLoopVariables(machine.locals);
          locals.forEach(local -> machine.locals.put(local.toString(), local.shape().create()));
          body.statements().accept(machine);
          return body.result().in(machine);
        };
  }

  private static Place place(Parameter parameter) {
    return Place.named(
        parameter.name(), parameter.shape(), parameter.isVar() || !parameter.isShared());
  }

  private String formal(Parameter parameter) {
    String name = parameter.name();
    return (parameter.isVar() ? "VAR " : "")
        + name
        + ": "
        + (parameter.shape().equals(Types.ANY_ROW) && sketch.isPascal()
            ? "ARRAY [" + name + "low.." + name + "high: INTEGER] OF INTEGER"
            : parameter.shape().name());
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}

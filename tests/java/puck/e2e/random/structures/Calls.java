package puck.e2e.random.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Routine.Parameter;
import puck.e2e.random.structures.Shape.Row;

/** Random calls, whose arguments often overlap each other and what the callee uses. */
record Calls(Sketch sketch) {
  Optional<Term<Cell>> any(Shape result, int depth) {
    List<Routine> callees = sketch.routines.stream().filter(r -> r.result.equals(result)).toList();
    return callees.isEmpty() || sketch.isPure
        ? Optional.empty()
        : Optional.of(to(sketch.any(callees), depth));
  }

  Term<Cell> to(Routine callee, int depth) {
    if (sketch.values.makers.containsValue(callee)) {
      return callee.call(List.of(Values.cell(sketch.numbers.within(0, 1000, depth))));
    }
    return callee.call(arguments(callee.parameters, depth));
  }

  /** The reports leave open when a structure is copied, so nothing after one has an effect. */
  List<Term<Cell>> arguments(List<Parameter> parameters, int depth) {
    boolean wasPure = sketch.isPure;
    List<Term<Cell>> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      arguments.add(argument(parameter, depth));
      sketch.isPure |= parameter.shape().isStructured() && !parameter.isShared();
    }
    sketch.isPure = wasPure;
    return arguments;
  }

  private Term<Cell> argument(Parameter parameter, int depth) {
    Shape formal = parameter.shape();
    if (!parameter.isVar() && !formal.isStructured()) {
      return sketch.values.any(formal, depth);
    }
    // Pascal cannot pass a conformant array on by value.
    boolean takesOpen = parameter.isVar() || !sketch.isPascal();
    Predicate<Shape> fits =
        formal instanceof Row row && row.isOpen()
            ? shape -> Places.holdsNumbers(shape) && (takesOpen || !((Row) shape).isOpen())
            : formal::equals;
    return sketch.places.any(fits, parameter.isVar(), depth).orElseThrow().term();
  }
}

package puck.e2e.random.structures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/** A function of the program. */
final class Routine {
  /** Deeper than this, the program is taken to run too long. */
  private static final int DEEPEST = 25;

  /**
   * @param isShared whether the routine gets the variable itself
   */
  record Parameter(String name, Shape shape, boolean isVar, boolean isShared) {
    static Parameter value(String name, Shape shape) {
      return new Parameter(name, shape, false, false);
    }
  }

  final String name;
  final List<Parameter> parameters;
  final Shape result;

  /** Whether it sees the variables of the routine around it, which is its only caller. */
  final boolean isNested;

  /** Set once it is written, which may be after its first call is. */
  Function<Machine, Cell> body;

  private int active;

  Routine(String name, List<Parameter> parameters, Shape result, boolean isNested) {
    this.name = name;
    this.parameters = parameters;
    this.result = result;
    this.isNested = isNested;
  }

  Term<Cell> call(List<Term<Cell>> arguments) {
    return new Term<>(name + list(arguments), machine -> run(arguments, machine));
  }

  static String list(List<Term<Cell>> arguments) {
    return arguments.stream().map(Term::text).collect(Collectors.joining(", ", "(", ")"));
  }

  Cell run(List<Term<Cell>> arguments, Machine machine) {
    Map<String, Cell> caller = machine.locals;
    Map<String, Cell> frame = isNested ? new HashMap<>(caller) : new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      Cell argument = arguments.get(i).in(machine);
      frame.put(
          parameter.name(), parameter.isShared() ? argument : parameter.shape().copy(argument));
    }
    machine.step();
    Machine.check(++active < DEEPEST, 0);
    machine.locals = frame;
    try {
      return body.apply(machine);
    } finally {
      machine.locals = caller;
      active--;
    }
  }
}

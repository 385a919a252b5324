package puck.e2e.random.arithmetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.Script;

/** A program while it is being written. */
final class Draft extends Script {
  static final int ROW = 6;
  static final int TEXT = 12;

  /**
   * A function with the parameters that ModuleWriter gives. The list gets the body once it is
   * written.
   */
  record Procedure(String name, List<Term<Long>> body) {}

  final Flavour flavour;
  final List<Procedure> procedures = new ArrayList<>();

  /** What the statements that are being written can use. */
  final Map<String, Kind> scalars = new LinkedHashMap<>();

  final List<String> arrays = new ArrayList<>();
  final List<String> nodes = new ArrayList<>();
  final List<String> counters = new ArrayList<>();

  /** The nested procedure and the procedure around it, while that one's body is written. */
  Term<Long> inner;

  Procedure current;

  Draft(long seed, Flavour flavour) {
    super(seed, 40);
    this.flavour = flavour;
  }

  boolean is(Flavour other) {
    return flavour == other;
  }

  String scalar(Kind kind) {
    return any(scalars.keySet().stream().filter(name -> scalars.get(name) == kind).toList());
  }
}

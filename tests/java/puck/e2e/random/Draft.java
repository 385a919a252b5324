package puck.e2e.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import puck.e2e.random.Machine.Term;

/** A program while it is being written. */
final class Draft {
  static final int ROW = 6;
  static final int TEXT = 12;

  /**
   * A function with the parameters that ModuleWriter gives. The list gets the body once it is
   * written.
   */
  record Procedure(String name, List<Term<Long>> body) {}

  final Random random;
  final Flavour flavour;
  final List<String> lines = new ArrayList<>();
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
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.flavour = flavour;
  }

  /** The number of the line that is being made. */
  int line() {
    return lines.size() + 1;
  }

  boolean is(Flavour other) {
    return flavour == other;
  }

  boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  /** Whether to leave out a precaution, so that the program may trap. */
  boolean dares() {
    return oneIn(40);
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String scalar(Kind kind) {
    return any(scalars.keySet().stream().filter(name -> scalars.get(name) == kind).toList());
  }
}

package puck.e2e.random.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import puck.e2e.random.Machine;
import puck.e2e.random.Script;

/** A program while it is being written: what is declared, and what is in scope. */
final class Sketch extends Script {
  /** The variable of an enclosing loop, and the values that it takes. */
  record Counter(String name, int low, int high) {}

  final Language language;
  final Machine machine = new Machine();
  final List<Feature> features = new ArrayList<>();
  final List<Shape> shapes = new ArrayList<>();
  final List<Routine> routines = new ArrayList<>();

  /** The variables in scope, innermost last. */
  final List<Place> variables = new ArrayList<>();

  final List<Counter> counters = new ArrayList<>();

  final Places places = new Places(this);
  final Numbers numbers = new Numbers(this);
  final Values values = new Values(this);
  final Steps steps = new Steps(this);

  /** While this holds, expressions have no effects. */
  boolean isPure;

  /** The index of the line that declares the variables of the routine being written. */
  int declarations;

  private int names;

  Sketch(long seed, Language language) {
    super(seed, 80);
    this.language = language;
  }

  boolean is(Language other) {
    return language == other;
  }

  boolean isPascal() {
    return is(Language.PASCAL);
  }

  String either(String oberon, String pascal) {
    return isPascal() ? pascal : oberon;
  }

  String fresh(String prefix) {
    return prefix + names++;
  }

  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** Adds a line. Oberon ends a block with END, which Pascal must first open at the sign §. */
  void add(String line) {
    lines.add(line.replace("§", either("", " BEGIN")));
  }

  Consumer<Machine> emit(String statement, Consumer<Machine> meaning) {
    add(statement + ";");
    return meaning;
  }

  <T extends Shape> T declare(T shape, String definition) {
    add(shape.name() + " = " + definition + ";");
    shapes.add(shape);
    return shape;
  }

  /** Declares a variable that statements do not come upon by chance. */
  Place hidden(String name, Shape shape) {
    add(name + ": " + shape.name() + ";");
    machine.globals.put(name, shape.create());
    return Place.named(name, shape, true);
  }

  <T> T purely(Supplier<T> writer) {
    boolean was = isPure;
    isPure = true;
    T result = writer.get();
    isPure = was;
    return result;
  }

  /** What the writer adds to the variables goes out of scope after it. */
  <T> T scoped(Supplier<T> writer) {
    int outer = variables.size();
    T result = writer.get();
    variables.subList(outer, variables.size()).clear();
    return result;
  }

  /** Asks one of the features, which may have nothing to offer here. */
  <T> Optional<T> feature(Function<Feature, Optional<T>> request) {
    return features.isEmpty() ? Optional.empty() : request.apply(any(features));
  }

  static String literal(long value) {
    return value < 0 ? "(" + value + ")" : String.valueOf(value);
  }
}

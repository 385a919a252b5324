package puck.e2e.random;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state of the reference interpreter. Each piece of generated text comes with a function of
 * this.
 */
final class Machine {
  private static final int FUEL = 20_000;

  /** Text, and what it means. */
  record Term<T>(String text, Function<Machine, T> meaning) {
    T in(Machine machine) {
      return meaning.apply(machine);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** A variable: of a scalar, an array of cells, a node or a string. */
  static final class Cell {
    long scalar;
    Cell[] elements;
    Node node;
    String string = "";

    static Cell array(int length) {
      Cell array = new Cell();
      array.elements = Stream.generate(Cell::new).limit(length).toArray(Cell[]::new);
      return array;
    }

    static Cell of(long value) {
      Cell cell = new Cell();
      cell.scalar = value;
      return cell;
    }

    Cell copy() {
      Cell copy = array(elements.length);
      copy.assign(this);
      return copy;
    }

    void assign(Cell array) {
      IntStream.range(0, elements.length)
          .forEach(i -> elements[i].scalar = array.elements[i].scalar);
    }
  }

  record Node(boolean isLeaf, Cell value, Cell next, Cell extra) {}

  /** A line of 0 means that the program ran too long to be of use. */
  static final class Trap extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int line;

    Trap(int line) {
      super(null, null, false, false);
      this.line = line;
    }
  }

  final StringBuilder output = new StringBuilder();
  final Map<String, Cell> globals = new HashMap<>();
  Map<String, Cell> locals = new HashMap<>();
  private int fuel = FUEL;

  Cell variable(String name) {
    return locals.containsKey(name) ? locals.get(name) : globals.get(name);
  }

  void step() {
    check(--fuel > 0, 0);
  }

  static void check(boolean holds, int line) {
    if (!holds) {
      throw new Trap(line);
    }
  }
}

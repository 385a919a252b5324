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
public final class Machine {
  private static final int FUEL = 20_000;

  /** Text, and what it means. */
  public record Term<T>(String text, Function<Machine, T> meaning) {
    public T in(Machine machine) {
      return meaning.apply(machine);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** A variable: of a scalar, an array of cells, a pointer or a string. */
  public static final class Cell {
    public long scalar;
    public Cell[] elements;
    public Node node;
    public Cell referent;
    public String string = "";

    public static Cell array(int length) {
      Cell array = new Cell();
      array.elements = Stream.generate(Cell::new).limit(length).toArray(Cell[]::new);
      return array;
    }

    public static Cell of(long value) {
      Cell cell = new Cell();
      cell.scalar = value;
      return cell;
    }

    public Cell copy() {
      Cell copy = array(elements.length);
      copy.assign(this);
      return copy;
    }

    public void assign(Cell array) {
      IntStream.range(0, elements.length)
          .forEach(i -> elements[i].scalar = array.elements[i].scalar);
    }
  }

  public record Node(boolean isLeaf, Cell value, Cell next, Cell extra) {}

  /** A line of 0 means that the program ran too long to be of use. */
  public static final class Trap extends RuntimeException {
    private static final long serialVersionUID = 1;
    public final int line;

    Trap(int line) {
      super(null, null, false, false);
      this.line = line;
    }
  }

  public final StringBuilder output = new StringBuilder();
  public final Map<String, Cell> globals = new HashMap<>();
  public Map<String, Cell> locals = new HashMap<>();
  private int fuel = FUEL;

  public Cell variable(String name) {
    return locals.containsKey(name) ? locals.get(name) : globals.get(name);
  }

  public void step() {
    check(--fuel > 0, 0);
  }

  public static void check(boolean holds, int line) {
    if (!holds) {
      throw new Trap(line);
    }
  }
}

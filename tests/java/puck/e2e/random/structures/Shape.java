package puck.e2e.random.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import puck.e2e.random.Machine.Cell;

/** The types of a program. Each refers only to earlier ones, so every value is finite. */
sealed interface Shape {
  /** The least length of any array of integers. */
  int SHORTEST = 4;

  String name();

  /** A variable of this type, all zero. */
  default Cell create() {
    return new Cell();
  }

  /** The types of what one selector reaches. */
  default List<Shape> parts() {
    return List.of();
  }

  default boolean isStructured() {
    return this instanceof Row || this instanceof Struct || this instanceof Text;
  }

  /** INTEGER, or a type that only its feature looks into. */
  record Scalar(String name) implements Shape {
    static final Shape WHOLE = new Scalar("INTEGER");
  }

  record Range(String name, int low, int high) implements Shape {}

  /** A set. Bit 0 of its cell stands for the element low. */
  record Bits(String name, int low, int count) implements Shape {}

  record Text(String name, int capacity) implements Shape {}

  /**
   * An array. Its cell's scalar is its lower bound.
   *
   * @param length the least one, if the array is open
   */
  record Row(String name, int low, int length, Shape element, boolean isOpen) implements Shape {
    @Override
    public Cell create() {
      return create(length);
    }

    Cell create(int count) {
      Cell row = Cell.of(low);
      row.elements = Stream.generate(element::create).limit(count).toArray(Cell[]::new);
      return row;
    }

    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  record Field(String name, Shape shape) {}

  /** A record. Its variants hold 32-bit words only, and share the cells for them. */
  record Struct(String name, List<Field> fixed, List<List<Field>> variants) implements Shape {
    List<Field> fields() {
      return Stream.concat(fixed.stream(), variants.stream().flatMap(List::stream)).toList();
    }

    @Override
    public Cell create() {
      List<Cell> cells = new ArrayList<>(fixed.stream().map(f -> f.shape().create()).toList());
      List<Cell> words = new ArrayList<>();
      for (List<Field> variant : variants) {
        int[] offset = {0};
        variant.forEach(field -> cells.add(overlay(field.shape().create(), words, offset)));
      }
      Cell record = new Cell();
      record.elements = cells.toArray(Cell[]::new);
      return record;
    }

    private static Cell overlay(Cell cell, List<Cell> words, int[] offset) {
      if (cell.elements == null) {
        if (words.size() == offset[0]) {
          words.add(cell);
        }
        return words.get(offset[0]++);
      }
      for (int i = 0; i < cell.elements.length; i++) {
        cell.elements[i] = overlay(cell.elements[i], words, offset);
      }
      return cell;
    }

    @Override
    public List<Shape> parts() {
      return fields().stream().map(Field::shape).toList();
    }
  }

  record Pointer(String name, Shape target) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(target);
    }
  }

  /** Assigns a value of any type. Source and target may overlap. */
  static void assign(Cell target, Cell source) {
    List<Cell> values = leaves(source).map(leaf -> copyLeaf(new Cell(), leaf)).toList();
    List<Cell> targets = leaves(target).toList();
    for (int i = 0; i < values.size(); i++) {
      copyLeaf(targets.get(i), values.get(i));
    }
  }

  /** What a value parameter of this type gets. */
  default Cell copy(Cell value) {
    Cell copy = create();
    if (this instanceof Row row && row.isOpen()) {
      copy = row.create(value.elements.length);
      copy.scalar = value.scalar;
    }
    assign(copy, value);
    return copy;
  }

  private static Stream<Cell> leaves(Cell cell) {
    return cell.elements == null
        ? Stream.of(cell)
        : Stream.of(cell.elements).flatMap(Shape::leaves);
  }

  private static Cell copyLeaf(Cell target, Cell source) {
    target.scalar = source.scalar;
    target.referent = source.referent;
    target.string = source.string;
    return target;
  }
}

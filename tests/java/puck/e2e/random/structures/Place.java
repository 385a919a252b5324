package puck.e2e.random.structures;

import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Row;
import puck.e2e.random.structures.Shape.Struct;

/** A designator. */
record Place(Term<Cell> term, Shape shape, boolean isWritable) {
  static Place named(String name, Shape shape, boolean isWritable) {
    return new Place(new Term<>(name, machine -> machine.variable(name)), shape, isWritable);
  }

  Cell in(Machine machine) {
    return term.in(machine);
  }

  /** A word of a variant may have been written as a set, which does not extend its sign. */
  Term<Long> number() {
    return new Term<>(toString(), machine -> (long) (int) in(machine).scalar);
  }

  Place field(int index) {
    Shape.Field field = ((Struct) shape).fields().get(index);
    return new Place(
        new Term<>(this + "." + field.name(), machine -> in(machine).elements[index]),
        field.shape(),
        isWritable);
  }

  Place element(Term<Long> index, int line) {
    return new Place(
        new Term<>(
            this + "[" + index + "]",
            machine -> {
              Cell row = in(machine);
              long at = index.in(machine) - row.scalar;
              Machine.check(at >= 0 && at < row.elements.length, line);
              return row.elements[(int) at];
            }),
        ((Row) shape).element(),
        isWritable);
  }

  Place referent(int line) {
    return new Place(
        new Term<>(
            this + "^",
            machine -> {
              Cell referent = in(machine).referent;
              Machine.check(referent != null, line);
              return referent;
            }),
        ((Pointer) shape).target(),
        true);
  }

  @Override
  public String toString() {
    return term.text();
  }
}

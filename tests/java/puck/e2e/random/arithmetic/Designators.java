package puck.e2e.random.arithmetic;

import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Node;
import puck.e2e.random.Machine.Term;

/** Random variables, elements and fields. */
record Designators(Draft draft) {
  static Term<Cell> named(String name) {
    return new Term<>(name, machine -> machine.variable(name));
  }

  /** If it is to be written, it is not a read-only one. */
  Term<Cell> scalar(Kind kind, int depth, boolean written) {
    if (kind != Kind.INT32 || depth <= 0 || draft.oneIn(3)) {
      return named(draft.scalar(kind));
    }
    return draft.oneIn(4) ? field() : element(array(written), depth);
  }

  Term<Cell> array(boolean written) {
    String name = draft.any(draft.arrays);
    if (name.equals("heap^")) {
      return new Term<>(name, machine -> snapshotOf(machine.variable("heap")));
    }
    return named(written && name.equals("c") && draft.is(Flavour.OBERON_07) ? "a" : name);
  }

  /** The array that the pointer has now, even if it is given another later. */
  private static Cell snapshotOf(Cell pointer) {
    Cell array = new Cell();
    array.elements = pointer.elements;
    return array;
  }

  Term<Cell> element(Term<Cell> array, int depth) {
    int line = draft.line();
    Term<Long> index = index(depth);
    return new Term<>(
        array + "[" + index + "]",
        machine -> {
          Cell[] elements = array.in(machine).elements;
          long i = index.in(machine);
          Machine.check(i >= 0 && i < elements.length, line);
          return elements[(int) i];
        });
  }

  private Term<Long> index(int depth) {
    if (draft.counters.isEmpty() || draft.oneIn(4)) {
      return new Integers(draft).below(Draft.ROW, depth - 1);
    }
    String counter = draft.any(draft.counters);
    int offset = draft.dares() ? draft.random.nextInt(4) : 0;
    return draft.oneIn(3)
        ? new Term<>(
            (Draft.ROW - 1 - offset) + " - " + counter,
            machine -> Draft.ROW - 1 - offset - machine.variable(counter).scalar)
        : new Term<>(
            counter + " + " + offset, machine -> machine.variable(counter).scalar + offset);
  }

  Term<Cell> pointer() {
    Term<Cell> start = named(draft.any(draft.nodes));
    if (!draft.oneIn(4)) {
      return start;
    }
    Term<Node> node = follow(start);
    return new Term<>(start + ".next", machine -> node.in(machine).next());
  }

  Term<Node> follow(Term<Cell> pointer) {
    int line = draft.line();
    return new Term<>(
        pointer.text(),
        machine -> {
          Node node = pointer.in(machine).node;
          Machine.check(node != null, line);
          return node;
        });
  }

  private Term<Cell> field() {
    int line = draft.line();
    Term<Node> node = follow(pointer());
    if (!draft.dares()) {
      return new Term<>(node + ".value", machine -> node.in(machine).value());
    }
    return new Term<>(
        node + "(Leaf).extra",
        machine -> {
          Node leaf = node.in(machine);
          Machine.check(leaf.isLeaf(), line);
          return leaf.extra();
        });
  }
}

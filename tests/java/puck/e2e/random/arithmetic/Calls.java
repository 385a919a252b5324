package puck.e2e.random.arithmetic;

import java.util.HashMap;
import java.util.Map;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Node;
import puck.e2e.random.Machine.Term;

/** Random calls of functions that return an INTEGER, and may change anything on the way. */
record Calls(Draft draft) {
  Term<Long> any(int depth) {
    if (draft.inner != null && draft.oneIn(3)) {
      return draft.inner;
    }
    return draft.procedures.isEmpty() || draft.oneIn(2)
        ? method(depth)
        : procedure(draft.any(draft.procedures), new Term<>("1", machine -> 1L), depth);
  }

  /** VAR arguments are often the same variable, or an element of one of the arrays. */
  Term<Long> procedure(Draft.Procedure callee, Term<Long> recursions, int depth) {
    Designators designators = new Designators(draft);
    Term<Cell> x = designators.scalar(Kind.INT32, depth, true);
    Term<Cell> a = designators.array(true);
    Term<Cell> c = designators.array(false);
    Term<Cell> y = draft.oneIn(3) ? x : designators.scalar(Kind.INT32, depth, true);
    return new Term<>(
        callee.name() + "(" + x + ", " + a + ", " + c + ", " + y + ", " + recursions + ")",
        machine -> {
          Map<String, Cell> frame = new HashMap<>();
          frame.put("x", x.in(machine));
          frame.put("a", a.in(machine));
          frame.put("c", draft.is(Flavour.OBERON_07) ? c.in(machine) : c.in(machine).copy());
          frame.put("y", y.in(machine));
          frame.put("depth", Cell.of(recursions.in(machine)));
          return enter(callee.body().get(0), frame, machine);
        });
  }

  static long enter(Term<Long> body, Map<String, Cell> frame, Machine machine) {
    Map<String, Cell> caller = machine.locals;
    machine.locals = frame;
    long result = body.in(machine);
    machine.locals = caller;
    return result;
  }

  /** The method of ModuleWriter's prelude; in Oberon-07, the procedure that stands for it. */
  private Term<Long> method(int depth) {
    Designators designators = new Designators(draft);
    Term<Node> receiver = designators.follow(designators.pointer());
    Term<Long> amount = new Integers(draft).fitting(Kind.INT32, depth);
    String text =
        draft.is(Flavour.OBERON_07)
            ? receiver + ".bump(" + receiver + ", " + amount + ")"
            : receiver + ".Bump(" + amount + ")";
    return new Term<>(
        text,
        machine -> {
          Node node = receiver.in(machine);
          long k = amount.in(machine);
          node.value().scalar = Kind.INT32.wrap(node.value().scalar + k);
          return node.isLeaf()
              ? Kind.INT32.wrap(node.value().scalar * 3 + node.extra().scalar)
              : node.value().scalar;
        });
  }
}

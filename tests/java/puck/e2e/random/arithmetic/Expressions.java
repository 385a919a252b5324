package puck.e2e.random.arithmetic;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/** Random reals, sets and conditions. */
record Expressions(Draft draft) {
  private static final List<String> RELATIONS = List.of("=", "#", "<", "<=", ">", ">=");

  Term<Long> of(Kind kind, int depth) {
    return kind.isReal()
        ? real(kind, depth)
        : kind == Kind.SET
            ? set(depth)
            : kind == Kind.BOOLEAN ? condition(depth) : new Integers(draft).fitting(kind, depth);
  }

  Term<Long> real(Kind kind, int depth) {
    if (depth <= 0 || draft.oneIn(4)) {
      return variable(kind);
    }
    int line = draft.line();
    Term<Long> left = real(kind, depth - 1);
    boolean byInteger = draft.oneIn(2);
    Term<Long> right = byInteger ? new Integers(draft).below(50, depth - 1) : real(kind, depth - 1);
    String operator = draft.any(List.of("+", "-", "*", byInteger || draft.dares() ? "/" : "+"));
    String operand =
        !byInteger ? right.text() : (draft.is(Flavour.OBERON_07) ? "FLT(" : "(") + right + " + 1)";
    return new Term<>(
        "(" + left + " " + operator + " " + operand + ")",
        machine -> {
          double a = Double.longBitsToDouble(left.in(machine));
          double b =
              byInteger
                  ? (double) (right.in(machine) + 1)
                  : Double.longBitsToDouble(right.in(machine));
          Machine.check(
              !operator.equals("/") || b != 0 || (a != 0 && draft.is(Flavour.COMPONENT_PASCAL)),
              line);
          return kind.real(
              operator.equals("+")
                  ? a + b
                  : operator.equals("-") ? a - b : operator.equals("*") ? a * b : a / b);
        });
  }

  Term<Long> set(int depth) {
    if (depth <= 0) {
      return variable(Kind.SET);
    }
    if (draft.oneIn(2)) {
      Term<Long> left = set(depth - 1);
      Term<Long> right = set(depth - 1);
      String operator = draft.any(List.of("+", "-", "*", "/"));
      return new Term<>(
          "(" + left + " " + operator + " " + right + ")",
          machine -> {
            long a = left.in(machine);
            long b = right.in(machine);
            return operator.equals("+")
                ? a | b
                : operator.equals("-") ? a & ~b : operator.equals("*") ? a & b : a ^ b;
          });
    }
    int line = draft.line();
    Term<Long> low = new Integers(draft).below(32, depth - 1);
    Term<Long> high = new Integers(draft).below(32, depth - 1);
    return new Term<>(
        "{" + low + " .. " + high + "}",
        machine -> {
          long from = low.in(machine);
          long to = high.in(machine);
          Machine.check(from > to || to < 32, line);
          return Kind.SET.wrap(LongStream.rangeClosed(from, to).map(i -> 1L << i).sum());
        });
  }

  /** Its value is 1 or 0. */
  Term<Long> condition(int depth) {
    return switch (depth <= 0 ? 0 : draft.random.nextInt(9)) {
      case 0 -> variable(Kind.BOOLEAN);
      case 1, 2 -> logical(depth);
      case 3 -> membership(depth);
      case 4 -> typeTest();
      case 5 -> strings();
      default -> relation(depth);
    };
  }

  private Term<Long> logical(int depth) {
    Term<Long> left = condition(depth - 1);
    Term<Long> right = condition(depth - 1);
    return draft.oneIn(2)
        ? truth(left + " & ~" + right, machine -> left.in(machine) == 1 && right.in(machine) == 0)
        : truth(left + " OR " + right, machine -> left.in(machine) == 1 || right.in(machine) == 1);
  }

  private Term<Long> membership(int depth) {
    int line = draft.line();
    Term<Long> element = new Integers(draft).below(32, depth - 1);
    Term<Long> set = set(depth - 1);
    return truth(
        element + " IN " + set,
        machine -> {
          long bit = element.in(machine);
          Machine.check(bit < 32, line);
          return (set.in(machine) >> bit & 1) == 1;
        });
  }

  private Term<Long> typeTest() {
    Term<Cell> pointer = new Designators(draft).pointer();
    return truth(
        pointer + " IS Leaf",
        machine -> pointer.in(machine).node != null && pointer.in(machine).node.isLeaf());
  }

  private Term<Long> strings() {
    String relation = draft.any(RELATIONS);
    return truth(
        "text0 " + relation + " text1",
        machine ->
            holds(
                relation,
                machine.variable("text0").string.compareTo(machine.variable("text1").string)));
  }

  private Term<Long> relation(int depth) {
    String relation = draft.any(RELATIONS);
    if (draft.oneIn(5)) {
      Term<Long> left = real(draft.any(draft.flavour.reals()), depth - 1);
      Term<Long> right = real(draft.any(draft.flavour.reals()), depth - 1);
      return truth(
          left + " " + relation + " " + right,
          machine -> {
            double a = Double.longBitsToDouble(left.in(machine));
            double b = Double.longBitsToDouble(right.in(machine));
            return (Double.isNaN(a) || Double.isNaN(b))
                ? relation.equals("#")
                : holds(relation, a < b ? -1 : a > b ? 1 : 0);
          });
    }
    Term<Long> left = new Integers(draft).varying(depth - 1).term();
    Term<Long> right =
        new Integers(draft)
            .fitting(
                draft.any(draft.flavour.integers().subList(1, draft.flavour.integers().size())),
                depth - 1);
    return truth(
        left + " " + relation + " " + right,
        machine -> holds(relation, Long.compare(left.in(machine), right.in(machine))));
  }

  private static boolean holds(String relation, int order) {
    return order == 0
        ? relation.contains("=")
        : relation.equals("#") || relation.contains(order < 0 ? "<" : ">");
  }

  private static Term<Long> truth(String text, Predicate<Machine> holds) {
    return new Term<>("(" + text + ")", machine -> holds.test(machine) ? 1L : 0L);
  }

  private Term<Long> variable(Kind kind) {
    String name = draft.scalar(kind);
    return new Term<>(name, machine -> machine.variable(name).scalar);
  }
}

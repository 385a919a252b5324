package puck.e2e.random.arithmetic;

import java.math.BigInteger;
import java.util.List;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/** Random integer expressions. No operator gets two constants, so each wraps in its type. */
record Integers(Draft draft) {
  record Typed(Term<Long> term, Kind kind) {}

  /** An expression that can be assigned to a variable of this type. */
  Term<Long> fitting(Kind kind, int depth) {
    if (draft.oneIn(6)) {
      return literal(kind).term();
    }
    Typed value = varying(depth);
    String text = value.term().text();
    if (!draft.is(Flavour.OBERON_07)) {
      for (int bits = value.kind().bits; bits > kind.bits; bits /= 2) {
        text = "SHORT(" + text + ")";
      }
    }
    return new Term<>(text, machine -> kind.wrap(value.term().in(machine)));
  }

  /** From 0 to n-1, unless the draft dares. */
  Term<Long> below(int n, int depth) {
    Term<Long> value = varying(depth).term();
    int divisor = draft.dares() ? n + 2 : n;
    return new Term<>(
        "(" + value + " MOD " + divisor + ")",
        machine -> Math.floorMod(value.in(machine), (long) divisor));
  }

  Typed literal(Kind kind) {
    long value =
        switch (draft.random.nextInt(6)) {
          case 0 -> kind.max() - draft.random.nextInt(2);
          case 1 -> kind.min() + 1;
          case 2 -> kind.wrap(draft.random.nextLong() | 1);
          case 3 -> kind.wrap(1L << draft.random.nextInt(kind.bits - 1));
          default -> kind.wrap(draft.random.nextInt(12) - 3);
        };
    boolean lowest = value == kind.min() + 1 && value < 0 && draft.oneIn(2);
    long exact = lowest ? kind.min() : value;
    return new Typed(
        new Term<>(
            lowest ? "(" + value + " - 1)" : value < 0 ? "(" + value + ")" : String.valueOf(value),
            machine -> exact),
        draft.flavour.ofLiteral(exact));
  }

  Typed varying(int depth) {
    int choice = depth <= 0 ? 0 : draft.random.nextInt(14);
    if (choice < 4) {
      Kind kind = draft.oneIn(2) ? Kind.INT32 : draft.any(draft.flavour.integers());
      Term<Cell> variable = new Designators(draft).scalar(kind, depth, false);
      return new Typed(new Term<>(variable.text(), machine -> variable.in(machine).scalar), kind);
    }
    return choice < 9
        ? binary(depth)
        : choice == 9
            ? unary(depth)
            : choice == 10
                ? shift(depth)
                : choice == 11 && draft.oneIn(3)
                    ? floor(depth)
                    : new Typed(new Calls(draft).any(depth - 1), Kind.INT32);
  }

  private Typed binary(int depth) {
    int line = draft.line();
    String operator = draft.any(List.of("+", "-", "*", "DIV", "MOD"));
    boolean divides = operator.length() > 1;
    Typed left = varying(depth - 1);
    Typed drawn =
        draft.oneIn(2) ? literal(draft.any(draft.flavour.integers())) : varying(depth - 1);
    Typed right =
        divides && (drawn.term().text().equals("0") || !draft.dares()) ? nonZero(drawn) : drawn;
    Kind kind = draft.flavour.sum(left.kind(), right.kind());
    return new Typed(
        new Term<>(
            "(" + left.term() + " " + operator + " " + right.term() + ")",
            machine -> {
              long a = left.term().in(machine);
              long b = right.term().in(machine);
              Machine.check(!divides || b != 0, line);
              return kind.wrap(
                  switch (operator) {
                    case "+" -> a + b;
                    case "-" -> a - b;
                    case "*" -> a * b;
                    case "DIV" -> Math.floorDiv(a, b);
                    default -> Math.floorMod(a, b);
                  });
            }),
        kind);
  }

  private Typed nonZero(Typed value) {
    if (value.term().text().matches("[-( 0-9)]+")) {
      return value.term().text().equals("0")
          ? new Typed(new Term<>("7", machine -> 7L), draft.flavour.ofLiteral(7))
          : value;
    }
    Kind kind = draft.flavour.sum(value.kind(), value.kind());
    return new Typed(
        new Term<>(
            "(" + value.term() + " * 2 - 1)",
            machine -> kind.wrap(value.term().in(machine) * 2 - 1)),
        kind);
  }

  private Typed unary(int depth) {
    Typed operand = varying(depth - 1);
    Kind kind = draft.flavour.sum(operand.kind(), operand.kind());
    return new Typed(
        draft.oneIn(2)
            ? new Term<>(
                "(-" + operand.term() + ")", machine -> kind.wrap(-operand.term().in(machine)))
            : new Term<>(
                "ABS(" + operand.term() + ")",
                machine -> kind.wrap(Math.abs(operand.term().in(machine)))),
        kind);
  }

  private Typed shift(int depth) {
    Typed value = varying(depth - 1);
    Kind kind =
        draft.is(Flavour.OBERON_2) ? Kind.INT64 : draft.flavour.sum(value.kind(), Kind.INT32);
    Term<Long> count = below(draft.is(Flavour.OBERON_07) ? 30 : 140, depth - 1);
    int bias = draft.is(Flavour.OBERON_07) ? 0 : 70;
    String function = draft.is(Flavour.OBERON_07) ? draft.any(List.of("LSL", "ASR", "ROR")) : "ASH";
    return new Typed(
        new Term<>(
            function + "(" + value.term() + ", " + count + " - " + bias + ")",
            machine -> {
              long x = value.term().in(machine);
              int n = (int) (count.in(machine) - bias);
              return kind.wrap(
                  function.equals("ROR")
                      ? Integer.rotateRight((int) x, n)
                      : BigInteger.valueOf(x)
                          .shiftLeft(function.equals("ASR") ? -n : n)
                          .longValue());
            }),
        kind);
  }

  private Typed floor(int depth) {
    int line = draft.line();
    Term<Long> real = new Expressions(draft).real(draft.any(draft.flavour.reals()), depth - 1);
    Kind kind = draft.is(Flavour.OBERON_07) ? Kind.INT32 : Kind.INT64;
    return new Typed(
        new Term<>(
            (kind == Kind.INT32 ? "FLOOR(" : "ENTIER(") + real + ")",
            machine -> {
              double x = Double.longBitsToDouble(real.in(machine));
              Machine.check(x >= (double) kind.min() && x < -(double) kind.min(), line);
              return (long) Math.floor(x);
            }),
        kind);
  }
}

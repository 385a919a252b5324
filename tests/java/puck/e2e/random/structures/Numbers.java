package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Range;

/** Random integers and conditions. No operator gets two constants, so all fail at run time only. */
record Numbers(Sketch sketch) {
  static final List<String> RELATIONS = List.of("=", "#", "<", "<=", ">", ">=");

  static Term<Long> constant(long value) {
    return new Term<>(Sketch.literal(value), machine -> value);
  }

  /** For values far from overflow. */
  static Term<Long> plus(Term<Long> term, long amount) {
    return amount == 0
        ? term
        : new Term<>(
            term + (amount < 0 ? " - " : " + ") + Math.abs(amount),
            machine -> term.in(machine) + amount);
  }

  static Term<Long> modulo(Term<Long> term, long divisor) {
    return new Term<>(
        "(" + term + " MOD " + divisor + ")", machine -> Math.floorMod(term.in(machine), divisor));
  }

  /** One of count values from low on, unless the sketch dares. */
  Term<Long> within(int low, int count, int depth) {
    return plus(modulo(varying(depth), sketch.dares() ? count + 2 : count), low);
  }

  Term<Long> any(int depth) {
    return sketch.oneIn(6) ? constant(sketch.between(-5, 40)) : varying(depth);
  }

  Term<Long> varying(int depth) {
    Optional<Term<Long>> special =
        switch (depth <= 0 ? 0 : sketch.random.nextInt(10)) {
          case 0, 1, 2 -> Optional.empty();
          case 3, 4, 5 -> Optional.of(binary(depth));
          case 6 -> sketch.places.any(Range.class::isInstance, false, depth).map(Place::number);
          case 7 -> sketch.feature(feature -> feature.number(depth - 1));
          default ->
              new Calls(sketch)
                  .any(WHOLE, depth - 1)
                  .map(call -> new Term<>(call.text(), machine -> call.in(machine).scalar));
        };
    return special.orElseGet(() -> sketch.places.number(false, depth).number());
  }

  private Term<Long> binary(int depth) {
    Term<Long> left = varying(depth - 1);
    Term<Long> small = constant(sketch.any(List.of(2, 3, 7, 8, 100)));
    return switch (sketch.random.nextInt(6)) {
      case 0, 1 -> operation(left, "+", any(depth - 1), (a, b) -> a + b);
      case 2 -> operation(left, "-", any(depth - 1), (a, b) -> a - b);
      case 3 -> operation(left, "DIV", small, sketch.isPascal() ? (a, b) -> a / b : Math::floorDiv);
      default ->
          sketch.dares()
              ? operation(left, "*", constant(100_000_007), (a, b) -> a * b)
              : operation(modulo(left, 512), "*", small, (a, b) -> a * b);
    };
  }

  /** Oberon's integers wrap, and Pascal's trap. */
  Term<Long> operation(Term<Long> left, String sign, Term<Long> right, LongBinaryOperator exact) {
    int line = sketch.line();
    return new Term<>(
        "(" + left + " " + sign + " " + right + ")",
        machine -> {
          long result = exact.applyAsLong(left.in(machine), right.in(machine));
          Machine.check(result == (int) result || !sketch.isPascal(), line);
          return (long) (int) result;
        });
  }

  Term<Boolean> condition(int depth) {
    Optional<Term<Boolean>> special =
        switch (sketch.random.nextInt(7)) {
          case 0 -> depth > 0 ? Optional.of(logical(depth)) : Optional.empty();
          case 1 -> identity(depth);
          case 2, 3 -> sketch.feature(feature -> feature.condition(depth));
          default -> Optional.empty();
        };
    return special.orElseGet(() -> relation(depth));
  }

  private Term<Boolean> logical(int depth) {
    Term<Boolean> left = condition(depth - 1);
    Term<Boolean> right = condition(depth - 1);
    return sketch.oneIn(2)
        ? new Term<>(
            "(" + left + sketch.either(" & ~", " AND NOT ") + right + ")",
            machine -> left.in(machine) && !right.in(machine))
        : new Term<>(
            "(" + left + " OR " + right + ")", machine -> left.in(machine) || right.in(machine));
  }

  private Optional<Term<Boolean>> identity(int depth) {
    return sketch
        .places
        .any(Pointer.class::isInstance, false, depth)
        .map(
            left -> {
              Place right = sketch.places.of(left.shape(), false, depth).orElseThrow();
              return new Term<>(
                  "(" + left + " = " + right + ")",
                  machine -> left.in(machine).referent == right.in(machine).referent);
            });
  }

  private Term<Boolean> relation(int depth) {
    String relation = sketch.any(RELATIONS);
    Term<Long> left = varying(depth);
    Term<Long> right = any(depth - 1);
    return new Term<>(
        "(" + left + " " + relation.replace("#", sketch.either("#", "<>")) + " " + right + ")",
        machine -> holds(relation, Long.compare(left.in(machine), right.in(machine))));
  }

  static boolean holds(String relation, int order) {
    return order == 0
        ? relation.contains("=")
        : relation.equals("#") || relation.contains(order < 0 ? "<" : ">");
  }
}

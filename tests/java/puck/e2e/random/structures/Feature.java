package puck.e2e.random.structures;

import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/**
 * A part of a language that some programs use. It declares what it needs, and then offers
 * statements and expressions, which mix with all the others. Where it offers nothing it writes
 * nothing.
 */
interface Feature {
  /** Called before the random types are made, which may so have these as their parts. */
  default void types() {}

  default void variables() {}

  /** Called before the random routines are written. */
  default void routines() {}

  /** The first statements of the command. */
  default Consumer<Machine> start() {
    return machine -> {};
  }

  /** The statements that follow once the global variables have their values. */
  default Consumer<Machine> firstStep() {
    return machine -> {};
  }

  Optional<Consumer<Machine>> step(int nesting);

  default Optional<Term<Long>> number(int depth) {
    return Optional.empty();
  }

  default Optional<Term<Boolean>> condition(int depth) {
    return Optional.empty();
  }

  /** A value of a type that is not structured. */
  default Optional<Term<Cell>> value(Shape shape, int depth) {
    return Optional.empty();
  }

  /** A first value for a type of this feature, in which zero will not do. */
  default Optional<Term<Cell>> initial(Shape shape, Term<Long> seed) {
    return Optional.empty();
  }
}

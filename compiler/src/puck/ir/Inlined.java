package puck.ir;

import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * The function that an instruction was copied from, and the call that it stands for, so that a
 * trap's call stack still shows both.
 *
 * @param outer the same for the call, if that was copied too
 */
public record Inlined(String function, Span declaration, Span call, @Nullable Inlined outer) {
  /** The same chain, when the function at its end is itself copied into another. */
  public Inlined within(Inlined last) {
    return new Inlined(function, declaration, call, outer == null ? last : outer.within(last));
  }
}

package puck.oberon.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.oberon.types.Method;
import puck.oberon.types.Symbol;
import puck.source.Span;

/**
 * A procedure or a method with its body.
 *
 * @param parameters the receiver first, if there is one
 */
public record Routine(
    Symbol.Procedure procedure,
    @Nullable Method method,
    List<Symbol.Variable> parameters,
    List<Symbol.Variable> locals,
    List<Routine> nested,
    List<Statement> body,
    Span start,
    Span end,
    Caller caller) {
  /** Who may call it. */
  public enum Caller {
    PROGRAM,
    /** Also an interrupt, or C code that has been given its address. */
    OUTSIDE,
    /** Also any code that is linked with the program, since it defines a C function. */
    LINKER
  }
}

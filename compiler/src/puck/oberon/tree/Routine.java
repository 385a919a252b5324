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
    Span end) {}

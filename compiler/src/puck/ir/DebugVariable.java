package puck.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import puck.source.Span;

/**
 * A variable of the source, for a debugger. No instruction refers to it, so no pass has to know of
 * it.
 *
 * @param values its address; or, if there are several, the words that its type describes
 */
public record DebugVariable(
    String name, DebugType type, Span span, boolean isParameter, List<Value> values) {
  DebugVariable map(UnaryOperator<Value> change) {
    return new DebugVariable(name, type, span, isParameter, values.stream().map(change).toList());
  }
}

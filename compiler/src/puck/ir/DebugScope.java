package puck.ir;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * What a debugger sees of a function. A variable is lost if a pass removes one of its values.
 *
 * @param prologue the places of the instructions that set the variables up; a debugger stops after
 *     them
 */
public record DebugScope(
    @Nullable DebugType result, List<DebugVariable> variables, Set<Span> prologue) {
  DebugScope map(UnaryOperator<Value> change) {
    return new DebugScope(
        result, variables.stream().map(variable -> variable.map(change)).toList(), prologue);
  }
}

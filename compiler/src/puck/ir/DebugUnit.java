package puck.ir;

import java.util.List;
import puck.source.Span;

/**
 * What a debugger sees of a module besides its functions.
 *
 * @param types those that a user may cast to, even if no variable has them
 */
public record DebugUnit(Span name, List<DebugVariable> globals, List<DebugType> types) {}

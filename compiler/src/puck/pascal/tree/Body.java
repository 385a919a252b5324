package puck.pascal.tree;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.source.Span;

/**
 * The block of a routine or of a unit.
 *
 * @param variables the declared ones, and a function's result
 * @param callees the routines that its statements call
 * @param outerLabels the labels of surrounding blocks that its statements go to
 * @param end the word that closes it
 */
public record Body(
    Routine routine,
    List<Variable> variables,
    List<Body> nested,
    Stmt statement,
    Set<Routine> callees,
    Set<Label> outerLabels,
    Span end) {
  public Body {
    variables = List.copyOf(variables);
    nested = List.copyOf(nested);
    callees = Collections.unmodifiableSet(new LinkedHashSet<>(callees));
    outerLabels = Collections.unmodifiableSet(new LinkedHashSet<>(outerLabels));
  }

  /** This block and all that it contains, outermost first. */
  public Stream<Body> all() {
    return Stream.concat(Stream.of(this), nested.stream().flatMap(Body::all));
  }
}

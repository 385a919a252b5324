package puck.pascal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.pascal.tree.Body;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Variable;

/** What has been learnt so far about a block that is being checked. */
final class OpenBlock {
  final Routine routine;
  final @Nullable OpenBlock outer;
  final Scope scope;
  final Labels labels;
  final List<Variable> variables = new ArrayList<>();
  final List<Body> nested = new ArrayList<>();
  final Set<Routine> callees = new LinkedHashSet<>();

  /** The types that the block has yet to define, with the pointer types that wait for each. */
  final Map<String, List<Runnable>> comingTypes = new HashMap<>();

  /** The routines that wait for their blocks, with the scopes of their parameters. */
  final Map<Routine, Scope> forwards = new LinkedHashMap<>();

  final Set<String> reportedUndeclared = new HashSet<>();
  final Variable result;
  boolean resultAssigned;
  int openLoops;
  long bytes;

  OpenBlock(Routine routine, @Nullable OpenBlock outer, Scope scope, Diagnostics diagnostics) {
    this.routine = routine;
    this.outer = outer;
    this.scope = scope;
    this.labels = new Labels(routine, outer == null ? null : outer.labels, diagnostics);
    this.result = new Variable(routine.name(), routine.result(), Variable.Kind.RESULT, routine);
    if (routine.isFunction()) {
      variables.add(result);
    }
  }

  /** This block or a surrounding one. */
  Optional<OpenBlock> of(Routine wanted) {
    if (routine == wanted) {
      return Optional.of(this);
    }
    return outer == null ? Optional.empty() : outer.of(wanted);
  }
}

package puck.flow;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;

/**
 * Warns of the first statement of each stretch that no path leads to. Conditions may go either way.
 */
public final class Reachability {
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean exits;

  private Reachability() {}

  public static List<Diagnostic> check(Flow body) {
    Reachability reachability = new Reachability();
    reachability.completes(body);
    return reachability.warnings;
  }

  /** Whether what follows can be reached, given that this can. */
  private boolean completes(Flow flow) {
    if (flow instanceof Flow.Sequence sequence) {
      return completes(sequence.steps());
    }
    if (flow instanceof Flow.Statement statement) {
      return completes(statement.action());
    }
    if (flow instanceof Flow.Loop loop) {
      return completes(loop);
    }
    if (flow instanceof Flow.Choice choice) {
      return choice.branches().stream().map(this::completes).reduce(false, Boolean::logicalOr);
    }
    exits |= flow == Flow.Jump.EXIT;
    return flow != Flow.Jump.EXIT && flow != Flow.Jump.AWAY;
  }

  private boolean completes(List<Flow> steps) {
    boolean reached = true;
    boolean warned = false;
    for (Flow step : steps) {
      if (reached || step.all().anyMatch(Flow.Jump.LABEL::equals)) {
        reached = completes(step);
        warned = false;
      } else if (!warned) {
        warned = warn(step);
      }
    }
    return reached;
  }

  private boolean completes(Flow.Loop loop) {
    if (loop.hasCondition()) {
      completes(loop.body());
      return true;
    }
    boolean outer = exits;
    exits = false;
    completes(loop.body());
    boolean ends = exits;
    exits = outer;
    return ends;
  }

  private boolean warn(Flow unreachable) {
    if (unreachable instanceof Flow.Statement statement) {
      return warnings.add(Warning.UNREACHABLE.at(statement.span()));
    }
    return unreachable instanceof Flow.Sequence sequence
        && sequence.steps().stream().anyMatch(this::warn);
  }
}

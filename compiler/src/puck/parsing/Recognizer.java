package puck.parsing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows a grammar's network token by token, from its first rule. Unlike a parser it can be
 * resumed from any point, and it knows the shortest way to the end.
 */
final class Recognizer {
  private static final int FAR = 1_000_000;

  /**
   * A state, and the states to go on from when its rule and those around it end.
   *
   * @param distance the fewest tokens that complete the text
   */
  record Way(ATNState state, @Nullable Way caller, int distance) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Way way
          && state.stateNumber == way.state.stateNumber
          && distance == way.distance
          && Objects.equals(caller, way.caller);
    }

    /** Leaves out the callers, of which there may be thousands. */
    @Override
    public int hashCode() {
      return 31 * state.stateNumber + distance;
    }
  }

  private final ATN network;

  /** For each state, the fewest tokens up to the end of its rule. */
  private final int[] distances;

  Recognizer(ATN network) {
    this.network = network;
    this.distances = new int[network.states.size()];
    Arrays.fill(distances, FAR);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (ATNState state : network.states) {
        changed |= state != null && shorten(state);
      }
    }
  }

  Set<Way> start() {
    Set<Way> ways = new LinkedHashSet<>();
    spread(way(network.ruleToStartState[0], null), ways);
    return ways;
  }

  /** Empty if the token cannot come next. */
  Set<Way> step(Set<Way> ways, int token) {
    Set<Way> next = new LinkedHashSet<>();
    for (Way way : ways) {
      if (expected(way).contains(token)) {
        spread(way(way.state().transition(0).target, way.caller()), next);
      }
    }
    return next;
  }

  /** The first token of a shortest completion; {@code preferred} if that is one. */
  int nextToEnd(Set<Way> ways, int preferred) {
    List<Way> open = ways.stream().filter(way -> !expected(way).isNil()).toList();
    int least = open.stream().mapToInt(Way::distance).min().orElseThrow();
    IntervalSet tokens = new IntervalSet();
    open.stream()
        .filter(way -> way.distance() == least)
        .forEach(way -> tokens.addAll(expected(way)));
    return tokens.contains(preferred) ? preferred : tokens.getMinElement();
  }

  private static IntervalSet expected(Way way) {
    ATNState state = way.state();
    return state.getNumberOfTransitions() == 1 && !state.transition(0).isEpsilon()
        ? state.transition(0).label()
        : IntervalSet.EMPTY_SET;
  }

  private void spread(Way way, Set<Way> reached) {
    if (!reached.add(way)) {
      return;
    }
    if (way.state() instanceof RuleStopState) {
      if (way.caller() != null) {
        spread(way.caller(), reached);
      }
      return;
    }
    for (Transition transition : way.state().getTransitions()) {
      if (transition.isEpsilon()) {
        spread(
            way(
                transition.target,
                transition instanceof RuleTransition call
                    ? way(call.followState, way.caller())
                    : way.caller()),
            reached);
      }
    }
  }

  private Way way(ATNState state, @Nullable Way caller) {
    return new Way(
        state, caller, distances[state.stateNumber] + (caller == null ? 0 : caller.distance()));
  }

  private boolean shorten(ATNState state) {
    int least = state instanceof RuleStopState ? 0 : FAR;
    for (Transition transition : state.getTransitions()) {
      int rest =
          transition instanceof RuleTransition call
              ? distances[call.followState.stateNumber]
              : transition.isEpsilon() ? 0 : 1;
      least = Math.min(least, distances[transition.target.stateNumber] + rest);
    }
    boolean shorter = least < distances[state.stateNumber];
    distances[state.stateNumber] = least;
    return shorter;
  }
}

package puck.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import puck.source.Span;

/**
 * What a body does, cut down to jumps and to the uses of variables, which go by their declarations.
 */
public sealed interface Flow {

  record Read(Span variable, Span span) implements Flow {}

  record Write(Span variable, Flow value) implements Flow {
    /** Whether the new value is made from the old one. */
    boolean isUpdate() {
      return value
          .all()
          .anyMatch(part -> part instanceof Read read && read.variable().equals(variable));
    }
  }

  record Sequence(List<Flow> steps) implements Flow {}

  /** Exactly one of the branches runs. */
  record Choice(List<Flow> branches) implements Flow {}

  /** A loop with a condition, or else one that only {@link Jump#EXIT} ends. */
  record Loop(Flow body, boolean hasCondition) implements Flow {}

  /** Deserves a warning if it cannot be reached. */
  record Statement(Span span, Flow action) implements Flow {}

  /** A break in the order of the text. */
  enum Jump implements Flow {
    /** Out of the innermost loop that has no condition. */
    EXIT,
    /** A return, a trap or a goto. */
    AWAY,
    /** Where a goto may arrive. */
    LABEL
  }

  static Flow nothing() {
    return of();
  }

  static Flow of(Flow... steps) {
    return new Sequence(List.of(steps));
  }

  static Flow of(Stream<Flow> steps) {
    return new Sequence(steps.toList());
  }

  static Flow either(Flow first, Flow second) {
    return new Choice(List.of(first, second));
  }

  /** This and all its parts. */
  default Stream<Flow> all() {
    List<Flow> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(parts(all.get(i)));
    }
    return all.stream();
  }

  private static List<Flow> parts(Flow flow) {
    if (flow instanceof Sequence sequence) {
      return sequence.steps();
    }
    if (flow instanceof Choice choice) {
      return choice.branches();
    }
    if (flow instanceof Loop loop) {
      return List.of(loop.body());
    }
    if (flow instanceof Write write) {
      return List.of(write.value());
    }
    return flow instanceof Statement statement ? List.of(statement.action()) : List.of();
  }
}

package puck.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.source.Span;

/**
 * Warns of a read that no assignment can have come before. One that only may be too early passes.
 */
public final class EarlyReads {
  private final Flow body;
  private final Set<Span> watched;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Set<Span> assigned = new HashSet<>();

  /** Those of them that the current branch has added. */
  private List<Span> added = new ArrayList<>();

  /** What earlier rounds of the enclosing loops may have assigned. */
  private Set<Span> carried = Set.of();

  private EarlyReads(Flow body, Set<Span> variables) {
    this.body = body;
    this.watched = new HashSet<>(variables);
  }

  /**
   * The variables must be such that only this body can change them. Each gets at most one warning.
   */
  public static List<Diagnostic> check(Flow body, Set<Span> variables) {
    EarlyReads reads = new EarlyReads(body, variables);
    reads.follow(body);
    return reads.warnings;
  }

  private void follow(Flow flow) {
    if (flow instanceof Flow.Read read) {
      if (!assigned.contains(read.variable()) && watched.remove(read.variable())) {
        warnings.add(Warning.UNASSIGNED.at(read.span(), read.variable().text()));
      }
    } else if (flow instanceof Flow.Write write) {
      follow(write.value());
      assign(write.variable());
    } else if (flow instanceof Flow.Sequence sequence) {
      sequence.steps().forEach(this::follow);
    } else if (flow instanceof Flow.Statement statement) {
      follow(statement.action());
    } else if (flow instanceof Flow.Choice choice) {
      choose(choice.branches());
    } else if (flow instanceof Flow.Loop loop) {
      repeat(loop.body());
    } else if (flow == Flow.Jump.LABEL) {
      setIn(body).forEach(this::assign);
    }
  }

  /** In a loop, a branch may be one that only later rounds take. */
  private void choose(List<Flow> branches) {
    assignCarried();
    List<Span> outer = added;
    List<Span> inAnyBranch = new ArrayList<>();
    for (Flow branch : branches) {
      added = new ArrayList<>();
      follow(branch);
      added.forEach(assigned::remove);
      inAnyBranch.addAll(added);
    }
    added = outer;
    inAnyBranch.forEach(this::assign);
  }

  private void repeat(Flow round) {
    assignCarried();
    carried = setIn(round);
    follow(round);
    carried = Set.of();
  }

  private void assignCarried() {
    carried.forEach(this::assign);
    carried = Set.of();
  }

  private void assign(Span variable) {
    if (assigned.add(variable)) {
      added.add(variable);
    }
  }

  private Set<Span> setIn(Flow flow) {
    return flow.all()
        .filter(Flow.Write.class::isInstance)
        .map(Flow.Write.class::cast)
        .filter(write -> watched.contains(write.variable()) && !write.isUpdate())
        .map(Flow.Write::variable)
        .collect(Collectors.toSet());
  }
}

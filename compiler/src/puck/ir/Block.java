package puck.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Instructions that run in order, unless one traps. The last is the only terminator. */
public record Block(String label, List<Instruction> instructions) {
  public Instruction terminator() {
    return instructions.get(instructions.size() - 1);
  }

  public List<Instruction> phis() {
    int count = 0;
    while (instructions.get(count).operation() instanceof Operation.Phi) {
      count++;
    }
    return instructions.subList(0, count);
  }

  public List<String> successors() {
    return ((Operation.Terminator) terminator().operation()).successors();
  }

  /** With the other predecessors gone from its phis. */
  public Block reachedOnlyFrom(Predicate<String> source) {
    List<Instruction> steps = new ArrayList<>(instructions);
    for (int at = 0; steps.get(at).operation() instanceof Operation.Phi phi; at++) {
      Instruction step = steps.get(at);
      List<Integer> kept =
          IntStream.range(0, phi.predecessors().size())
              .filter(i -> source.test(phi.predecessors().get(i)))
              .boxed()
              .toList();
      steps.set(
          at,
          step.with(
              new Operation.Phi(kept.stream().map(phi.predecessors()::get).toList()),
              kept.stream().map(step::operand).toList()));
    }
    return new Block(label, steps);
  }
}

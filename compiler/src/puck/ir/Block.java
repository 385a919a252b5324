package puck.ir;

import java.util.List;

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
}

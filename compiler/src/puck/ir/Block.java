package puck.ir;

import java.util.List;

/** Instructions that run in order, unless one traps. The last is the only terminator. */
public record Block(String label, List<Instruction> instructions) {
  public List<String> successors() {
    return ((Operation.Terminator) instructions.get(instructions.size() - 1).operation())
        .successors();
  }
}

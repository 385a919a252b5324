package puck.passes;

import puck.ir.Instruction;
import puck.ir.Operation;
import puck.ir.Value;

/** A class of memory, as seen from one function. */
sealed interface Memory {
  /** What the caller's argument at this index points into. */
  record Argument(int index) implements Memory {}

  record Named(String global) implements Memory {}

  /** The copy that a snapshot made. */
  record Copy(Value snapshot) implements Memory {}

  /** Classes that need no more to describe them. */
  enum Kind implements Memory {
    /** Slots and constants. */
    LOCAL,
    HEAP,
    ANYWHERE,
  }

  static Memory of(Value address, Uses uses) {
    Value root = uses.root(address);
    Instruction definition = uses.definition(root);
    if (definition == null) {
      int parameter = uses.function().parameters().indexOf(root);
      return parameter >= 0
          ? new Argument(parameter)
          : root instanceof Value.Global global ? new Named(global.name()) : Kind.LOCAL;
    }
    Operation operation = definition.operation();
    if (operation instanceof Operation.Snapshot) {
      return new Copy(root);
    }
    if (operation instanceof Operation.Slot || isScratch(definition)) {
      return Kind.LOCAL;
    }
    return operation instanceof Operation.Allocate
            || (operation instanceof Operation.Load load && load.access().isProgramData())
        ? Kind.HEAP
        : Kind.ANYWHERE;
  }

  private static boolean isScratch(Instruction instruction) {
    return instruction.operation() instanceof Operation.Call
        && instruction.operand(0) instanceof Value.Function function
        && function.name().equals("puck_scratch");
  }
}

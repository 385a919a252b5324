package puck.ir;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import puck.source.SourceFile;
import puck.source.Span;

/** Writes IR directly, without the builder that would keep it valid. */
final class Sketch {
  static final Span PLACE = new Span(new SourceFile(Path.of("M.cp"), "M.cp", ""), 0, 0);

  private Sketch() {}

  static Instruction let(Value.Register result, Operation operation, Value... operands) {
    return new Instruction(result, operation, List.of(operands), PLACE);
  }

  static Instruction act(Operation operation, Value... operands) {
    return new Instruction(null, operation, List.of(operands), PLACE);
  }

  static Instruction jump(String target) {
    return act(new Operation.Jump(target));
  }

  static Instruction branch(String ifTrue, String ifFalse) {
    return act(new Operation.Branch(ifTrue, ifFalse), Value.TRUE);
  }

  static Block block(String label, Instruction... instructions) {
    return new Block(label, List.of(instructions));
  }

  static IrFunction function(Block... blocks) {
    return new IrFunction(
        new Value.Function("M.P", new Signature(IrType.VOID, List.of())),
        List.of(),
        List.of(blocks),
        Set.of(),
        PLACE,
        null);
  }
}

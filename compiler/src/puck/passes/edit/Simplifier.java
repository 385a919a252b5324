package puck.passes.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.Clobbers;
import puck.passes.analysis.KnownLoads;
import puck.passes.analysis.Uses;

/**
 * Does once what a function does repeatedly: computations, checks, and loads of memory that nothing
 * in between can have changed. Unlike LLVM, it knows what each call writes.
 *
 * <p>A check goes only for an equal one before it, never for a branch, since loop versioning relies
 * on finding the check that protects a load.
 */
public final class Simplifier {
  private record Computation(Operation operation, IrType type, List<Value> operands) {}

  private record Earlier(String block, Value value) {}

  private final Uses function;
  private final KnownLoads loads;
  private final Map<Value, Value> replacements = new HashMap<>();
  private final Map<Computation, Earlier> computed = new HashMap<>();

  /** The block in which each condition was last checked. */
  private final Map<Value, String> checked = new HashMap<>();

  private Simplifier(Uses function, Clobbers clobbers) {
    this.function = function;
    this.loads = new KnownLoads(function, clobbers);
  }

  /** Under -g a function stays as it is, for the debugger. */
  public static IrFunction simplify(Uses function, Clobbers clobbers) {
    return function.function().debug() == null
        ? Cleanup.of(new Simplifier(function, clobbers).rewrite())
        : function.function();
  }

  private IrFunction rewrite() {
    Map<String, Block> rewritten = new HashMap<>();
    for (Block block : function.graph().dominatorOrder()) {
      loads.enter(block);
      List<Instruction> kept = new ArrayList<>();
      for (Instruction original : block.instructions()) {
        Instruction step = original.mapOperands(value -> replacements.getOrDefault(value, value));
        if (isNeeded(step, original, block.label())) {
          kept.add(step);
        }
      }
      rewritten.put(block.label(), new Block(block.label(), kept));
    }
    // A phi may use what comes later in that order.
    return function
        .function()
        .withBlocks(
            function.function().blocks().stream().map(old -> rewritten.get(old.label())).toList())
        .substitute(replacements);
  }

  private boolean isNeeded(Instruction step, Instruction original, String block) {
    if (step.operation() instanceof Operation.Check
        || step.operation() instanceof Operation.Assume) {
      String earlier = checked.get(step.operand(0));
      if (step.operand(0).equals(Value.TRUE)
          || (earlier != null && function.graph().dominates(earlier, block))) {
        return false;
      }
      checked.put(step.operand(0), block);
      return true;
    }
    // As when a string is extended.
    if (step.operation() instanceof Operation.Copy && step.operand(0).equals(step.operand(1))) {
      return false;
    }
    Value known = step.result() == null ? null : Folding.of(step, function);
    if (known == null) {
      known =
          step.result() != null && step.effect().kind().isAtMost(Effect.Kind.PARTIAL)
              ? earlier(step, block)
              : loads.pass(step, original);
    }
    if (known != null) {
      replacements.put(step.result(), known);
    }
    return known == null;
  }

  private @Nullable Value earlier(Instruction step, String block) {
    Computation computation = new Computation(step.operation(), step.type(), step.operands());
    Earlier earlier = computed.get(computation);
    if (earlier != null && function.graph().dominates(earlier.block(), block)) {
      return earlier.value();
    }
    computed.put(computation, new Earlier(block, Objects.requireNonNull(step.result())));
    return null;
  }
}

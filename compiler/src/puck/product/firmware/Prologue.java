package puck.product.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import puck.ir.Block;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Layout;
import puck.ir.Operation;

/** Puts code before that of a finished function. */
final class Prologue {
  private Prologue() {}

  /** The code must not branch. It comes after the slots that the function starts with. */
  static IrFunction add(IrFunction function, Layout layout, Consumer<FunctionBuilder> prologue) {
    List<Block> blocks = new ArrayList<>(function.blocks());
    List<Instruction> first = new ArrayList<>(blocks.get(0).instructions());
    long slots =
        first.stream().takeWhile(step -> step.operation() instanceof Operation.Slot).count();
    first.addAll((int) slots, of(function, layout, prologue));
    blocks.set(0, new Block(blocks.get(0).label(), first));
    return function.withBlocks(blocks);
  }

  /** Just the instructions. */
  static List<Instruction> of(
      IrFunction function, Layout layout, Consumer<FunctionBuilder> prologue) {
    FunctionBuilder code = FunctionBuilder.adding(function, layout);
    code.begin(code.newLabel("prologue"));
    prologue.accept(code);
    code.unreachable();
    List<Instruction> added = code.blocks().get(0).instructions();
    return added.subList(0, added.size() - 1);
  }
}

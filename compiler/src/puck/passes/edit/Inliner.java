package puck.passes.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import puck.ir.Block;
import puck.ir.FlowGraph;
import puck.ir.FunctionBuilder;
import puck.ir.Inlined;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/** Puts the bodies of functions in place of calls. Those who use it decide which. */
public final class Inliner {
  private Inliner() {}

  /**
   * A snapshot lasts until its function returns, so one in a loop would pile up. And in a copy, a
   * debugger would not find the variables.
   */
  public static boolean canInline(IrFunction callee) {
    return callee.debug() == null
        && !callee.traits().contains(IrFunction.Trait.NOT_INLINED)
        && callee.symbol().records() == null
        && callee.instructions().noneMatch(step -> step.operation() instanceof Operation.Snapshot);
  }

  /**
   * Replaces some calls of a function.
   *
   * @param chosen the body for each call that is to go, by the call's identity
   */
  public static IrFunction inline(
      IrFunction caller, IdentityHashMap<Instruction, IrFunction> chosen, Layout layout) {
    if (chosen.isEmpty()) {
      return caller;
    }
    Map<Value, Value> results = new HashMap<>();
    IrFunction joined =
        Editor.rewrite(
            caller,
            layout,
            (call, code) -> {
              IrFunction callee = chosen.get(call);
              if (callee != null) {
                Value result = emit(call, callee, code);
                if (call.result() != null) {
                  results.put(call.result(), result);
                }
              }
              return callee != null;
            });
    // A callee that never returns leaves the code after its call unreachable.
    return joined.withBlocks(FlowGraph.reachable(joined.blocks())).substitute(results);
  }

  private static Value emit(Instruction call, IrFunction callee, FunctionBuilder code) {
    Map<Value, Value> arguments = new HashMap<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      arguments.put(callee.parameters().get(i), call.operand(i + 1));
    }
    Copier copier = new Copier(callee.blocks(), "", arguments, code);
    Inlined origin = new Inlined(callee.name(), callee.span(), call.span(), call.inlined());
    String end = code.newLabel("returned");
    List<Map.Entry<String, Value>> results = new ArrayList<>();
    for (Block block : callee.blocks()) {
      code.begin(copier.label(block.label()));
      for (Instruction step : block.instructions()) {
        if (step.operation() instanceof Operation.Return) {
          step.operands()
              .forEach(result -> results.add(Map.entry(code.currentLabel(), copier.value(result))));
          code.at(call).jump(end);
        } else if (!(step.operation() instanceof Operation.Slot)) {
          code.append(
              copier.copy(step, step.inlined() == null ? origin : step.inlined().within(origin)));
        }
      }
    }
    code.at(call).begin(end);
    return results.isEmpty()
        ? new Value.Zero(call.type())
        : code.phi(Objects.requireNonNull(call.result()).name(), results);
  }
}

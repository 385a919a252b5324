package puck.llvm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.DebugScope;
import puck.ir.DebugVariable;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.ir.Value;
import puck.source.Span;

/**
 * Tells a debugger where the instructions of one function come from, and where its variables lie.
 */
final class FunctionDebugInfo {
  /** A variable that waits for its values to be computed. */
  private record Pending(DebugVariable variable, @Nullable Integer argument) {}

  private final ModuleContext context;
  private final DebugInfo debug;
  private final IrFunction function;
  private final List<Pending> pending = new ArrayList<>();
  private final Set<Value> defined;
  private final Set<Value> slots = new HashSet<>();
  private @Nullable Span previous;
  private int serial;

  FunctionDebugInfo(ModuleContext context, DebugInfo debug, IrFunction function) {
    this.context = context;
    this.debug = debug;
    this.function = function;
    this.defined = new HashSet<>(function.parameters());
    int arguments = 0;
    for (DebugVariable variable :
        function.debug() == null ? List.<DebugVariable>of() : function.debug().variables()) {
      pending.add(new Pending(variable, variable.isParameter() ? ++arguments : null));
    }
  }

  /**
   * Takes the instructions in order. Under -g two kinds have no place, since a debugger would stop
   * there: the prologue, and a jump that has only inherited its place from the statement before it,
   * which may not have run.
   */
  @Nullable String place(Instruction instruction) {
    boolean inherited =
        instruction.operation() instanceof Operation.Jump && instruction.span().equals(previous);
    previous = instruction.span();
    DebugScope scope = function.debug();
    if (scope == null || !(inherited || scope.prologue().contains(instruction.span()))) {
      return debug.attachment(function, instruction.span(), instruction.inlined());
    }
    return mayBeInlined(instruction) && !context.stepped
        ? debug.attachmentWithoutLine(function)
        : null;
  }

  /** LLVM demands a place for such a call. */
  private static boolean mayBeInlined(Instruction instruction) {
    return instruction.operation() instanceof Operation.Call
        && !(instruction.operands().get(0) instanceof Value.Function callee
            && callee.runtime() != null);
  }

  /** Declares the variables whose values are known before an instruction of the first block. */
  List<String> declarations(Instruction next) {
    List<String> lines = new ArrayList<>();
    if (next.operation() instanceof Operation.Slot) {
      slots.add(next.result());
    } else {
      for (Iterator<Pending> waiting = pending.iterator(); waiting.hasNext(); ) {
        Pending each = waiting.next();
        if (each.variable().values().stream()
            .allMatch(value -> value instanceof Value.Constant || defined.contains(value))) {
          lines.add(
              declare(each.variable(), debug.local(function, each.variable(), each.argument())));
          waiting.remove();
        }
      }
    }
    defined.add(next.result());
    return lines;
  }

  /** A register does not last, so what is not a slot is kept in one. */
  private String declare(DebugVariable variable, int node) {
    context.needHelper("declareDebugDeclare");
    List<Operand> values = context.values.spell(variable.values());
    String place = debug.attachment(function, function.span(), null);
    if (values.size() > 1) {
      return context.templates.render("declareView", ++serial, values, node, place);
    }
    return slots.contains(variable.values().get(0))
        ? context.templates.render("declareSlot", values.get(0), node, place)
        : context.templates.render("declareAddress", ++serial, values.get(0), node, place);
  }
}

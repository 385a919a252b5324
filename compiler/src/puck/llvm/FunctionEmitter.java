package puck.llvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.source.Span;

/** Prints a function. Each check ends an LLVM block, and its trap goes to the function's end. */
final class FunctionEmitter {
  private final ModuleContext context;
  private final Templates templates;
  private final IrFunction function;
  private final String symbol;
  private final @Nullable Integer debugScope;

  /** For each block of the IR, the label of the last LLVM block that it becomes. */
  private final Map<String, String> lastLabels = new HashMap<>();

  private final List<ST> blocks = new ArrayList<>();
  private final List<ST> traps = new ArrayList<>();
  private int checks;
  private int serial;
  private @Nullable Span commented;

  FunctionEmitter(ModuleContext context, IrFunction function, String symbol) {
    this.context = context;
    this.templates = context.templates;
    this.function = function;
    this.symbol = symbol;
    this.debugScope = context.debug == null ? null : context.debug.scope(function);
  }

  String emit() {
    findLastLabels();
    function.blocks().forEach(this::emit);
    blocks.addAll(traps);
    return templates.render(
        "function",
        symbol,
        function.traits().contains(IrFunction.Trait.EXPORTED),
        context.resultType(function.symbol().signature().result()),
        context.values.spell(function.parameters()),
        function.traits().contains(IrFunction.Trait.KEEPS_FRAMES),
        debugScope,
        blocks);
  }

  private void findLastLabels() {
    long seen = 0;
    for (Block block : function.blocks()) {
      long count =
          block.instructions().stream()
              .filter(instruction -> instruction.operation() instanceof Operation.Check)
              .count();
      seen += count;
      lastLabels.put(
          block.label(), count == 0 ? block.label() : templates.render("passedLabel", seen));
    }
  }

  private void emit(Block block) {
    String label = block.label();
    List<ST> lines = new ArrayList<>();
    for (Instruction instruction : block.instructions()) {
      comment(instruction.span(), lines);
      InstructionEmitter emitter =
          new InstructionEmitter(
              context, function, instruction, place(instruction.span()), ++serial, lastLabels);
      ST printed = instruction.operation().accept(emitter);
      if (instruction.operation() instanceof Operation.Check check) {
        String passed = templates.render("passedLabel", ++checks);
        String failed = templates.render("failedLabel", check.fault().name(), checks);
        lines.add(emitter.branch(passed, failed));
        traps.add(templates.bind("block", failed, printed));
        blocks.add(templates.bind("block", label, lines));
        label = passed;
        lines = new ArrayList<>();
      } else {
        lines.add(printed);
      }
    }
    blocks.add(templates.bind("block", label, lines));
  }

  private void comment(Span span, List<ST> lines) {
    if (commented == null || commented.file() != span.file() || commented.line() != span.line()) {
      commented = span;
      lines.add(
          templates.bind(
              "sourceLine", span.line(), Names.comment(span.file().line(span.line()).strip())));
    }
  }

  private @Nullable ST place(Span span) {
    return context.debug == null || debugScope == null
        ? null
        : context.debug.attachment(function, debugScope, span);
  }
}

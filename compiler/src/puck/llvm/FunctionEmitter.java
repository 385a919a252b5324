package puck.llvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  private final @Nullable FunctionDebugInfo debug;

  /** For each block of the IR, the label of the last LLVM block that it becomes. */
  private final Map<String, String> lastLabels = new HashMap<>();

  private final List<String> blocks = new ArrayList<>();
  private final List<String> traps = new ArrayList<>();
  private int checks;
  private int serial;
  private @Nullable Span commented;

  FunctionEmitter(ModuleContext context, IrFunction function, String symbol) {
    this.context = context;
    this.templates = context.templates;
    this.function = function;
    this.symbol = symbol;
    this.debug =
        context.debug == null ? null : new FunctionDebugInfo(context, context.debug, function);
  }

  String emit() {
    findLastLabels();
    List<String> heading = new ArrayList<>();
    comment(function.span(), heading);
    function.blocks().forEach(this::emit);
    heading.add(
        templates.render(
            "signature",
            symbol,
            function.traits().contains(IrFunction.Trait.EXPORTED),
            function.traits().contains(IrFunction.Trait.BORROWED),
            context.resultType(function.symbol().signature().result()),
            context.values.spell(function.parameters()),
            function.traits().contains(IrFunction.Trait.KEEPS_FRAMES),
            function.traits().contains(IrFunction.Trait.NOT_INLINED),
            function.traits().contains(IrFunction.Trait.IN_RAM),
            function.traits().contains(IrFunction.Trait.SCALAR),
            StackCheck.asksLlvmToProbe(context, function),
            context.debug == null ? null : context.debug.scope(function)));
    return templates.render(
        "function",
        context.marked(templates.render("lines", heading), function, function.span()),
        blocks,
        traps);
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
    List<String> parts = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    boolean checksStack = blocks.isEmpty() && StackCheck.isNeeded(context, function);
    for (Instruction instruction : block.instructions()) {
      if (checksStack && !(instruction.operation() instanceof Operation.Slot)) {
        checksStack = false;
        lines.add(StackCheck.ofFrame(context, function.span()));
      }
      if (debug != null && blocks.isEmpty()) {
        lines.addAll(debug.declarations(instruction));
      }
      List<String> own = new ArrayList<>();
      comment(instruction.span(), own);
      InstructionEmitter emitter =
          new InstructionEmitter(
              context,
              function,
              instruction,
              debug == null ? null : debug.place(instruction),
              ++serial,
              lastLabels);
      String printed = instruction.operation().accept(emitter);
      if (instruction.operation() instanceof Operation.Check check) {
        String passed = templates.render("passedLabel", ++checks);
        String failed = templates.render("failedLabel", check.fault().name(), checks);
        own.add(emitter.branch(passed, failed));
        lines.add(marked(own, instruction));
        parts.add(templates.render("block", label, lines));
        traps.add(marked(List.of(templates.render("block", failed, printed)), instruction));
        label = passed;
        lines = new ArrayList<>();
      } else {
        own.add(printed);
        lines.add(marked(own, instruction));
      }
    }
    parts.add(templates.render("block", label, lines));
    blocks.add(templates.render("lines", parts));
  }

  private String marked(List<String> lines, Instruction instruction) {
    return context.marked(
        lines.size() == 1 ? lines.get(0) : templates.render("lines", lines),
        instruction,
        instruction.span());
  }

  private void comment(Span span, List<String> lines) {
    if (commented == null || commented.file() != span.file() || commented.line() != span.line()) {
      commented = span;
      lines.add(
          templates.render(
              "sourceLine", span.line(), Names.comment(span.file().line(span.line()).strip())));
    }
  }
}

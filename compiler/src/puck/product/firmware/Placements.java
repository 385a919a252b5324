package puck.product.firmware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.host.SourceErrors;
import puck.ir.Access;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Value;
import puck.passes.Linker;
import puck.source.Span;
import puck.target.Board;

/** Moves the variables and procedures that a board file places. */
final class Placements {
  private final Layout layout;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Map<String, Board.Placement> waiting = new HashMap<>();

  /** The start-up code clears only the main RAM. */
  private final List<Value.Global> uncleared = new ArrayList<>();

  private Placements(Board board, Layout layout) {
    this.layout = layout;
    board
        .memory()
        .placements()
        .forEach(placement -> waiting.put(placement.name().text(), placement));
  }

  /** Throws {@link SourceErrors}. */
  static IrModule apply(Board board, IrModule program, Layout layout) {
    return board.memory().placements().isEmpty()
        ? program
        : new Placements(board, layout).apply(program);
  }

  /** They must stay visible, so that nothing is assumed about their first values. */
  static Stream<String> roots(Board board) {
    return board.memory().placements().stream().map(placement -> placement.name().text());
  }

  private IrModule apply(IrModule program) {
    List<GlobalVariable> globals = program.globals().stream().map(this::place).toList();
    List<IrFunction> functions = program.functions().stream().map(this::place).toList();
    List<String> names =
        Stream.concat(
                globals.stream().map(global -> global.symbol().name()),
                functions.stream().map(IrFunction::name))
            .toList();
    waiting.forEach(
        (name, placement) ->
            diagnostics.report(
                Diagnostic.of(placement.name(), BoardMessage.NOTHING_TO_PLACE, name)
                    .suggest(name, names)));
    SourceErrors.throwIfAny(diagnostics);
    return program
        .withContents(globals, program.descriptors(), functions)
        .mapFunctions(this::clearing);
  }

  private GlobalVariable place(GlobalVariable global) {
    Board.Placement placement = waiting.remove(global.symbol().name());
    if (placement == null || placement.place().equals(Board.RAM)) {
      return global;
    }
    Span name = placement.name();
    if (layout.hasPointers(global.symbol().content())) {
      diagnostics.error(name, BoardMessage.POINTERS_OUTSIDE, name.text(), placement.place());
    }
    if (!placement.place().equals(Board.NOINIT)) {
      uncleared.add(global.symbol());
    }
    return global.in("." + placement.place());
  }

  private IrFunction place(IrFunction function) {
    Board.Placement placement = waiting.remove(function.name());
    if (placement == null) {
      return function;
    }
    if (!placement.place().equals(Board.RAM)) {
      diagnostics.error(placement.name(), BoardMessage.CODE_PLACE);
    }
    return function.with(IrFunction.Trait.IN_RAM, true).with(IrFunction.Trait.NOT_INLINED, true);
  }

  private IrFunction clearing(IrFunction function) {
    return function.name().equals(Linker.ENTRY)
        ? Prologue.add(
            function,
            layout,
            code ->
                uncleared.forEach(global -> code.clear(global.content(), global, Access.UNTYPED)))
        : function;
  }
}

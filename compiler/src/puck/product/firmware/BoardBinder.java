package puck.product.firmware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TargetMessage;
import puck.host.SourceErrors;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Signature;
import puck.ir.Value;
import puck.source.Span;
import puck.target.Board;
import puck.target.Vectors;

/**
 * Finds the procedures that a board file names, and adds the tables through which they are called.
 */
final class BoardBinder {
  /** The runtime finds the board under this name; see board.h. */
  static final String ROOT = "puck_this_board";

  private final Board board;
  private final IrModule program;
  private final Layout layout;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<IrFunction> adapters = new ArrayList<>();

  private BoardBinder(Board board, IrModule program, Layout layout) {
    this.board = board;
    this.program = program;
    this.layout = layout;
  }

  static IrModule bind(Board board, IrModule program, Layout layout) {
    return new BoardBinder(board, program, layout).bind();
  }

  private IrModule bind() {
    List<Value.Constant> hooks = Stream.of(Board.Hook.values()).map(this::hook).toList();
    List<Value.Constant> vectors = vectors();
    SourceErrors.throwIfAny(diagnostics);

    GlobalVariable table =
        constant("puck_vectors", new IrType.Array(vectors.size(), IrType.PTR), vectors);
    List<Value.Constant> fields =
        Stream.concat(hooks.stream(), Stream.of(table.symbol(), Value.i32(vectors.size())))
            .toList();
    IrType type = new IrType.Struct("puck-board", fields.stream().map(Value::type).toList());
    return program.withContents(
        Stream.concat(program.globals().stream(), Stream.of(table, constant(ROOT, type, fields)))
            .toList(),
        program.descriptors(),
        Stream.concat(program.functions().stream(), adapters.stream()).toList());
  }

  private static GlobalVariable constant(String name, IrType type, List<Value.Constant> parts) {
    return new GlobalVariable(
        new Value.Global(name, type), new Value.Aggregate(type, parts), true, true);
  }

  private List<Value.Constant> vectors() {
    Vectors kind = Vectors.of(board.target());
    int length =
        board.handlers().keySet().stream()
            .map(slot -> slot + 1)
            .reduce(kind.leastSlots(), Math::max);
    List<Value.Constant> vectors = new ArrayList<>(Collections.nCopies(length, Value.NULL));
    if (kind == Vectors.CORTEX_M) {
      Collections.fill(vectors, runtime("puck_unexpected"));
      vectors.set(0, new Value.Global("puck_stack_top", IrType.I8));
      vectors.set(1, runtime("puck_reset"));
    }
    board
        .handlers()
        .forEach(
            (slot, name) ->
                find(name, signature -> fits(signature, 0, false), TargetMessage.BAD_HANDLER)
                    .ifPresent(handler -> vectors.set(slot, handler)));
    return vectors;
  }

  private static Value.Function runtime(String name) {
    return new Value.Function(name, new Signature(IrType.VOID, List.of()));
  }

  private Value.Constant hook(Board.Hook hook) {
    Span name = board.hooks().get(hook);
    if (name == null) {
      return Value.NULL;
    }
    Optional<Value.Function> procedure =
        switch (hook) {
          case CONSOLE ->
              find(name, signature -> fits(signature, 1, false), TargetMessage.BAD_CONSOLE);
          case INPUT -> find(name, signature -> fits(signature, 0, true), TargetMessage.BAD_INPUT);
          case TRAP ->
              find(name, signature -> fits(signature, 1, false), TargetMessage.BAD_TRAP_HANDLER);
        };
    return procedure.<Value.Constant>map(found -> adapt(hook, found, name)).orElse(Value.NULL);
  }

  private Optional<Value.Function> find(
      Span name, Predicate<Signature> suitable, TargetMessage otherwise) {
    Optional<IrFunction> found =
        program.functions().stream()
            .filter(function -> function.name().equals(name.text()))
            .findFirst();
    if (found.isEmpty()) {
      diagnostics.report(
          Diagnostic.of(name, TargetMessage.NO_PROCEDURE, name.text())
              .suggest(name.text(), program.functions().stream().map(IrFunction::name).toList()));
    } else if (!suitable.test(found.get().symbol().signature())) {
      diagnostics.report(
          Diagnostic.of(name, otherwise)
              .note(found.get().span(), TargetMessage.DECLARED_HERE, name.text()));
      return Optional.empty();
    }
    return found.map(IrFunction::symbol);
  }

  private static boolean fits(Signature signature, int parameters, boolean returns) {
    return signature.parameters().size() == parameters
        && signature.parameters().stream().allMatch(BoardBinder::isOrdinal)
        && (returns ? isOrdinal(signature.result()) : signature.result().equals(IrType.VOID));
  }

  private static boolean isOrdinal(IrType type) {
    return type instanceof IrType.Int integer && integer.bits() >= Byte.SIZE;
  }

  /** The runtime passes 32 bits, whatever width the procedure has chosen. */
  private Value.Function adapt(Board.Hook hook, Value.Function procedure, Span name) {
    IrType result = procedure.signature().result();
    FunctionBuilder code =
        new FunctionBuilder(
            "board-" + hook.name().toLowerCase(Locale.ROOT),
            hook == Board.Hook.INPUT ? IrType.I32 : IrType.VOID,
            name,
            layout);
    if (hook == Board.Hook.INPUT) {
      code.returnValue(
          code.resize(
              code.call(result, procedure, List.of()), IrType.I32, !result.equals(IrType.I8)));
    } else {
      Value value =
          code.resize(
              code.parameter("value", IrType.I32), procedure.signature().parameters().get(0), true);
      code.call(result, procedure, List.of(value));
      code.returnVoid();
    }
    IrFunction adapter = code.finish(false);
    adapters.add(adapter);
    return adapter.symbol();
  }
}

package puck.product.firmware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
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
import puck.ir.Operator;
import puck.ir.Signature;
import puck.ir.Value;
import puck.passes.Linker;
import puck.product.firmware.Procedures.Procedure;
import puck.source.Span;
import puck.target.Board;
import puck.target.Vectors;

/** Finds the procedures that a board file names, and adds what board.h calls generated. */
public final class BoardBinder {
  static final String VECTORS = "puck_vectors";
  static final String CONSOLE = "puck_board_console";
  private static final String INPUT = "puck_board_input";
  private static final String TRAP = "puck_board_trap";
  private static final String VECTOR_COUNT = "puck_vector_count";
  private static final String TRAP_RUNS_FIRST = "puck_board_trap_runs_first";
  private static final String STORES_POINTERS = "puck_handlers_store_pointers";

  /** What the runtime refers to. The linker drops those that it does not need. */
  public static final Set<String> ROOTS =
      Set.of(
          Linker.ENTRY,
          VECTORS,
          VECTOR_COUNT,
          CONSOLE,
          INPUT,
          TRAP,
          TRAP_RUNS_FIRST,
          STORES_POINTERS);

  private static final Signature PLAIN = new Signature(IrType.VOID, List.of());

  private final Board board;
  private final IrModule program;
  private final Procedures procedures;
  private final Layout layout;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<IrFunction> adapters = new ArrayList<>();
  private final List<GlobalVariable> tables = new ArrayList<>();

  public BoardBinder(Board board, IrModule program, Procedures procedures, Layout layout) {
    this.board = board;
    this.program = program;
    this.procedures = procedures;
    this.layout = layout;
  }

  /**
   * The program with its tables. Throws {@link SourceErrors}.
   *
   * @param linksC whether it has C files or libraries
   */
  public IrModule bind(boolean linksC) {
    bindConsole();
    bindInput();
    bindTrap();
    boolean isLibrary = board.is(Board.Mode.LIBRARY);
    Map<Integer, Value.Function> handlers = isLibrary ? Map.of() : handlers();
    SourceErrors.throwIfAny(diagnostics);
    if (!isLibrary) {
      addVectors(handlers);
    }
    addFlag(
        STORES_POINTERS,
        isLibrary
            || !procedures.areWhole()
            || HandlerEffects.storePointers(program, handlers.values(), layout));
    Set<Value> inTable = new HashSet<>(handlers.values());
    Stream<IrFunction> functions =
        program.functions().stream()
            .map(
                function ->
                    inTable.contains(function.symbol())
                        ? function.with(IrFunction.Trait.HANDLER, true)
                        : function)
            .map(
                function ->
                    !isLibrary && function.name().equals(Linker.ENTRY)
                        ? prepared(function, linksC)
                        : function);
    return program.withContents(
        Stream.concat(program.globals().stream(), tables.stream()).toList(),
        program.descriptors(),
        Stream.concat(functions, adapters.stream()).toList());
  }

  /** A Cortex-M that has just been reset looks for its vectors at address 0 by itself. */
  private IrFunction prepared(IrFunction entry, boolean linksC) {
    boolean isReady =
        Vectors.of(board.target()) == Vectors.CORTEX_M
            && board.memory().flash().origin() == 0
            && board.memory().linkerScript() == null
            && board.memory().boot() == null;
    return Prologue.add(
        entry,
        layout,
        code -> {
          if (!isReady) {
            code.callRuntime(IrType.VOID, "puck_cpu_start");
          }
          if (linksC) {
            code.callRuntime(IrType.VOID, "puck_construct");
          }
        });
  }

  private Map<Integer, Value.Function> handlers() {
    Map<Integer, Value.Function> found = new TreeMap<>();
    board
        .drivers()
        .handlers()
        .forEach(
            (slot, handler) -> {
              if (!handler.optional() || procedures.named(handler.name().text()) != null) {
                find(handler.name(), PLAIN, PLAIN::equals, TargetMessage.BAD_HANDLER)
                    .ifPresent(procedure -> found.put(slot, procedure.symbol()));
              }
            });
    return found;
  }

  private void addVectors(Map<Integer, Value.Function> handlers) {
    Vectors kind = Vectors.of(board.target());
    int length =
        handlers.keySet().stream()
            .map(slot -> slot + 1)
            .reduce(Math.max(1, kind.leastSlots(board.is(Board.Mode.TRAP_CODES))), Math::max);
    List<Value.Constant> vectors = new ArrayList<>(Collections.nCopies(length, Value.NULL));
    if (kind == Vectors.CORTEX_M) {
      Collections.fill(vectors, new Value.Function("puck_unexpected", PLAIN));
      vectors.set(0, new Value.Global("puck_stack_top", IrType.I8));
      vectors.set(1, new Value.Function("puck_reset", PLAIN));
    }
    handlers.forEach(vectors::set);
    addConstant(VECTORS, new Value.Aggregate(new IrType.Array(length, IrType.PTR), vectors));
    addConstant(VECTOR_COUNT, Value.i32(length));
  }

  private void addFlag(String name, boolean value) {
    addConstant(name, Value.integer(IrType.I8, value ? 1 : 0));
  }

  private void addConstant(String name, Value.Constant value) {
    tables.add(new GlobalVariable(new Value.Global(name, value.type()), value, true, true));
  }

  /** The runtime passes 32 bits, whatever width the procedure has chosen. */
  private void bindConsole() {
    hook(Board.Hook.CONSOLE)
        .flatMap(
            name ->
                find(
                    name,
                    new Signature(IrType.VOID, List.of(IrType.I32)),
                    BoardBinder::takesOrdinal,
                    TargetMessage.BAD_CONSOLE))
        .ifPresent(
            console -> {
              FunctionBuilder code = adapter(CONSOLE, IrType.VOID, console);
              Value bits = code.parameter("byte", IrType.I32);
              pass(code, console, code.binary(Operator.AND, bits, Value.i32(0xFF)));
            });
  }

  private void bindInput() {
    hook(Board.Hook.INPUT)
        .flatMap(
            name ->
                find(
                    name,
                    new Signature(IrType.I32, List.of()),
                    signature -> signature.parameters().isEmpty() && isOrdinal(signature.result()),
                    TargetMessage.BAD_INPUT))
        .ifPresent(
            input -> {
              FunctionBuilder code = adapter(INPUT, IrType.I32, input);
              IrType result = input.symbol().signature().result();
              code.returnValue(
                  code.resize(
                      code.call(result, input.symbol(), List.of()),
                      IrType.I32,
                      !result.equals(IrType.I8)));
              adapters.add(code.finish(true));
            });
  }

  private void bindTrap() {
    Span name = board.drivers().hooks().get(Board.Hook.TRAP);
    Procedure trap =
        name == null
            ? null
            : find(
                    name,
                    new Signature(IrType.VOID, List.of(IrType.I32)),
                    signature -> takesOrdinal(signature) || Procedures.hasTextSignature(signature),
                    TargetMessage.BAD_TRAP_HANDLER)
                .orElse(null);
    boolean takesTexts = trap != null && !takesOrdinal(trap.symbol().signature());
    addFlag(TRAP_RUNS_FIRST, takesTexts || trap == null);
    if (name == null || trap == null) {
      return;
    }
    FunctionBuilder code = adapter(TRAP, IrType.VOID, trap);
    Value status = code.parameter("status", IrType.I32);
    List<Value> texts =
        List.of(
            code.parameter("cause", IrType.PTR),
            code.parameter("causeRoom", IrType.I32),
            code.parameter("place", IrType.PTR),
            code.parameter("placeRoom", IrType.I32));
    if (!takesTexts) {
      pass(code, trap, status);
    } else if (!trap.takesTexts()) {
      diagnostics.error(name, BoardMessage.WIDE_TRAP_TEXTS);
    } else if (board.is(Board.Mode.TRAP_CODES)) {
      diagnostics.error(name, BoardMessage.TRAP_TEXTS);
    } else {
      code.call(IrType.VOID, trap.symbol(), texts);
      code.returnVoid();
      adapters.add(code.finish(true));
    }
  }

  private Optional<Span> hook(Board.Hook hook) {
    return Optional.ofNullable(board.drivers().hooks().get(hook));
  }

  private FunctionBuilder adapter(String name, IrType result, Procedure procedure) {
    return new FunctionBuilder(
        name, result, Objects.requireNonNullElse(procedure.declaration(), program.span()), layout);
  }

  private void pass(FunctionBuilder code, Procedure procedure, Value value) {
    IrType wanted = procedure.symbol().signature().parameters().get(0);
    code.call(IrType.VOID, procedure.symbol(), List.of(code.resize(value, wanted, true)));
    code.returnVoid();
    adapters.add(code.finish(true));
  }

  /** A name without a module is that of a C function, which is taken to have the usual heading. */
  private Optional<Procedure> find(
      Span name, Signature usual, Predicate<Signature> suitable, TargetMessage otherwise) {
    Procedure found = procedures.named(name.text());
    if (found == null && !name.text().contains(".")) {
      return Optional.of(new Procedure(new Value.Function(name.text(), usual), name, false));
    }
    if (found == null) {
      diagnostics.report(
          Diagnostic.of(name, TargetMessage.NO_PROCEDURE, name.text())
              .suggest(name.text(), procedures.names().stream().sorted().toList()));
    } else if (!suitable.test(found.symbol().signature())) {
      Diagnostic error = Diagnostic.of(name, otherwise);
      diagnostics.report(
          found.declaration() == null
              ? error
              : error.note(found.declaration(), TargetMessage.DECLARED_HERE, name.text()));
      return Optional.empty();
    }
    return Optional.ofNullable(found);
  }

  private static boolean takesOrdinal(Signature signature) {
    return signature.parameters().size() == 1
        && isOrdinal(signature.parameters().get(0))
        && signature.result().equals(IrType.VOID);
  }

  private static boolean isOrdinal(IrType type) {
    return type instanceof IrType.Int integer && integer.bits() >= Byte.SIZE;
  }
}

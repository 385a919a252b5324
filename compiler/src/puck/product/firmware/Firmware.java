package puck.product.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.host.FileStamp;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;
import puck.pipeline.Pipeline;
import puck.pipeline.Product;
import puck.pipeline.SeparateCompiler;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.target.Board;
import puck.toolchain.ObjectCode;

/** A program for a board. */
public record Firmware(Compilation compilation, Board board) implements Product {
  /** Builds it, and writes it in the form that the name asks for. */
  public void write(Path name, boolean listsSizes) {
    OutputFile file = compilation.output(name);
    Path linked = new Pipeline(compilation, this).build();
    boardLink().write(linked, file, name);
    if (listsSizes) {
      Map<String, String> names =
          units().stream()
              .collect(
                  Collectors.toMap(
                      unit -> String.valueOf(unit.file().path().getFileName()),
                      Unit::name,
                      (first, last) -> last));
      boardLink().listSizes(linked, names);
    }
  }

  /** What a library for C needs of its board. The stack is then C's to watch. */
  public static IrModule forLibrary(Compilation compilation, Board board, IrModule linked) {
    return new Firmware(compilation, board)
        .bind(linked)
        .mapFunctions(function -> function.with(IrFunction.Trait.STACK_ASSURED, true));
  }

  /** A linker script of the user's can include files that change unseen. */
  @Override
  public String identity() {
    return String.join(
        " ",
        "firmware",
        String.valueOf(compilation.program().command()),
        board.file().name(),
        board.texts().stream().map(SourceFile::text).collect(Collectors.joining("\0")),
        board.modes().toString(),
        Boolean.toString(compilation.linker().hasC()),
        board.memory().linkerScript() == null
            ? FileStamp.of(boardLink().script()).state()
            : UUID.randomUUID().toString());
  }

  @Override
  public List<Unit> units() {
    return compilation.program().units();
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    return bind(Linker.link(modules, compilation.program().command(), compilation.layout()));
  }

  private IrModule bind(IrModule linked) {
    Layout layout = compilation.layout();
    Procedures procedures = Procedures.of(linked, compilation.program().frontend().oberonModules());
    return Placements.apply(
        board,
        new BoardBinder(board, linked, procedures, layout).bind(compilation.linker().hasC()),
        layout);
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(
        Stream.concat(BoardBinder.ROOTS.stream(), Placements.roots(board))
            .collect(Collectors.toSet()));
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public IrModule finish(IrModule code) {
    return board.is(Board.Mode.TRAP_CODES) ? TrapNumbering.run(code, compilation.layout()) : code;
  }

  @Override
  public List<String> compilerFlags() {
    return SeparateCompiler.flags(board.target());
  }

  @Override
  public Path link(ObjectCode code) {
    return boardLink().link(compilation.linker(), code);
  }

  private BoardLink boardLink() {
    return new BoardLink(board, compilation.host());
  }
}

package puck.product.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.c.CExports;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.Product;
import puck.pipeline.SeparateCompiler;
import puck.product.firmware.Firmware;
import puck.program.Unit;
import puck.target.Board;
import puck.toolchain.ObjectCode;

/**
 * The machine code of a library, with the functions that C calls.
 *
 * @param sharedName of the file, or null for a static library
 */
record LibraryCode(
    Compilation compilation, List<CExports.Procedure> procedures, @Nullable String sharedName)
    implements Product {
  @Override
  public String identity() {
    Board board = board();
    return "library "
        + compilation.program().command()
        + " "
        + exports()
        + (board == null ? "" : " " + new Firmware(compilation, board).identity());
  }

  @Override
  public List<Unit> units() {
    return compilation.program().units();
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    Layout layout = compilation.layout();
    IrModule linked = Linker.link(modules, compilation.program().command(), layout);
    Stream<IrFunction> entries =
        procedures.stream().map(procedure -> procedure.started().define(layout));
    Board board = board();
    if (board != null) {
      // C may call any of them from an interrupt.
      entries = entries.map(entry -> entry.with(IrFunction.Trait.HANDLER, true));
    }
    IrModule whole =
        linked.withContents(
            linked.globals(),
            linked.descriptors(),
            Stream.concat(linked.functions().stream(), entries).toList());
    return board == null ? whole : Firmware.forLibrary(compilation, board, whole);
  }

  @Override
  public Optional<Set<String>> roots() {
    Board board = board();
    Set<String> runtimes =
        board == null
            ? Set.of(Linker.ENTRY)
            : new Firmware(compilation, board).roots().orElseThrow();
    return Optional.of(
        Stream.concat(runtimes.stream(), exports().stream()).collect(Collectors.toSet()));
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public List<String> compilerFlags() {
    return board() == null ? List.of("-fPIC") : SeparateCompiler.SECTIONS;
  }

  @Override
  public Path link(ObjectCode code) {
    return sharedName == null
        ? compilation.linker().staticLibrary(code)
        : compilation.linker().sharedLibrary(code, sharedName, exports());
  }

  private @Nullable Board board() {
    return compilation.options().link().board();
  }

  private List<String> exports() {
    return procedures.stream().map(CExports.Procedure::name).toList();
  }
}

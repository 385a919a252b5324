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
import puck.program.Unit;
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
    return "library " + compilation.program().command() + " " + exports();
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
    return linked.withContents(
        linked.globals(),
        linked.descriptors(),
        Stream.concat(linked.functions().stream(), entries).toList());
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(
        Stream.concat(Stream.of(Linker.ENTRY), exports().stream()).collect(Collectors.toSet()));
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public List<String> compilerFlags() {
    return List.of("-fPIC");
  }

  @Override
  public Path link(ObjectCode code) {
    return sharedName == null
        ? compilation.linker().staticLibrary(code)
        : compilation.linker().sharedLibrary(code, sharedName, exports());
  }

  private List<String> exports() {
    return procedures.stream().map(CExports.Procedure::name).toList();
  }
}

package puck.product.executable;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.ir.IrModule;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.Product;
import puck.product.loadable.Loadables;
import puck.program.Unit;
import puck.toolchain.ObjectCode;

/** A program for an operating system, all of whose modules are known. */
public record Executable(Compilation compilation) implements Product {
  /** This product, or an {@link OpenExecutable} if the program can reach the loader. */
  public static Product of(Compilation compilation) {
    Executable closed = new Executable(compilation);
    return Loadables.reachesLoader(compilation, closed)
        ? new OpenExecutable(compilation, new Loadables(compilation))
        : closed;
  }

  @Override
  public String identity() {
    return "executable " + compilation.program().command();
  }

  @Override
  public List<Unit> units() {
    return compilation.program().units();
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    return Linker.link(modules, compilation.program().command(), compilation.layout());
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(Set.of(Linker.ENTRY));
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public Cut finestCut() {
    return Cut.UNITS;
  }

  @Override
  public Path link(ObjectCode code) {
    return compilation.linker().program(code, false);
  }
}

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

/**
 * A program that loads modules or uses reflection. Each module has a table of all that it exports.
 */
record OpenExecutable(Compilation compilation, Loadables loadables) implements Product {
  @Override
  public String identity() {
    return "open executable " + compilation.program().command();
  }

  @Override
  public List<Unit> units() {
    return compilation.program().units();
  }

  @Override
  public IrModule complete(Unit unit, IrModule code) {
    return loadables.describe(unit, code, table(code));
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    return Linker.linkOpen(
        modules,
        modules.stream().map(OpenExecutable::table).toList(),
        compilation.program().command(),
        compilation.layout());
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(Set.of(Linker.ENTRY));
  }

  @Override
  public boolean isClosed() {
    return false;
  }

  @Override
  public Cut finestCut() {
    return Cut.UNITS;
  }

  @Override
  public Path link(ObjectCode code) {
    return compilation.linker().program(code, true);
  }

  private static String table(IrModule module) {
    return module.name() + "-interface";
  }
}

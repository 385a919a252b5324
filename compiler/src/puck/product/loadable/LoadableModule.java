package puck.product.loadable;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.ir.IrModule;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.Product;
import puck.program.OberonModule;
import puck.program.Unit;
import puck.toolchain.ObjectCode;

/** The machine code of one loadable module. */
record LoadableModule(Compilation compilation, Loadables loadables, OberonModule module)
    implements Product {
  /** The one symbol that it defines. */
  private static final String INTERFACE = "puck_interface";

  @Override
  public String identity() {
    return "loadable " + module.key();
  }

  @Override
  public List<Unit> units() {
    return List.of(module.unit());
  }

  @Override
  public IrModule complete(Unit unit, IrModule code) {
    return loadables.describe(unit, code, INTERFACE);
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    return Linker.open(modules.get(0));
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(Set.of(INTERFACE));
  }

  @Override
  public boolean isClosed() {
    return false;
  }

  @Override
  public boolean isStored() {
    return true;
  }

  @Override
  public List<String> compilerFlags() {
    return List.of("-fPIC");
  }

  @Override
  public Path link(ObjectCode code) {
    return compilation.linker().loadable(code, INTERFACE);
  }
}

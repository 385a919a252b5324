package puck.pipeline;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import puck.ir.IrModule;
import puck.passes.Internalizer;
import puck.program.Unit;
import puck.toolchain.ObjectCode;

/** The way from a checked program to any {@link Product}. */
public final class Pipeline {
  private final Compilation compilation;
  private final Stages stages;
  private final Product product;

  public Pipeline(Compilation compilation, Product product) {
    this.compilation = compilation;
    this.stages = new Stages(compilation);
    this.product = product;
  }

  /** Gives a file in the cache. If no source has changed, nothing is even lowered. */
  public Path build() {
    return product.link(new ObjectCode(identity(), this::objects));
  }

  private List<Path> objects() {
    if (product.finestCut() == Product.Cut.UNITS
        && compilation.target().system().forgivesDeadCode()
        && !compilation.options().code().optimizes()
        && compilation.instrument() == null) {
      return new SeparateCompiler(compilation).objects(product);
    }
    List<IrModule> parts = stages.cut(optimized(), product.finestCut());
    return stages.compile(parts, product);
  }

  /** The whole code, as it goes to LLVM. */
  public IrModule optimized() {
    return product.finish(stages.optimize(reachable(), product.isClosed()));
  }

  /** The whole code before the passes. */
  public IrModule reachable() {
    Iterator<IrModule> code = stages.lowerOrRecall(product.units()).iterator();
    List<IrModule> modules =
        product.units().stream()
            .map(unit -> product.complete(unit, instrumented(unit, code.next())))
            .toList();
    IrModule joined = product.join(modules);
    return product
        .roots()
        .map(roots -> Internalizer.run(joined, roots, compilation.layout()))
        .orElse(joined);
  }

  /** All that the code depends on. */
  public String identity() {
    Instrument instrument = compilation.instrument();
    return compilation.fingerprints().program()
        + " "
        + product.identity()
        + (instrument == null ? "" : " " + instrument.identity());
  }

  private IrModule instrumented(Unit unit, IrModule code) {
    Instrument instrument = compilation.instrument();
    return instrument == null ? code : stages.verify(instrument.apply(unit, code));
  }
}

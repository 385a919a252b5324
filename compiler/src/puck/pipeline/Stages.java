package puck.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.host.Stage;
import puck.ir.IrModule;
import puck.ir.Origins;
import puck.ir.Verifier;
import puck.llvm.EmitOptions;
import puck.llvm.LlvmEmitter;
import puck.llvm.Templates;
import puck.passes.CheckDropper;
import puck.passes.Optimizer;
import puck.passes.Partitioner;
import puck.program.Unit;
import puck.toolchain.CodeOptions;
import puck.toolchain.ObjectCompiler;

/** Each step of the {@link Pipeline} by itself. Whatever makes IR has it verified. */
public final class Stages {
  private final Compilation compilation;
  private final Host host;
  private final CodeOptions options;

  public Stages(Compilation compilation) {
    this.compilation = compilation;
    this.host = compilation.host();
    this.options = compilation.options().code();
  }

  public IrModule lower(Unit unit) {
    return lower(List.of(unit), (same, code) -> code).get(0);
  }

  List<IrModule> lower(List<Unit> units, BiFunction<Unit, IrModule, IrModule> complete) {
    Unit.Extras extras = new Unit.Extras(options.debug(), options.checkOverflow());
    List<IrModule> modules =
        units.stream()
            .map(unit -> host.job().during(Stage.LOWER, () -> unit.lower().apply(extras)))
            .toList();
    compilation.program().throwIfErrors();
    return IntStream.range(0, units.size())
        .mapToObj(
            i ->
                verify(
                    complete.apply(
                        units.get(i),
                        options.checks() ? modules.get(i) : CheckDropper.run(modules.get(i)))))
        .toList();
  }

  IrModule optimize(IrModule code, boolean closedWorld) {
    Optimizer.Goals goals =
        new Optimizer.Goals(closedWorld, Set.of("2", "3").contains(options.optimization()));
    return verify(
        options.optimizes()
            ? host.job()
                .during(Stage.PASSES, () -> Optimizer.run(code, compilation.layout(), goals))
            : code);
  }

  /** -O3 asks for the best code at any price, and -g for one description of each module. */
  List<IrModule> cut(IrModule code, Product.Cut finest) {
    return finest == Product.Cut.WHOLE || options.debug() || options.optimization().equals("3")
        ? List.of(code)
        : Partitioner.run(code, Partitioner.USUAL_LIMIT);
  }

  /** Emits and compiles the parts side by side. */
  List<Path> compile(List<IrModule> parts, Product product) {
    ObjectCompiler compiler = compiler(product.compilerFlags());
    if (compilation.options().verbose()
        && parts.size() == 1
        && product.finestCut() != Product.Cut.WHOLE) {
      // One command then compiles and links, and can be run again by hand.
      return List.of(
          compiler.source(new ObjectCompiler.Code("program", emit(parts.get(0), true, null))));
    }
    return host.job().inParallel(parts, part -> compiler.compile(code(part)));
  }

  ObjectCompiler compiler(List<String> flags) {
    return new ObjectCompiler(compilation.options().toolchain(host), options, flags);
  }

  /** Line tables let traps print a call stack. */
  ObjectCompiler.Code code(IrModule module) {
    return new ObjectCompiler.Code(module.name(), emit(module, true, null));
  }

  /**
   * The text of a .ll file.
   *
   * @param lineTables whether to add them even without -g
   * @param origins marks each function and instruction, unless it is null
   */
  public String emit(IrModule module, boolean lineTables, @Nullable Origins origins) {
    String directory = options.debug() ? host.directory().toString() : lineTables ? "" : null;
    EmitOptions how =
        new EmitOptions(
            compilation.target(),
            directory,
            options.optimization().equals("s"),
            options.debug() && !options.optimizes());
    return host.job()
        .during(Stage.EMIT, () -> LlvmEmitter.emit(templates(host), module, how, origins));
  }

  /** The same after LLVM's passes. */
  public String emitOptimized(IrModule module) {
    return compiler(List.of())
        .optimize(new ObjectCompiler.Code("program", emit(module, false, null)));
  }

  static Templates templates(Host host) {
    return host.memo().get(Templates.class, "", List.of(), Templates::new);
  }

  private IrModule verify(IrModule module) {
    return host.job().during(Stage.VERIFY, () -> Verifier.verify(module));
  }
}

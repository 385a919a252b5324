package puck.pipeline;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.host.Stage;
import puck.ir.IrModule;
import puck.ir.Origins;
import puck.ir.Verifier;
import puck.ir.c.CVariables;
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
  private record Emitted(String digest) {}

  private final Compilation compilation;
  private final Host host;
  private final CodeOptions options;

  public Stages(Compilation compilation) {
    this.compilation = compilation;
    this.host = compilation.host();
    this.options = compilation.options().code();
  }

  public IrModule lower(Unit unit) {
    return lowerOrRecall(List.of(unit)).get(0);
  }

  /** For the whole of a program. Only what has changed is lowered again. */
  List<IrModule> lowerOrRecall(List<Unit> units) {
    List<Optional<IrModule>> known =
        units.stream()
            .map(unit -> host.memo().find(IrModule.class, slot(unit), key(unit)))
            .toList();
    Iterator<IrModule> fresh =
        lower(
                IntStream.range(0, units.size())
                    .filter(i -> known.get(i).isEmpty())
                    .mapToObj(units::get)
                    .toList())
            .iterator();
    List<IrModule> modules = known.stream().map(module -> module.orElseGet(fresh::next)).toList();
    // Debug information has types that are told apart by identity.
    for (int i = 0; i < units.size() && !options.debug(); i++) {
      host.memo().keep(IrModule.class, slot(units.get(i)), key(units.get(i)), modules.get(i));
    }
    return modules;
  }

  private static List<Object> slot(Unit unit) {
    return List.of(unit.file().path(), unit.name());
  }

  private List<Object> key(Unit unit) {
    return List.of(unit.file(), compilation.fingerprints().unit(unit));
  }

  List<IrModule> lower(List<Unit> units) {
    Unit.Extras extras = new Unit.Extras(options.debug(), options.checkOverflow());
    List<IrModule> modules =
        units.stream()
            .map(unit -> host.job().during(Stage.LOWER, () -> unit.lower().apply(extras)))
            .toList();
    compilation.program().throwIfErrors();
    List<String> threadLocals = compilation.fingerprints().threadLocals();
    return host.job()
        .inParallel(
            modules,
            module ->
                verify(
                    CVariables.withThreadLocals(
                        options.checks() ? module : CheckDropper.run(module), threadLocals)));
  }

  IrModule optimize(IrModule code, boolean closedWorld) {
    Optimizer.Goals goals =
        new Optimizer.Goals(closedWorld, Set.of("2", "3").contains(options.optimization()));
    return verify(
        options.optimizes()
            ? host.job()
                .during(
                    Stage.PASSES,
                    () ->
                        Optimizer.run(
                            code, compilation.layout(), goals, host.job()::checkCancelled))
            : code);
  }

  /** -O3 asks for the best code at any price, and -g for one description of each module. */
  List<IrModule> cut(IrModule code, Product.Cut finest) {
    if (finest == Product.Cut.WHOLE || options.debug() || options.optimization().equals("3")) {
      return List.of(code);
    }
    return options.optimizes()
        ? Partitioner.run(code, Partitioner.USUAL_LIMIT)
        : Partitioner.runUnoptimized(code);
  }

  /** Emits and compiles the parts side by side. */
  List<Path> compile(List<IrModule> parts, Product product) {
    ObjectCompiler compiler = compiler(product.compilerFlags());
    if (compilation.options().verbose()
        && parts.size() == 1
        && product.finestCut() != Product.Cut.WHOLE) {
      // One command then compiles and links, and can be run again by hand.
      return List.of(
          compiler.source(
              new ObjectCompiler.Code(
                  "program", emit(parts.get(0), true, product.isStored(), null))));
    }
    return host.job()
        .inParallel(
            IntStream.range(0, parts.size()).boxed().toList(),
            i ->
                compile(
                    parts.get(i), List.of(product.identity(), i), product.isStored(), compiler));
  }

  /** A part that is just what it was in the last build is not even emitted. */
  private Path compile(IrModule part, List<Object> place, boolean stored, ObjectCompiler compiler) {
    List<Object> slot = List.of(part.span().file().path(), place);
    List<Object> inputs = List.of(options, compilation.target(), part);
    Optional<Path> known =
        host.memo().find(Emitted.class, slot, inputs).flatMap(text -> compiler.find(text.digest));
    if (known.isPresent()) {
      return known.get();
    }
    ObjectCompiler.Code code = new ObjectCompiler.Code(part.name(), emit(part, true, stored, null));
    if (!options.debug()) {
      host.memo().keep(Emitted.class, slot, inputs, new Emitted(code.digest()));
    }
    return compiler.compile(code);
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
    return emit(module, lineTables, false, origins);
  }

  private String emit(
      IrModule module, boolean lineTables, boolean stored, @Nullable Origins origins) {
    String directory = options.debug() ? host.directory().toString() : lineTables ? "" : null;
    EmitOptions how =
        new EmitOptions(
            compilation.target(),
            directory,
            options.optimization().equals("s"),
            options.debug() && !options.optimizes(),
            stored);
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

  IrModule verify(IrModule module) {
    return host.job().during(Stage.VERIFY, () -> Verifier.verify(module));
  }
}

package puck.product.loadable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Value;
import puck.oberon.loading.Interfaces;
import puck.oberon.tree.CheckedModule;
import puck.pipeline.Compilation;
import puck.pipeline.Pipeline;
import puck.pipeline.Product;
import puck.pipeline.Stages;
import puck.program.Language;
import puck.program.OberonModule;
import puck.program.Unit;

/**
 * Makes the tables of a program that can load modules, and the files of the modules that it loads.
 */
public final class Loadables {
  /** See modules.h. */
  private static final String LOADER = "puck_modules_";

  private static final String OPEN = "open";

  private final Compilation compilation;
  private final Map<String, OberonModule> modules = new LinkedHashMap<>();
  private final IdentityHashMap<Unit, OberonModule> byUnit = new IdentityHashMap<>();
  private final Interfaces interfaces;

  public Loadables(Compilation compilation) {
    if (compilation.target().isBareMetal()) {
      throw BuildFailure.usage(EnvironmentMessage.CANNOT_LOAD_ON, compilation.target().name());
    }
    Map<String, CheckedModule> checked = new LinkedHashMap<>();
    for (OberonModule module : compilation.program().frontend().oberonModules()) {
      modules.put(module.key(), module);
      byUnit.put(module.unit(), module);
      checked.put(module.key(), module.checked());
    }
    this.compilation = compilation;
    this.interfaces = new Interfaces(checked, compilation.target());
  }

  /** Only a program that declares the loader must be lowered to find out whether it uses it. */
  public static boolean reachesLoader(Compilation compilation, Product product) {
    if (product.units().stream().noneMatch(unit -> unit.file().text().contains(LOADER))) {
      return false;
    }
    Pipeline pipeline = new Pipeline(compilation, product);
    Path answer =
        new Cache(compilation.host())
            .entry(
                "reach",
                List.of(pipeline.identity()),
                folder -> {
                  if (usesLoader(pipeline.reachable())) {
                    Files.createFile(folder.resolve(OPEN));
                  }
                });
    return Files.exists(answer.resolve(OPEN));
  }

  /** Whether a program, without its unreachable parts, uses the loader or its tables. */
  private static boolean usesLoader(IrModule program) {
    return program.functions().stream()
        .flatMap(IrFunction::instructions)
        .flatMap(instruction -> instruction.operands().stream())
        .anyMatch(
            operand ->
                operand instanceof Value.Function function && function.name().startsWith(LOADER));
  }

  /** Whether the failure of a link says that the program needs the loader. */
  public static boolean isMissedIn(String complaint) {
    return Pattern.compile("undefined (symbol:|reference to) .?" + LOADER)
        .matcher(complaint)
        .find();
  }

  /** The keys of the named modules, for {@link #file}. */
  public static List<String> namedModules(Compilation compilation) {
    compilation.requireSystem("a loadable module");
    if (!compilation.target().system().loadsModules()) {
      throw BuildFailure.usage(EnvironmentMessage.NO_LOADER_ON, compilation.target().name());
    }
    if (compilation.program().roots().language() == Language.PASCAL) {
      throw BuildFailure.usage(EnvironmentMessage.PASCAL_NOT_LOADABLE);
    }
    return compilation.program().named().map(OberonModule::key).toList();
  }

  /**
   * Adds a module's tables to its code, and exports the one of this name, which leads to all
   * others.
   */
  public IrModule describe(Unit unit, IrModule code, String table) {
    IrModule described =
        interfaces.describe(Objects.requireNonNull(byUnit.get(unit)).checked(), code, table);
    return described.withContents(
        described.globals().stream()
            .map(
                global -> global.symbol().name().equals(table) ? global.withExported(true) : global)
            .toList(),
        described.descriptors(),
        described.functions());
  }

  /**
   * The file of a loadable module.
   *
   * @param complete whether it carries the imports that have no files of their own
   */
  public byte[] file(String key, boolean complete) {
    ModuleFile file = new ModuleFile();
    Set<String> seen = new HashSet<>(Set.of(key));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      OberonModule module = module(pending.remove());
      IrModule code = new Stages(compilation).lower(module.unit());
      List<String> imports = interfaces.imports(module.checked());
      file.add(
          module.key(),
          read(new Pipeline(compilation, new LoadableModule(compilation, this, module)).build()),
          imports,
          interfaces.needed(module.syntax(), module.checked(), code));
      imports.stream()
          .filter(imported -> complete && module(imported).isCarried() && seen.add(imported))
          .forEach(pending::add);
    }
    return file.finish();
  }

  private OberonModule module(String key) {
    return Objects.requireNonNull(modules.get(key));
  }

  private static byte[] read(Path image) {
    try {
      return Files.readAllBytes(image);
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, image, BuildFailure.reason(problem));
    }
  }
}

package puck.product.loadable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Value;
import puck.oberon.loading.Interfaces;
import puck.oberon.tree.CheckedModule;
import puck.passes.Internalizer;
import puck.passes.Linker;
import puck.program.OberonModule;
import puck.program.Unit;

/** Makes the code of a program that can load modules, and that of the modules that it loads. */
public final class Loadables {
  /** The one symbol that the image of a loadable module defines. */
  private static final String INTERFACE = "puck_interface";

  /** See modules.h. */
  private static final String LOADER = "puck_modules_";

  private final Map<String, OberonModule> modules = new LinkedHashMap<>();
  private final Interfaces interfaces;
  private final Layout layout;

  public Loadables(List<OberonModule> all, Layout layout) {
    if (layout.target().isBareMetal()) {
      throw BuildFailure.usage(EnvironmentMessage.CANNOT_LOAD_ON, layout.target().name());
    }
    Map<String, CheckedModule> checked = new LinkedHashMap<>();
    for (OberonModule module : all) {
      modules.put(module.key(), module);
      checked.put(module.key(), module.checked());
    }
    this.interfaces = new Interfaces(checked, layout.target());
    this.layout = layout;
  }

  /** Whether a program, without its unreachable parts, uses the loader or its tables. */
  public static boolean isOpen(IrModule program) {
    return program.functions().stream()
        .flatMap(IrFunction::instructions)
        .flatMap(instruction -> instruction.operands().stream())
        .anyMatch(
            operand ->
                operand instanceof Value.Function function && function.name().startsWith(LOADER));
  }

  /** Whether a source, or the symbols of an executable, mention the loader. */
  public static boolean isNamedIn(String text) {
    return text.contains(LOADER);
  }

  /** Takes the code of all the modules, in their order. Everything that they export stays. */
  public IrModule program(List<IrModule> code, Value.@Nullable Function command) {
    List<IrModule> described = new ArrayList<>();
    List<String> tables = new ArrayList<>();
    for (OberonModule module : modules.values()) {
      String table = module.checked().linkName() + "-interface";
      tables.add(table);
      described.add(interfaces.describe(module.checked(), code.get(described.size()), table));
    }
    return Internalizer.run(Linker.linkOpen(described, tables, command, layout), layout);
  }

  /**
   * The file of a loadable module.
   *
   * @param complete whether it carries the imports that have no files of their own
   * @param link optimises without assuming a closed world, and makes a shared object
   */
  public byte[] file(
      String key, boolean complete, Function<Unit, IrModule> lower, Function<IrModule, Path> link) {
    ModuleFile file = new ModuleFile();
    Set<String> seen = new HashSet<>(Set.of(key));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      OberonModule module = module(pending.remove());
      IrModule code = lower.apply(module.unit());
      List<String> imports = interfaces.imports(module.checked());
      IrModule described = Linker.open(interfaces.describe(module.checked(), code, INTERFACE));
      file.add(
          module.key(),
          read(link.apply(Internalizer.run(described, Set.of(INTERFACE), layout))),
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

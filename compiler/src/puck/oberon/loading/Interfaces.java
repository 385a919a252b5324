package puck.oberon.loading;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import puck.ir.IrModule;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.syntax.ModuleText;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.target.Target;

/** What the modules of a program offer to each other, and what they rely on. */
public final class Interfaces {
  private final IdentityHashMap<ModuleInterface, String> keys = new IdentityHashMap<>();
  private final Representation representation;
  private final Facts facts;

  /** Takes the modules by their keys, each after its imports. */
  public Interfaces(Map<String, CheckedModule> modules, Target target) {
    TypePaths paths = new TypePaths();
    modules.forEach(paths::add);
    modules.forEach((key, module) -> keys.put(module.symbols(), key));
    representation = new Representation(target);
    facts = new Facts(paths, representation);
  }

  /**
   * All that any client can depend on, with the facts of other modules that the exports lead to.
   * While these stay the same, no client needs to be compiled again.
   */
  public List<Fact> offered(CheckedModule module) {
    return new Dependence(facts, Usage.ANY).on(key(module.symbols()), "", module.symbols()).facts();
  }

  /** What the code of this module depends on. */
  public List<Fact> needed(ModuleSyntax syntax, CheckedModule module, IrModule code) {
    Dependence dependence =
        new Dependence(
            facts, new ClientUsage(new ModuleText(syntax, module.rules().dialect()), code));
    importsOf(module)
        .forEach(
            imported -> dependence.on(key(imported.module()), imported.name(), imported.module()));
    return dependence.facts();
  }

  /** The keys of the direct imports. */
  public List<String> imports(CheckedModule module) {
    return importsOf(module).map(imported -> key(imported.module())).toList();
  }

  /**
   * Adds the tables of modules.h to a module's code. {@code table} names the one that leads to all
   * others.
   */
  public IrModule describe(CheckedModule module, IrModule code, String table) {
    String key = key(module.symbols());
    return new Reflection(module, code, representation)
        .describe(
            table,
            key,
            imports(module),
            offered(module).stream().filter(fact -> fact.module().equals(key)).toList());
  }

  static Optional<Type> typeOf(Symbol symbol) {
    return Optional.ofNullable(
        symbol instanceof Symbol.NamedType named
            ? named.type()
            : symbol instanceof Symbol.Variable variable
                ? variable.type()
                : symbol instanceof Symbol.Procedure procedure ? procedure.type() : null);
  }

  /** SYSTEM is not among them. */
  private Stream<Symbol.Import> importsOf(CheckedModule module) {
    return module.symbols().symbols().values().stream()
        .filter(Symbol.Import.class::isInstance)
        .map(Symbol.Import.class::cast)
        .filter(imported -> keys.containsKey(imported.module()));
  }

  private String key(ModuleInterface module) {
    return Objects.requireNonNull(keys.get(module));
  }
}

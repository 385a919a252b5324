package puck.pascal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.types.PointerType;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** Translates one unit. It needs no other, since imports carry all that it must know of them. */
public final class Lowering {
  final Unit unit;
  final Storage storage;
  final Symbols symbols;
  final Frames frames;
  final OuterGotos gotos;
  final Constants constants;
  final LargeDefaults largeDefaults;
  final @Nullable DebugSymbols debug;

  private final Map<String, IrFunction> functions = new LinkedHashMap<>();
  private final Map<Type, Set<Type>> domains = new HashMap<>();
  private final Set<Type> overlaidDomains = new HashSet<>();
  private boolean punsTypes;

  private Lowering(Unit unit, boolean describes) {
    this.unit = unit;
    this.storage = unit.storage();
    this.symbols = new Symbols(unit);
    this.gotos = new OuterGotos(unit);
    this.frames = new Frames(unit, symbols, gotos, describes);
    this.constants = new Constants(unit);
    this.largeDefaults = new LargeDefaults(unit, constants);
    this.debug = describes ? new DebugSymbols(unit, symbols) : null;
  }

  /**
   * Translates a unit.
   *
   * @param describes whether to describe the variables for a debugger
   */
  /** The exported procedures without parameters. */
  public static Map<String, Value.Function> commands(Unit unit) {
    Symbols symbols = new Symbols(unit);
    Map<String, Value.Function> commands = new LinkedHashMap<>();
    for (Symbol export : unit.exports()) {
      if (export instanceof Routine routine
          && routine.formals().isEmpty()
          && !routine.isFunction()) {
        commands.put(routine.name().text(), symbols.function(routine));
      }
    }
    return commands;
  }

  public static IrModule lower(Unit unit, boolean describes) {
    return new Lowering(unit, describes).module();
  }

  private IrModule module() {
    unit.body().all().forEach(body -> add(new Activation(this, body).translate()));
    for (Symbol export : unit.exports()) {
      if (export instanceof Routine routine) {
        add(forwarder(symbols.linked(routine), routine, true));
      }
    }
    largeDefaults.function(this).ifPresent(this::add);
    List<GlobalVariable> globals = new ArrayList<>();
    largeDefaults.flag().ifPresent(globals::add);
    unit.body()
        .variables()
        .forEach(
            variable ->
                globals.add(
                    new GlobalVariable(
                        symbols.global(variable),
                        constants.initialValue(variable),
                        false,
                        unit.exports().contains(variable))));
    gotos
        .targetsIn(unit.body().routine())
        .forEach(label -> globals.add(GlobalVariable.cleared(symbols.mark(label), false)));
    globals.addAll(constants.globals());
    return new IrModule(
        unit.name().text(),
        unit.name().span(),
        globals,
        List.of(),
        List.copyOf(functions.values()),
        symbols.function(unit.body().routine()),
        null,
        punsTypes,
        debug == null ? List.of() : List.of(debug.unit()));
  }

  private void add(IrFunction function) {
    functions.put(function.name(), function);
  }

  /** A routine in the form that a procedural parameter is called in: with an environment. */
  Value closureCode(Routine routine) {
    Value.Function function = symbols.function(routine);
    if (Symbols.hasEnvironment(routine)) {
      return function;
    }
    List<IrType> parameters =
        Stream.concat(function.signature().parameters().stream(), Stream.of(IrType.PTR)).toList();
    Value.Function adapter =
        new Value.Function(
            symbols.qualified(routine) + "-closure",
            new Signature(function.signature().result(), parameters));
    add(forwarder(adapter, routine, false));
    return adapter;
  }

  /** A routine in the form that C calls it in. */
  Value callback(Routine routine) {
    String cName = routine.cName();
    if (cName != null) {
      return new CTypes(storage).function(routine).symbol(cName);
    }
    IrFunction entry =
        new CEntries(unit, symbols)
            .entry(symbols.qualified(routine) + "-callback", routine)
            .define(storage.layout());
    add(entry);
    return entry.symbol();
  }

  /** A function that passes its leading arguments on to a routine. */
  private IrFunction forwarder(Value.Function symbol, Routine routine, boolean exported) {
    Value.Function target = symbols.function(routine);
    IrType result = symbol.signature().result();
    FunctionBuilder code =
        new FunctionBuilder(symbol.name(), result, routine.name().span(), storage.layout());
    List<Value> arguments =
        symbol.signature().parameters().stream()
            .map(type -> code.parameter("argument", type))
            .toList();
    if (exported) {
      largeDefaults.ensure(code);
    }
    Value value =
        code.call(result, target, arguments.subList(0, target.signature().parameters().size()));
    if (routine.isFunction()) {
      code.returnValue(value);
    } else {
      code.returnVoid();
    }
    return code.finish(exported);
  }

  /** Through a var parameter, the memory of a variant would be accessed as if it had one type. */
  void variantEscapes() {
    punsTypes = true;
  }

  /** A pointer that coerce or C has made may lead to a variable of any type. */
  void forged(Type type) {
    punsTypes |= !domains(type).isEmpty();
  }

  /** Variants can turn a pointer into one of another type, if they hold pointers of two. */
  void overlaid(Type type) {
    overlaidDomains.addAll(domains(type));
    boolean isAlone = unit.imports().isEmpty() && unit.exports().isEmpty();
    punsTypes |= overlaidDomains.size() > (isAlone ? 1 : 0);
  }

  /** The types that the pointers within a variable lead to. */
  private Set<Type> domains(Type type) {
    Set<Type> found = domains.get(type);
    if (found == null) {
      found =
          type instanceof PointerType pointer
              ? Set.of(pointer.domain())
              : type.components()
                  .flatMap(part -> domains(part).stream())
                  .collect(Collectors.toSet());
      domains.put(type, found);
    }
    return found;
  }
}

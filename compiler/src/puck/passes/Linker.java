package puck.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;

/** Joins the modules of a program into one, with a function that starts them in order. */
public final class Linker {
  /** Called by the runtime's {@code main}. */
  public static final String ENTRY = "puck_program";

  /** struct puck_module in module.h: name, CLOSE section, previously loaded module. */
  private static final IrType.Struct MODULE_RECORD =
      new IrType.Struct("puck-module", List.of(IrType.PTR, IrType.PTR, IrType.PTR));

  private Linker() {}

  /** The modules come in the order of loading. The command runs after their bodies. */
  public static IrModule link(
      List<IrModule> modules, Value.@Nullable Function command, Layout layout) {
    IrModule joined = join(modules);
    List<GlobalVariable> globals = new ArrayList<>(joined.globals());
    FunctionBuilder entry = new FunctionBuilder(ENTRY, IrType.VOID, joined.span(), layout);
    for (IrModule module : modules) {
      if (module.body() != null) {
        entry.call(IrType.VOID, module.body(), List.of());
      }
      if (module.close() != null) {
        GlobalVariable record = moduleRecord(module, module.close());
        globals.add(record);
        entry.callRuntime(IrType.VOID, "puck_module_register", record.symbol());
      }
    }
    return finish(joined, globals, entry, command);
  }

  /**
   * The same for a program that can load modules. The runtime starts the bodies, since a loaded
   * module can need one early.
   *
   * @param tables the global that describes each module
   */
  public static IrModule linkOpen(
      List<IrModule> modules,
      List<String> tables,
      Value.@Nullable Function command,
      Layout layout) {
    IrModule joined = open(join(modules));
    List<GlobalVariable> globals = new ArrayList<>(joined.globals());
    // A table that is not here is in an object of its own, and only its address matters.
    Map<String, Value.Global> defined = new HashMap<>();
    globals.forEach(global -> defined.put(global.symbol().name(), global.symbol()));
    List<Value.Constant> linked =
        tables.stream()
            .<Value.Constant>map(
                table -> defined.getOrDefault(table, new Value.Global(table, IrType.PTR)))
            .toList();
    Value.Aggregate content =
        new Value.Aggregate(new IrType.Array(linked.size(), IrType.PTR), linked);
    Value.Global list = new Value.Global("puck-linked", content.type());
    globals.add(new GlobalVariable(list, content, true, false));
    FunctionBuilder entry = new FunctionBuilder(ENTRY, IrType.VOID, joined.span(), layout);
    entry.callRuntime(IrType.VOID, "puck_modules_start", list, Value.i32(linked.size()));
    return finish(joined, globals, entry, command);
  }

  /** Code that is linked with others later cannot know whether they pun types. */
  public static IrModule open(IrModule code) {
    return new IrModule(
        code.name(),
        code.span(),
        code.globals(),
        code.descriptors(),
        code.functions(),
        null,
        null,
        true,
        code.debug());
  }

  private static IrModule finish(
      IrModule joined,
      List<GlobalVariable> globals,
      FunctionBuilder entry,
      Value.@Nullable Function command) {
    if (command != null) {
      entry.call(IrType.VOID, command, List.of());
    }
    entry.returnVoid();
    return joined.withContents(
        globals,
        joined.descriptors(),
        Stream.concat(joined.functions().stream(), Stream.of(entry.finish(true))).toList());
  }

  /** The contents of all the modules, under the name of the last. */
  public static IrModule join(List<IrModule> modules) {
    IrModule main = modules.get(modules.size() - 1);
    return new IrModule(
        main.name(),
        main.span(),
        modules.stream().flatMap(module -> module.globals().stream()).toList(),
        modules.stream().flatMap(module -> module.descriptors().stream()).toList(),
        modules.stream().flatMap(module -> module.functions().stream()).toList(),
        null,
        null,
        modules.stream().anyMatch(IrModule::punsTypes),
        modules.stream().flatMap(module -> module.debug().stream()).toList());
  }

  private static GlobalVariable moduleRecord(IrModule module, Value.Function close) {

    Value.Constant content =
        new Value.Aggregate(
            MODULE_RECORD, List.of(Value.Text.utf8(module.name()), close, Value.NULL));
    return new GlobalVariable(
        new Value.Global(module.name() + "-module", MODULE_RECORD), content, false, false);
  }
}

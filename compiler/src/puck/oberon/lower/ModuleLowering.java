package puck.oberon.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.ir.DebugScope;
import puck.ir.Fault;
import puck.ir.Frame;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.TypeDescriptor;
import puck.ir.Value;
import puck.ir.c.CFunction;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Routine;
import puck.oberon.tree.Statement;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;

/** Translates one module. */
public final class ModuleLowering {
  final CheckedModule module;
  final boolean checksOverflow;
  final Diagnostics diagnostics;
  final Representation representation;
  final Linkage linkage;
  final PointerClearing pointerClearing;

  /** By the link name of their procedure. */
  private final Map<String, Frame> frames = new HashMap<>();

  private final List<IrFunction> functions = new ArrayList<>();
  private final @Nullable DebugSymbols debug;
  private boolean punsTypes;

  private ModuleLowering(
      CheckedModule module, boolean checksOverflow, boolean describes, Diagnostics diagnostics) {
    this.module = module;
    this.checksOverflow = checksOverflow;
    this.diagnostics = diagnostics;
    this.representation = new Representation(module.rules().target());
    this.linkage = new Linkage(representation);
    this.pointerClearing = new PointerClearing(this, functions::add);
    this.debug = describes ? new DebugSymbols(module, representation, linkage) : null;
  }

  /**
   * Reports what is legal in the language but has no meaning on the target.
   *
   * @param describes whether to describe the variables for a debugger
   */
  public static IrModule lower(
      CheckedModule module, boolean checksOverflow, boolean describes, Diagnostics diagnostics) {
    return new ModuleLowering(module, checksOverflow, describes, diagnostics).lower();
  }

  /** The functions of the module's commands, by name. */
  public static Map<String, Value.Function> commands(CheckedModule module) {
    Map<String, Value.Function> commands = new LinkedHashMap<>();
    module
        .commands()
        .forEach(
            command ->
                commands.put(
                    command.name(),
                    new Value.Function(command.linkName(), new Signature(IrType.VOID, List.of()))));
    return commands;
  }

  private IrModule lower() {
    List<GlobalVariable> globals =
        module.globals().stream()
            .filter(variable -> variable.external() == null)
            .map(
                variable ->
                    GlobalVariable.cleared(
                        linkage.global(variable), variable.identity().export().isVisible()))
            .toList();
    List<TypeDescriptor> descriptors =
        module.records().stream().filter(RecordType::isTagged).map(linkage::describe).toList();
    module.routines().forEach(this::lower);
    // These are reserved words where such a section exists, so no procedure has their names.
    Value.Function body = section("BEGIN", module.body());
    Value.Function close = section("CLOSE", module.close());
    return new IrModule(
        module.linkName(),
        module.name().span(),
        globals,
        descriptors,
        List.copyOf(functions),
        body,
        close,
        punsTypes,
        debug == null ? List.of() : List.of(debug.unit()));
  }

  private void lower(Routine routine) {
    Symbol.Procedure procedure = routine.procedure();
    SharedVariables.frame(routine, frameAround(procedure), this)
        .ifPresent(frame -> frames.put(procedure.linkName(), frame));
    routine.nested().forEach(this::lower);
    CFunction inC = procedure.type().isForeign() ? linkage.cTypes.function(procedure.type()) : null;
    Body body =
        new Body(
            this,
            procedure.linkName(),
            inC == null ? representation.of(procedure.type().result()) : inC.signature().result(),
            routine.start());
    if (inC != null) {
      body.useConvention(inC);
    }
    body.variables.enter(routine, frames.get(procedure.linkName()));
    DebugScope scope = debug == null ? null : debug.scope(routine, body);
    body.statements.lower(routine.body());
    if (procedure.type().isFunction()) {
      body.code.at(routine.end()).trap(Fault.NO_RESULT);
    } else {
      body.code.at(routine.end()).returnVoid();
    }
    IrFunction function =
        body.code
            .finish(
                routine.method() != null
                    || routine.caller() == Routine.Caller.LINKER
                    || procedure.identity().export().isVisible())
            .with(IrFunction.Trait.NOT_INLINED, body.ownsFrame)
            .with(IrFunction.Trait.PINNED, routine.caller() == Routine.Caller.LINKER)
            .with(IrFunction.Trait.HANDLER, routine.caller() != Routine.Caller.PROGRAM)
            .withDebug(scope);
    functions.add(inC == null ? function : inC.adopt(function));
  }

  private Value.@Nullable Function section(String keyword, List<Statement> statements) {
    if (statements.isEmpty()) {
      return null;
    }
    Body body =
        new Body(this, module.linkName() + "." + keyword, IrType.VOID, statements.get(0).span());
    body.statements.lower(statements);
    body.code.at(module.end()).returnVoid();
    IrFunction function =
        body.code
            .finish(true)
            .withDebug(debug == null ? null : new DebugScope(null, List.of(), Set.of()));
    functions.add(function);
    return function.symbol();
  }

  /**
   * The frame that a procedure's static link points to: that of the nearest one around it that has
   * any.
   */
  @Nullable Frame frameAround(Symbol.Procedure procedure) {
    Symbol.Procedure parent = procedure.parent();
    return parent == null || module.detached().contains(procedure.linkName())
        ? null
        : frames.containsKey(parent.linkName())
            ? frames.get(parent.linkName())
            : frameAround(parent);
  }

  /** A debugger may ask a nested procedure for any variable around it. */
  boolean shares(Routine owner, Symbol.Variable variable) {
    return module.captured().contains(variable) || (debug != null && !owner.nested().isEmpty());
  }

  Frame frameOf(Symbol.Procedure procedure) {
    return Objects.requireNonNull(frames.get(procedure.linkName()));
  }

  /** Notes that memory may be read as another type than it was written with. */
  void allowPunning() {
    punsTypes = true;
  }
}

package puck.pascal.lower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import puck.ir.Access;
import puck.ir.DebugScope;
import puck.ir.FunctionBuilder;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.StaticLinks;
import puck.ir.Value;
import puck.pascal.tree.Body;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.Quantity;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** The translation of one block: its entry and exit, its cells, and the translators of topics. */
final class Activation {

  final Lowering unit;
  final Routine routine;
  final FunctionBuilder code;
  final Storage storage;

  final Places places = new Places(this);
  final Memory memory = new Memory(this);
  final Values values = new Values(this);
  final Ordinals ordinals = new Ordinals(this);
  final Conditions conditions = new Conditions(this);
  final Sets sets = new Sets(this);
  final Variants variants = new Variants(this);
  final FileCode files = new FileCode(this);
  final Invocations invocations = new Invocations(this);
  final Primitives primitives = new Primitives(this);
  final ControlFlow flow = new ControlFlow(this);

  private final Body body;
  private final Map<Object, Value> slots = new HashMap<>();
  private final StaticLinks links;

  Activation(Lowering unit, Body body) {
    this(unit, body, unit.symbols.function(body.routine()).name());
  }

  private Activation(Lowering unit, Body body, String name) {
    this.unit = unit;
    this.body = body;
    this.routine = body.routine();
    this.storage = unit.storage;
    this.code =
        new FunctionBuilder(
            name, Symbols.register(routine.result()), routine.name().span(), storage.layout());
    this.links = new StaticLinks(code);
  }

  /** A function that gives the fields of global variables their initial values. */
  static IrFunction applyingDefaults(Lowering unit, String name, List<Variable> globals) {
    Activation in = new Activation(unit, unit.unit.body(), name);
    globals.forEach(global -> in.memory.applyDefaults(in.places.of(global)));
    in.code.returnVoid();
    return in.code.finish(false);
  }

  IrFunction translate() {
    if (routine.level() == 0) {
      startUnit();
    } else {
      enter();
    }
    DebugScope scope = unit.debug == null ? null : unit.debug.scope(this);
    flow.statement(body.statement());
    code.at(body.end());
    leave();
    flow.finish();
    return code.finish(routine.level() == 0).withDebug(scope);
  }

  private void startUnit() {
    unit.largeDefaults.ensure(code);
    unit.unit.files().forEach(files::bind);
  }

  private void enter() {
    Map<Symbol, List<Value>> arguments = new LinkedHashMap<>();
    routine.formals().forEach(formal -> arguments.put(formal, parameters(formal)));
    Map<Quantity.Parameter, Value> extents = new LinkedHashMap<>();
    routine
        .extents()
        .forEach(extent -> extents.put(extent, code.parameter(extent.toString(), IrType.I32)));
    if (Symbols.hasEnvironment(routine)) {
      links.receive(
          unit.frames.around(routine).orElse(null), code.parameter("environment", IrType.PTR));
    }
    unit.frames.own(routine).ifPresent(links::open);
    extents.forEach((extent, value) -> code.store(cell(extent), value, Access.FRAME));
    arguments.forEach(
        (formal, parts) -> {
          if (formal instanceof Variable variable) {
            receive(variable, parts.get(0));
          } else {
            code.store(closurePart((Routine) formal, 0), parts.get(0), Access.FRAME);
            code.store(closurePart((Routine) formal, 1), parts.get(1), Access.FRAME);
          }
        });
    body.variables().forEach(variable -> memory.initialise(places.of(variable)));
    if (routine.isFunction()) {
      code.store(cell(new Frames.Assigned(routine)), Value.FALSE, Access.FRAME);
    }
  }

  private List<Value> parameters(Symbol formal) {
    String name = formal.name().text();
    return formal instanceof Variable variable
        ? List.of(code.parameter(name, Symbols.passed(variable)))
        : List.of(
            code.parameter(name, IrType.PTR), code.parameter(name + ".environment", IrType.PTR));
  }

  private void receive(Variable formal, Value argument) {
    Type type = formal.type();
    if (!Symbols.isIndirect(formal)) {
      memory.store(places.of(formal), argument);
    } else if (formal.kind() == Variable.Kind.VAR_PARAMETER) {
      code.store(cell(formal), argument, Access.FRAME);
    } else {
      code.store(
          cell(formal),
          code.snapshot(formal.name() + ".copy", memory.content(type), argument, memory.size(type)),
          Access.FRAME);
    }
  }

  /** Comes before each return. */
  void releaseFiles() {
    if (routine.level() > 0) {
      body.variables().stream()
          .filter(variable -> variable.type().containsFile())
          .forEach(variable -> files.release(places.of(variable)));
    }
  }

  private void leave() {
    releaseFiles();
    if (routine.isFunction()) {
      code.check(
          code.load("assigned", IrType.BOOL, cell(new Frames.Assigned(routine)), Access.FRAME),
          Faults.UNDEFINED_RESULT);
      code.returnValue(memory.load(places.of(body.variables().get(0))));
    } else {
      code.returnVoid();
    }
  }

  /** The address of a cell of this routine or of one around it. */
  Value cell(Object entity) {
    Frames.Cell cell = unit.frames.cell(entity);
    return cell.shared()
        ? links.field(cell.name() + ".var", unit.frames.own(cell.owner()).orElseThrow(), entity, 0)
        : slots.computeIfAbsent(entity, key -> code.slot(cell.name() + ".var", cell.content()));
  }

  Value closurePart(Routine formal, int part) {
    return code.field(formal.name().text(), Frames.CLOSURE, cell(formal), part);
  }

  /** What a declared routine that is in sight takes as its static link. */
  Value environmentOf(Routine callee) {
    return unit.frames.around(callee).map(links::address).orElse(Value.NULL);
  }
}

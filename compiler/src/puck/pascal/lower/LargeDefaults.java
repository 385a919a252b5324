package puck.pascal.lower;

import java.util.List;
import java.util.Optional;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;

/**
 * The initial field values of the global variables that are too large for static data. Code sets
 * them when the unit is first entered, which may be through an export, before its body has run.
 */
final class LargeDefaults {
  private final List<Variable> globals;
  private final Value.Function function;
  private final Value.Global applied;

  LargeDefaults(Unit unit, Constants constants) {
    globals =
        unit.body().variables().stream()
            .filter(global -> !constants.startsComplete(global))
            .toList();
    function = new Value.Function(unit.name() + "-defaults", new Signature(IrType.VOID, List.of()));
    applied = new Value.Global(unit.name() + "-defaults-applied", IrType.BOOL);
  }

  void ensure(FunctionBuilder code) {
    if (globals.isEmpty()) {
      return;
    }
    Access access = Access.in(applied.name());
    String apply = code.newLabel("defaults");
    String end = code.newLabel("defaults.end");
    code.branch(code.load("applied", IrType.BOOL, applied, access), end, apply);
    code.begin(apply);
    code.store(applied, Value.TRUE, access);
    code.call(IrType.VOID, function, List.of());
    code.begin(end);
  }

  Optional<IrFunction> function(Lowering unit) {
    return globals.isEmpty()
        ? Optional.empty()
        : Optional.of(Activation.applyingDefaults(unit, function.name(), globals));
  }

  Optional<GlobalVariable> flag() {
    return globals.isEmpty()
        ? Optional.empty()
        : Optional.of(GlobalVariable.cleared(applied, false));
  }
}

package puck.passes;

import java.util.List;
import puck.ir.IrModule;
import puck.ir.Operation;

/** Carries out {@code --no-checks}. */
public final class CheckDropper {
  private CheckDropper() {}

  public static IrModule run(IrModule module) {
    return module.mapFunctions(
        function ->
            function.rewrite(
                instruction ->
                    instruction.operation() instanceof Operation.Check check
                            && check.fault().optional()
                        ? List.of()
                        : List.of(instruction)));
  }
}

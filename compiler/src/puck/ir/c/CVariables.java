package puck.ir.c;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import puck.ir.FunctionBuilder;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Value;
import puck.target.OperatingSystem;

/** Finds C's variables. */
public final class CVariables {
  /** The C library's headers make these look like variables, but a function yields the address. */
  private static final Map<OperatingSystem, Map<String, String>> LOCATORS =
      Map.of(
          OperatingSystem.LINUX,
          Map.of("errno", "__errno_location", "h_errno", "__h_errno_location"),
          OperatingSystem.WINDOWS,
          Map.of("errno", "_errno"));

  private CVariables() {}

  public static Value address(FunctionBuilder code, Value.Global variable) {
    String locator =
        LOCATORS.getOrDefault(code.layout().target().system(), Map.of()).get(variable.name());
    return locator == null ? variable : code.callRuntime(IrType.PTR, locator);
  }

  /** Code in which these of C's variables are each thread's own. */
  public static IrModule withThreadLocals(IrModule code, List<String> names) {
    UnaryOperator<Value> marked =
        value ->
            value instanceof Value.Global variable && names.contains(variable.name())
                ? new Value.Global(variable.name(), variable.content(), true)
                : value;
    return names.isEmpty()
        ? code
        : code.mapFunctions(
            function -> function.rewrite(step -> List.of(step.mapOperands(marked))));
  }
}

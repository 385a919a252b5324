package puck.ir.c;

import java.util.Map;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Value;

/** Finds C's variables. */
public final class CVariables {
  /** The C library's headers make these look like variables, but a function yields the address. */
  private static final Map<String, String> LOCATORS =
      Map.of("errno", "__errno_location", "h_errno", "__h_errno_location");

  private CVariables() {}

  public static Value address(FunctionBuilder code, Value.Global variable) {
    String locator = code.layout().target().isBareMetal() ? null : LOCATORS.get(variable.name());
    return locator == null ? variable : code.callRuntime(IrType.PTR, locator);
  }
}

package puck.program;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import puck.ir.IrModule;
import puck.ir.Value;
import puck.ir.c.CExports;
import puck.source.SourceFile;

/**
 * A checked module or program.
 *
 * @param commands the functions that {@code puck run Module.Command} can call, by name
 * @param lower translates it; may report what the target cannot do
 */
public record Unit(
    String name,
    SourceFile file,
    boolean hasBody,
    Map<String, Value.Function> commands,
    Supplier<CExports> cExports,
    Function<Extras, IrModule> lower) {
  /** What lowering adds to the code on request. */
  public record Extras(boolean debug, boolean overflowChecks) {}
}

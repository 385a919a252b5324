package puck.ir;

import java.util.List;

/** The types of a function's result and parameters. */
public record Signature(IrType result, List<IrType> parameters) {
  public static Signature of(IrType result, List<? extends Value> arguments) {
    return new Signature(result, arguments.stream().map(Value::type).toList());
  }
}

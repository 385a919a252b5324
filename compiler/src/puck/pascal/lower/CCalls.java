package puck.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Value;
import puck.ir.c.CFunction;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.CCounterparts;

/** Calls of C functions. */
final class CCalls {
  /** A longer string is copied to the heap. */
  private static final IrType BUFFER = new IrType.Array(256, IrType.I8);

  private final Activation in;

  CCalls(Activation in) {
    this.in = in;
  }

  Value call(Expr.Call call, String symbol) {
    List<Symbol> formals = call.callee().formals();
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < formals.size(); i++) {
      Expr argument = call.arguments().get(i);
      if (argument instanceof Expr.Closure closure) {
        arguments.add(in.unit.callback(closure.routine()));
      } else {
        Variable formal = (Variable) formals.get(i);
        if (formal.kind() == Variable.Kind.VAR_PARAMETER) {
          in.unit.forged(formal.type());
        }
        arguments.add(
            formal.kind() == Variable.Kind.VALUE_PARAMETER && CCounterparts.isString(formal.type())
                ? terminated(argument)
                : in.invocations.argument(formal, argument));
      }
    }
    in.unit.forged(call.type());
    CFunction type = new CTypes(in.storage).function(call.callee());
    return CEntries.asRegister(
        in.code, type.call(in.code.at(call.span()), type.symbol(symbol), arguments, Set.of()));
  }

  /** A copy of a string, with a zero after it. */
  private Value terminated(Expr string) {
    FunctionBuilder code = in.code;
    List<Value> text = in.primitives.text(string);
    Value length = code.resize(text.get(1), code.layout().word(), false);
    Value size = code.binary(Operator.ADD, length, Value.integer(length.type(), 1));
    Value copy = code.scratch("string", BUFFER, size, false);
    code.copy(IrType.I8, copy, text.get(0), length);
    code.store(code.element(IrType.I8, copy, length), Value.integer(IrType.I8, 0), Access.UNTYPED);
    return copy;
  }
}

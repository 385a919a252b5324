package puck.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import puck.ir.Access;
import puck.ir.IrType;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;

/** Calls of declared, imported and formal routines. */
final class Invocations {
  private final Activation in;

  Invocations(Activation in) {
    this.in = in;
  }

  Value call(Expr.Call call) {
    Routine callee = call.callee();
    String cName = callee.cName();
    if (cName != null) {
      return new CCalls(in).call(call, cName);
    }
    List<Symbol> formals = callee.formals();
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      if (argument instanceof Expr.Closure closure) {
        Routine passed = closure.routine();
        arguments.addAll(
            List.of(
                passed.isFormal() ? code(passed) : in.unit.closureCode(passed),
                environment(passed)));
      } else {
        arguments.add(
            i < formals.size()
                ? argument((Variable) formals.get(i), argument)
                : in.values.scalar(argument));
      }
    }
    if (Symbols.hasEnvironment(callee)) {
      arguments.add(environment(callee));
    }
    Value result =
        in.code.at(call.span()).call(Symbols.register(callee.result()), code(callee), arguments);
    if (in.unit.gotos.mayBeLeft(callee)) {
      in.flow.followPendingGoto();
    }
    return result;
  }

  Value argument(Variable formal, Expr argument) {
    if (!Symbols.isIndirect(formal)) {
      return in.values.scalar(argument);
    }
    Place place = in.places.of(argument);
    if (place.isPunned() && formal.kind() == Variable.Kind.VAR_PARAMETER) {
      in.unit.variantEscapes();
    }
    return place.address();
  }

  private Value code(Routine routine) {
    return routine.isFormal() ? closurePart(routine, 0) : in.unit.symbols.function(routine);
  }

  private Value environment(Routine routine) {
    return routine.isFormal() ? closurePart(routine, 1) : in.environmentOf(routine);
  }

  private Value closurePart(Routine formal, int part) {
    return in.code.load(
        formal.name().text(), IrType.PTR, in.closurePart(formal, part), Access.FRAME);
  }
}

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

  /** The var arguments of the calls that are being translated. */
  private final List<Place> references = new ArrayList<>();

  Invocations(Activation in) {
    this.in = in;
  }

  /** A variant must stay active for as long as a var parameter refers to it. */
  Value call(Expr.Call call) {
    int outer = references.size();
    String cName = call.callee().cName();
    Value result = cName == null ? callPascal(call) : new CCalls(in).call(call, cName);
    List<Place> own = references.subList(outer, references.size());
    own.forEach(place -> in.variants.expect(place, call.span()));
    own.clear();
    return result;
  }

  private Value callPascal(Expr.Call call) {
    Routine callee = call.callee();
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
    if (formal.kind() != Variable.Kind.VAR_PARAMETER) {
      return in.places.of(argument).address();
    }
    Place place = in.places.changed(argument);
    if (place.isPunned()) {
      in.unit.variantEscapes();
    }
    references.add(place);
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

package puck.pascal.check;

import static puck.diagnostic.PascalMessage.CHANGED_HERE;
import static puck.diagnostic.PascalMessage.CONTROL_CHANGED;
import static puck.diagnostic.PascalMessage.CONTROL_NOT_LOCAL;
import static puck.diagnostic.PascalMessage.CONTROL_THREATENED;
import static puck.diagnostic.PascalMessage.ORDINAL_TYPE_NEEDED;
import static puck.diagnostic.PascalMessage.VARIABLE_NEEDED;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.OrdinalType;
import puck.source.Span;

/** The rules on changing variables, among them those for control variables (6.8.3.9). */
final class Variables {
  private final Context context;
  private final Set<Variable> controlling = new HashSet<>();
  private final Map<Variable, Span> changedByInnerBlock = new HashMap<>();

  Variables(Context context) {
    this.context = context;
  }

  /** A variable access that something may assign to. */
  Expr changed(Expression expression, String role) {
    return changed(context.expressions.check(expression), expression, role);
  }

  Expr changed(Expr value, Expression written, String role) {
    if (!value.isValid()) {
      return value;
    }
    if (written instanceof Expression.Group || !value.isVariable()) {
      return context.error(written.span(), VARIABLE_NEEDED, role);
    }
    if (value instanceof Expr.Entire entire) {
      threaten(entire.variable(), entire.span());
    }
    return value;
  }

  private void threaten(Variable variable, Span span) {
    if (controlling.contains(variable)) {
      context.error(span, CONTROL_CHANGED, variable.name());
    } else if (variable.owner() != context.block.routine) {
      changedByInnerBlock.putIfAbsent(variable, span);
    }
  }

  Optional<Variable> control(Name name) {
    Symbol symbol = context.lookUp(name).orElse(null);
    if (!(symbol instanceof Variable variable)
        || !(context.block.variables.contains(variable)
            || context.allows(Liberty.SHARED_CONTROL))) {
      if (symbol != null) {
        context.error(name.span(), CONTROL_NOT_LOCAL, name);
      }
      return Optional.empty();
    }
    if (!(variable.type() instanceof OrdinalType)) {
      context.error(
          name.span(), ORDINAL_TYPE_NEEDED, "the type of the control variable", variable.type());
      return Optional.empty();
    }
    threaten(variable, name.span());
    if (variable.owner() != context.block.routine) {
      context.captured.add(variable);
    }
    Span threat = changedByInnerBlock.get(variable);
    if (threat != null && !context.allows(Liberty.SHARED_CONTROL)) {
      changedByInnerBlock.remove(variable);
      context.error(
          Diagnostic.of(name.span(), CONTROL_THREATENED, name).note(threat, CHANGED_HERE));
    }
    return Optional.of(variable);
  }

  /** Whether a control variable keeps the rules, so that nothing can change it during a round. */
  boolean isSteady(Variable control) {
    return context.block.variables.contains(control) && !changedByInnerBlock.containsKey(control);
  }

  Stmt controlling(Variable control, Supplier<Stmt> body) {
    boolean outermost = controlling.add(control);
    Stmt checked = body.get();
    if (outermost) {
      controlling.remove(control);
    }
    return checked;
  }
}

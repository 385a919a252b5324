package puck.oberon.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.Symbol;

/**
 * Local procedures as values. A procedure value has no static link, so neither the procedure nor a
 * local one that it names may use a variable of a procedure around itself.
 */
final class InnerProcedures {
  private final Context context;

  // Procedures go by their link names, which a forward declaration shares with the actual one.
  private final Set<String> useOuterVariables = new HashSet<>();
  private final Map<String, Set<String>> outerProceduresNamed = new HashMap<>();
  private final List<Expression.ProcedureValue> values = new ArrayList<>();

  InnerProcedures(Context context) {
    this.context = context;
  }

  /** Notes that the current block names a symbol of a procedure around it. */
  void use(Symbol symbol, Scope declaring) {
    for (Scope scope : context.scope.chain().takeWhile(each -> each != declaring).toList()) {
      String user = Objects.requireNonNull(scope.owner()).linkName();
      if (symbol instanceof Symbol.Variable) {
        useOuterVariables.add(user);
      } else if (symbol instanceof Symbol.Procedure procedure) {
        outerProceduresNamed
            .computeIfAbsent(user, key -> new HashSet<>())
            .add(procedure.linkName());
      }
    }
  }

  /** Notes a use as a value, or rejects it if the level has none. */
  Expression value(Expression.ProcedureValue named) {
    if (!context.has(Feature.INNER_PROCEDURE_VALUES)) {
      return context.invalid(named.span(), OberonMessage.LOCAL_PROCEDURE_VALUE, named.span());
    }
    values.add(named);
    return named;
  }

  /** Once all bodies are known: checks each value, and returns the procedures that they reach. */
  Set<String> finish() {
    Set<String> detached = new HashSet<>();
    for (Expression.ProcedureValue value : values) {
      Set<String> reached = new HashSet<>();
      reach(value.procedure().linkName(), reached);
      if (!Collections.disjoint(reached, useOuterVariables)) {
        context.error(value.span(), OberonMessage.DEPENDENT_PROCEDURE_VALUE, value.span());
      }
      detached.addAll(reached);
    }
    return Set.copyOf(detached);
  }

  private void reach(String procedure, Set<String> reached) {
    if (reached.add(procedure)) {
      outerProceduresNamed.getOrDefault(procedure, Set.of()).forEach(next -> reach(next, reached));
    }
  }
}

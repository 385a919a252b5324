package puck.pascal.warn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.flow.EarlyReads;
import puck.flow.Flow;
import puck.flow.Reachability;
import puck.index.NameIndex;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Body;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;

/**
 * Finds what is legal but hardly meant. A program's variables count as local; a module's do not.
 */
public final class PascalWarnings {
  private final Unit unit;
  private final NameIndex index;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private PascalWarnings(Unit unit, NameIndex index) {
    this.unit = unit;
    this.index = index;
  }

  public static List<Diagnostic> of(Unit unit, NameIndex index) {
    PascalWarnings finder = new PascalWarnings(unit, index);
    finder.warnings.addAll(unit.warnings());
    unit.imports().stream()
        .map(Symbol::name)
        .filter(finder::isUnused)
        .forEach(name -> finder.warnings.add(Warning.UNUSED_IMPORT.at(name.span(), name)));
    unit.body().all().forEach(finder::check);
    return finder.warnings;
  }

  private void check(Body body) {
    boolean outermost = body.routine().level() == 0;
    List<Variable> locals =
        body.variables().stream()
            .filter(
                variable ->
                    variable.kind() == Variable.Kind.DECLARED
                        && (!outermost || unit.isProgram())
                        && !unit.exports().contains(variable))
            .toList();
    locals.forEach(local -> checkLocal(local, "variable"));
    if (!outermost) {
      body.nested()
          .forEach(
              nested ->
                  checkLocal(
                      nested.routine(), nested.routine().isFunction() ? "function" : "procedure"));
    }
    Flow flow = PascalFlow.of(body.statement());
    warnings.addAll(Reachability.check(flow));
    warnings.addAll(
        EarlyReads.check(
            flow,
            locals.stream()
                .filter(this::isWatched)
                .map(local -> local.name().span())
                .collect(Collectors.toSet())));
  }

  private void checkLocal(Symbol symbol, String kind) {
    if (isUnused(symbol.name())) {
      warnings.add(Warning.UNUSED_LOCAL.at(symbol.name().span(), kind, symbol.name()));
    }
  }

  /** An included file serves other units too. */
  private boolean isUnused(Name name) {
    return !index.isUsed(name.span()) && name.span().file() == unit.name().span().file();
  }

  private boolean isWatched(Variable variable) {
    return !variable.type().isStructured()
        && !variable.type().containsFile()
        && !unit.captured().contains(variable)
        && !unit.initialValues().containsKey(variable.name());
  }
}

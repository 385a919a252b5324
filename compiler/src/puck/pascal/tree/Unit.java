package puck.pascal.tree;

import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.types.Storage;

/**
 * A checked program or module.
 *
 * @param files the variables of its heading that take their names from the command line
 * @param initialValues by the declaring name of a variable or a field
 * @param captured the variables that routines nested in their owners use
 * @param liberties those that it takes
 * @param warnings those that only the checker can find
 */
public record Unit(
    boolean isProgram,
    Body body,
    List<Variable> files,
    List<Symbol> imports,
    List<Symbol> exports,
    Map<Name, Expr> initialValues,
    Set<Variable> captured,
    Set<Liberty> liberties,
    List<Diagnostic> warnings,
    Settings settings,
    Storage storage) {
  public Unit {
    imports = List.copyOf(imports);
    exports = List.copyOf(exports);
    initialValues = Map.copyOf(initialValues);
    captured = Set.copyOf(captured);
    liberties = Set.copyOf(liberties);
    warnings = List.copyOf(warnings);
  }

  public Name name() {
    return body.routine().name();
  }
}

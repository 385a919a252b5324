package puck.pascal.tree;

import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.pascal.syntax.Name;
import puck.pascal.types.Storage;

/**
 * A checked program or module.
 *
 * @param files the variables of its heading that take their names from the command line
 * @param initialValues by the declaring name of a variable or a field
 * @param captured the variables that routines nested in their owners use
 */
public record Unit(
    boolean isProgram,
    Body body,
    List<Variable> files,
    List<Symbol> imports,
    List<Symbol> exports,
    Map<Name, Expr> initialValues,
    Set<Variable> captured,
    Storage storage) {
  public Unit {
    imports = List.copyOf(imports);
    exports = List.copyOf(exports);
    initialValues = Map.copyOf(initialValues);
    captured = Set.copyOf(captured);
  }

  public Name name() {
    return body.routine().name();
  }
}

package puck.pascal.tree;

import java.util.List;
import java.util.Map;
import puck.pascal.syntax.Name;
import puck.pascal.types.Storage;

/**
 * A checked program or module.
 *
 * @param files the variables of its heading that take their names from the command line
 * @param initialValues by the declaring name of a variable or a field
 */
public record Unit(
    boolean isProgram,
    Body body,
    List<Variable> files,
    List<Symbol> imports,
    List<Symbol> exports,
    Map<Name, Expr> initialValues,
    Storage storage) {
  public Name name() {
    return body.routine().name();
  }
}

package puck.oberon.tree;

import java.util.List;
import java.util.Set;
import puck.oberon.syntax.Name;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.RecordType;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.source.Span;

/**
 * A module after checking.
 *
 * @param linkName its name, made unique in the program
 * @param captured the local variables that nested procedures use
 * @param detached the link names of the local procedures that must do without a static link
 * @param testsValueRecords whether it needs {@link Rules#valueTags}
 */
public record CheckedModule(
    Name name,
    String linkName,
    Rules rules,
    ModuleInterface symbols,
    List<Symbol.Variable> globals,
    List<RecordType> records,
    List<Routine> routines,
    List<Statement> body,
    List<Statement> close,
    Set<Symbol.Variable> captured,
    Set<String> detached,
    boolean testsValueRecords,
    Span end) {
  /** The exported procedures without parameters or result, in the order of the text. */
  public List<Symbol.Procedure> commands() {
    return routines.stream()
        .filter(routine -> routine.method() == null && routine.parameters().isEmpty())
        .map(Routine::procedure)
        .filter(
            procedure ->
                procedure.identity().export().isVisible() && !procedure.type().isFunction())
        .toList();
  }
}

package puck.pascal.check;

import java.util.Map;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.PascalMessage;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;

/** Says what an undeclared name may have been meant to be. */
final class Misspellings {
  /** What a name is wanted for, which limits the suggestions. */
  enum Use {
    TYPE,
    VALUE,
    PROCEDURE,
    ANY
  }

  /** Names that other languages declare, where more than a name differs. */
  private static final Map<String, PascalMessage> FOREIGN =
      Map.of(
          "return", PascalMessage.ASSIGN_RESULT,
          "result", PascalMessage.ASSIGN_RESULT,
          "break", PascalMessage.NO_BREAK,
          "inc", PascalMessage.NO_INC,
          "dec", PascalMessage.NO_INC);

  private Misspellings() {}

  static Diagnostic explain(Name name, Use use, Scope scope, Diagnostics diagnostics) {
    Diagnostic error = Diagnostic.of(name.span(), PascalMessage.UNDECLARED, name);
    PascalMessage advice = FOREIGN.get(name.key());
    if (advice != null && use != Use.TYPE) {
      return error.hint(advice);
    }
    return diagnostics.suggest(
        error,
        name.text(),
        () ->
            Stream.concat(
                    scope.visible().filter(s -> serves(s, use)).map(s -> s.name().text()),
                    use == Use.VALUE || use == Use.ANY ? Stream.of("nil") : Stream.of())
                .toList());
  }

  private static boolean serves(Symbol symbol, Use use) {
    boolean isType = symbol instanceof Symbol.TypeName || symbol instanceof Symbol.Parametric;
    boolean isProcedure =
        (symbol instanceof Routine routine && !routine.isFunction())
            || (symbol instanceof Symbol.Predeclared && !Required.isFunction(symbol.name()));
    return switch (use) {
      case TYPE -> isType;
      case VALUE -> !isType && !isProcedure;
      case PROCEDURE -> isProcedure;
      case ANY -> true;
    };
  }
}

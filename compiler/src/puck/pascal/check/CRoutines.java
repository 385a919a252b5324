package puck.pascal.check;

import puck.diagnostic.CMessage;
import puck.ir.c.CImports;
import puck.pascal.syntax.CDirective;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.source.Span;

/** The declarations of C functions, and the routines that are passed to and from them. */
final class CRoutines {
  private final Context context;

  CRoutines(Context context) {
    this.context = context;
  }

  void declare(Routine routine, Declaration.Procedure procedure, CDirective directive) {
    String symbol = directive.symbolOf(procedure.heading());
    Name word = directive.word();
    if (!Routines.hasDirective(procedure, "external")
        || (word != null && !word.key().equals("name"))) {
      context.error(directive.library().span(), CMessage.PASCAL_DIRECTIVE);
    } else if (!CImports.isSymbol(symbol)) {
      context.error(routine.name().span(), CMessage.NOT_A_SYMBOL, symbol);
    }

    context.take(Liberty.C_FUNCTION, directive.library().span());
    context.layouts.expose(routine);

    for (Symbol formal : routine.formals()) {
      if (formal instanceof Routine callback) {
        callback.formals().forEach(this::checkInCallback);
      } else {
        checkType((Variable) formal);
      }
    }
  }

  private void checkInCallback(Symbol formal) {
    if (formal instanceof Variable variable && !variable.type().isDynamic()) {
      checkType(variable);
    } else {
      context.error(formal.name().span(), CMessage.PASCAL_CALLBACK, formal.name());
    }
  }

  private void checkType(Variable formal) {
    if (!formal.suitsC()) {
      context.error(formal.name().span(), CMessage.PASCAL_TYPE, formal.type(), formal.name());
    }
  }

  /** C takes a bare address, with no room for an environment. */
  Expr pass(Routine actual, Routine formal, Span span) {
    if (formal.parent().cName() == null) {
      return actual.cName() == null
          ? new Expr.Closure(actual, span)
          : context.error(span, CMessage.PASCAL_CLOSURE, actual.name());
    }
    return actual.isFormal() || actual.level() > 1
        ? context.error(span, CMessage.PASCAL_NESTED, actual.name())
        : new Expr.Closure(actual, span);
  }
}

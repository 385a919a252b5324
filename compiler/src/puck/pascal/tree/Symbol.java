package puck.pascal.tree;

import puck.index.Formals;
import puck.pascal.syntax.Name;
import puck.pascal.types.Field;
import puck.pascal.types.Schema;
import puck.pascal.types.Type;
import puck.source.Span;

/** What a name stands for. */
public sealed interface Symbol
    permits Symbol.Value,
        Symbol.TypeName,
        Symbol.Parametric,
        Symbol.Predeclared,
        Variable,
        Routine {
  Name name();

  /** A constant, a bound identifier, or a field that a with statement has opened. */
  record Value(Name name, Expr value) implements Symbol {
    /** A field of no particular variable. */
    public static Value of(Field field) {
      Span span = field.name().span();
      return new Value(field.name(), new Expr.Select(new Expr.Invalid(span), field, span));
    }
  }

  record TypeName(Name name, Type type) implements Symbol {}

  record Parametric(Name name, Schema schema) implements Symbol {}

  /** A required procedure or function, known by its name. */
  record Predeclared(Name name, Formals formals) implements Symbol {}
}

package puck.pascal.check;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Type;
import puck.source.Span;

/** A call of a required procedure or function, with ways to check each argument. */
record Arguments(Context context, Name name, List<Expression> written, Span span) {
  int count() {
    return written.size();
  }

  boolean hasCount(int least, int most) {
    return context.calls.hasCount(name, written, least, most, span);
  }

  String role(int position) {
    return count() == 1 ? "the argument of " + name : "argument " + (position + 1) + " of " + name;
  }

  Expr such(int position, Predicate<Type> test, String kind) {
    return context.expressions.such(written.get(position), test, role(position), kind);
  }

  Expr as(int position, Type type) {
    return context.conversions.check(type, written.get(position), role(position));
  }

  Expr variable(int position, Predicate<Type> test, String kind) {
    return context.variables.changed(
        such(position, test, kind), written.get(position), role(position));
  }

  /** A string, a character, or a packed array of characters. */
  Expr text(int position) {
    Expression argument = written.get(position);
    boolean literal = argument instanceof Expression.StringLiteral;
    return literal
        ? context.expressions.wanted(Type.INVALID, argument)
        : such(position, Compatibility::isText, "a string");
  }

  Expr apply(Type result, Primitive primitive, Expr... arguments) {
    return Stream.of(arguments).allMatch(Expr::isValid)
        ? new Folding(context).fold(new Expr.Apply(result, primitive, List.of(arguments), span))
        : new Expr.Invalid(span);
  }

  Stmt perform(Primitive primitive, Expr... arguments) {
    return new Stmt.Perform(apply(Type.NONE, primitive, arguments));
  }
}

package puck.pascal.check;

import static puck.diagnostic.PascalMessage.WRONG_KIND;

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
    return text(context.expressions.check(written.get(position)), position);
  }

  Expr text(Expr value, int position) {
    return Compatibility.isText(value.type())
        ? context.conversions.asText(value)
        : context.error(
            written.get(position).span(), WRONG_KIND, role(position), "a string", value.type());
  }

  Expr apply(Type result, Primitive primitive, Expr... arguments) {
    return Stream.of(arguments).allMatch(Expr::isValid)
        ? new Folding(context).fold(Order.apply(result, primitive, List.of(arguments), span))
        : new Expr.Invalid(span);
  }

  Stmt perform(Primitive primitive, Expr... arguments) {
    return new Stmt.Perform(apply(Type.NONE, primitive, arguments));
  }
}

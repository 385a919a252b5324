package puck.pascal.check;

import static puck.diagnostic.PascalMessage.ARGUMENT_COUNT;
import static puck.diagnostic.PascalMessage.CONFORMANT_BY_VALUE;
import static puck.diagnostic.PascalMessage.CONFORMANT_DIFFER;
import static puck.diagnostic.PascalMessage.INCONGRUENT;
import static puck.diagnostic.PascalMessage.NOT_A_PROCEDURE;
import static puck.diagnostic.PascalMessage.PACKED_ARGUMENT;
import static puck.diagnostic.PascalMessage.ROUTINE_NEEDED;
import static puck.diagnostic.PascalMessage.STATEMENT_EXPECTED;
import static puck.diagnostic.PascalMessage.TAG_ARGUMENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Type;
import puck.source.Span;

/** Calls of the procedures and functions that a program declares (6.6.3). */
final class Calls {
  private final Context context;

  Calls(Context context) {
    this.context = context;
  }

  Stmt statement(Expression callee) {
    if (callee instanceof Expression.Identifier identifier) {
      return statement(identifier.name(), List.of(), callee.span());
    }
    if (callee instanceof Expression.Application call) {
      return statement(call.name(), call.arguments(), callee.span());
    }
    context.error(callee.span(), STATEMENT_EXPECTED);
    return Stmt.EMPTY;
  }

  private Stmt statement(Name name, List<Expression> arguments, Span span) {
    Symbol symbol = context.lookUp(name, Misspellings.Use.PROCEDURE).orElse(null);
    if (symbol instanceof Routine procedure && !procedure.isFunction()) {
      return new Stmt.Perform(call(procedure, arguments, span));
    }
    if (symbol instanceof Symbol.Predeclared && !Required.isFunction(name)) {
      return Required.procedure(new Arguments(context, name, arguments, span));
    }
    if (symbol != null) {
      context.error(name.span(), NOT_A_PROCEDURE, name, Wording.kind(symbol));
    }
    skip(arguments);
    return Stmt.EMPTY;
  }

  /** Finds the errors in the arguments of a call that is wrong itself; a name might be anything. */
  void skip(List<Expression> arguments) {
    for (Expression argument : arguments) {
      if (argument instanceof Expression.Identifier identifier) {
        context.lookUp(identifier.name());
      } else if (argument instanceof Expression.Formatted formatted) {
        skip(List.of(formatted.value(), formatted.width()));
      } else if (argument instanceof Expression.Group group) {
        skip(group.items());
      } else {
        context.expressions.check(argument);
      }
    }
  }

  boolean hasCount(Name name, List<Expression> arguments, int least, int most, Span span) {
    int count = arguments.size();
    if (count >= least && count <= most) {
      return true;
    }
    String limit = count < least ? "at least " : "at most ";
    context.error(
        span,
        ARGUMENT_COUNT,
        name,
        (least == most ? "" : limit) + Wording.count(count < least ? least : most, "argument"),
        Wording.are(count));
    skip(arguments);
    return false;
  }

  Expr call(Routine callee, List<Expression> written, Span span) {
    List<Symbol> formals = callee.formals();
    if (!hasCount(callee.name(), written, formals.size(), formals.size(), span)) {
      return new Expr.Invalid(span);
    }
    context.block.callees.add(callee);
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < formals.size(); i++) {

      Expr argument =
          formals.get(i) instanceof Variable formal
              ? argument(formal, written.get(i))
              : closure((Routine) formals.get(i), written.get(i));

      arguments.add(argument);
    }
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i) instanceof Variable formal
          && formal.kind() == Variable.Kind.VALUE_PARAMETER) {
        arguments.set(i, Order.before(arguments.get(i), arguments.subList(i + 1, formals.size())));
      }
    }
    if (arguments.stream().allMatch(Expr::isValid)) {
      arguments.addAll(extents(formals, arguments));
    }
    return new Expr.Call(callee, arguments, span);
  }

  private Expr argument(Variable formal, Expression written) {
    String role = "the argument for " + formal.name();
    Type type = formal.type();
    if (type == Type.INVALID) {
      skip(List.of(written));
      return new Expr.Invalid(written.span());
    }
    if (formal.kind() == Variable.Kind.VAR_PARAMETER) {
      return reference(formal, context.variables.changed(written, role), role);
    }
    Expr value = context.expressions.check(written);
    if (!type.isDynamic()) {
      return context.conversions.convert(type, value, role);
    }
    if (Compatibility.isVaryingString(type)
        && Compatibility.isText(value.type())
        && (Compatibility.isVaryingString(value.type()) || !value.type().isDynamic())) {
      return context.conversions.convert(context.conversions.stringType(value.type()), value, role);
    }
    if (isConformant(type) && isConformant(value.type())) {
      return context.error(written.span(), CONFORMANT_BY_VALUE);
    }
    return exactly(type, value, role);
  }

  private Expr reference(Variable formal, Expr variable, String role) {
    if (variable.container().filter(whole -> whole.type().isPacked()).isPresent()) {
      return context.error(variable.span(), PACKED_ARGUMENT, formal.name());
    }
    if (variable instanceof Expr.Select select && select.field().isTag()) {
      return context.error(variable.span(), TAG_ARGUMENT, formal.name());
    }
    return exactly(formal.type(), variable, role);
  }

  private Expr exactly(Type formal, Expr value, String role) {
    Type actual = value.type();
    boolean fits =
        isConformant(formal)
            ? Compatibility.conformable(actual, (ArrayType) formal)
            : formal == actual || (formal.isDynamic() && Compatibility.sameSchema(formal, actual));
    return fits || !value.isValid() || areTextFiles(formal, actual)
        ? value
        : context.conversions.mismatch(formal, value, role);
  }

  private boolean areTextFiles(Type a, Type b) {
    return Stream.of(a, b)
            .allMatch(
                type ->
                    type == FileType.TEXT
                        || (type instanceof FileType file && file.isPackedCharacters()))
        && context.allows(Liberty.CHARACTER_FILE);
  }

  private static boolean isConformant(Type type) {
    return type instanceof ArrayType array && array.isConformant();
  }

  /** The values for {@link Routine#extents}, in its order. */
  private List<Expr> extents(List<Symbol> formals, List<Expr> arguments) {
    List<Expr> extents = new ArrayList<>();
    Map<Type, Integer> firstOfType = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i) instanceof Variable formal && formal.type().isDynamic()) {
        Expr argument = arguments.get(i);
        Integer first = firstOfType.putIfAbsent(formal.type(), i);
        if (first == null) {
          extents.addAll(extents(formal.type(), argument));
        } else if (!sameType(arguments.get(first), argument)) {
          Type other = arguments.get(first).type();
          context.error(
              Conversions.explained(
                  Diagnostic.of(
                      argument.span(),
                      CONFORMANT_DIFFER,
                      formals.get(first).name(),
                      formal.name(),
                      other,
                      argument.type()),
                  other,
                  argument.type()));
        }
      }
    }
    return extents;
  }

  private static boolean sameType(Expr a, Expr b) {
    return a.type() == b.type()
        || ((a instanceof Expr.Text || b instanceof Expr.Text)
            && Compatibility.compatible(a.type(), b.type()));
  }

  private List<Expr> extents(Type formal, Expr argument) {
    List<Quantity> parameters = Routine.extents(formal, formal);
    List<Quantity> values = Routine.extents(formal, argument.type());
    List<Expr> extents = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      OrdinalType type = ((Quantity.Parameter) parameters.get(i)).type();
      extents.add(
          context.conversions.convert(
              type, Folding.quantity(type.host(), values.get(i), argument.span()), "a bound"));
    }
    return extents;
  }

  private Expr closure(Routine formal, Expression written) {
    Span span = written.span();
    if (!(written instanceof Expression.Identifier identifier)) {
      return context.error(span, ROUTINE_NEEDED, formal.name());
    }
    Symbol symbol = context.lookUp(identifier.name()).orElse(null);
    if (symbol instanceof Routine routine) {
      return Routines.congruent(formal, routine)
          ? new CRoutines(context).pass(routine, formal, span)
          : context.error(span, INCONGRUENT, routine, formal);
    }
    return symbol == null
        ? new Expr.Invalid(span)
        : context.error(span, ROUTINE_NEEDED, formal.name());
  }
}

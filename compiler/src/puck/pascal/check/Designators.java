package puck.pascal.check;

import static puck.diagnostic.PascalMessage.CONSTRUCTOR_PARAMETRIC;
import static puck.diagnostic.PascalMessage.DOMAIN_PENDING;
import static puck.diagnostic.PascalMessage.FOLLOW_POINTER;
import static puck.diagnostic.PascalMessage.NAME_AN_INSTANCE;
import static puck.diagnostic.PascalMessage.NOT_AN_ARRAY;
import static puck.diagnostic.PascalMessage.NOT_A_FUNCTION;
import static puck.diagnostic.PascalMessage.NOT_A_POINTER;
import static puck.diagnostic.PascalMessage.NOT_A_RECORD;
import static puck.diagnostic.PascalMessage.NOT_A_VALUE;
import static puck.diagnostic.PascalMessage.NO_FIELD;
import static puck.diagnostic.PascalMessage.OUT_OF_RANGE;
import static puck.diagnostic.PascalMessage.RESULT_SELECTED;

import java.util.List;
import java.util.Optional;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Field;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.Range;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Names and their selectors (6.5). A component of a structured constant is a constant. */
final class Designators {
  private final Context context;

  Designators(Context context) {
    this.context = context;
  }

  Expr named(Name name, List<Expression> arguments, Span span) {
    Symbol symbol = context.lookUp(name, Misspellings.Use.VALUE).orElse(null);
    if (symbol instanceof Routine function && function.isFunction()) {
      return context.calls.call(function, arguments, span);
    }
    if (symbol instanceof Symbol.Predeclared && Required.isFunction(name)) {
      if (context.constantErrors.isCompiling()) {
        context.take(Liberty.CONSTANT_FUNCTION, name.span());
      }
      return Required.function(new Arguments(context, name, arguments, span));
    }
    if (symbol == null) {
      context.calls.skip(arguments);
      return new Expr.Invalid(span);
    }
    return arguments.isEmpty() ? value(symbol, name) : constructor(symbol, name, arguments, span);
  }

  private Expr value(Symbol symbol, Name name) {
    if (symbol instanceof Variable variable) {
      return entire(variable, name.span());
    }
    if (symbol instanceof Symbol.Value named) {
      return named.value() instanceof Expr.Select field
          ? select(field.record(), field.field(), name.span())
          : Folding.at(named.value(), name.span());
    }
    return context.error(name.span(), NOT_A_VALUE, name, Wording.kind(symbol));
  }

  private Expr constructor(Symbol symbol, Name name, List<Expression> arguments, Span span) {
    if (symbol instanceof Symbol.TypeName type) {
      return context.constructors.construct(type.type(), arguments, span);
    }
    return symbol instanceof Symbol.Parametric
        ? context.error(
            Diagnostic.of(name.span(), CONSTRUCTOR_PARAMETRIC, name).hint(NAME_AN_INSTANCE))
        : context.error(name.span(), NOT_A_FUNCTION, name, Wording.kind(symbol));
  }

  Expr entire(Variable variable, Span span) {
    if (variable.owner() != context.block.routine) {
      context.captured.add(variable);
    }
    return new Expr.Entire(variable, span);
  }

  Expr index(Expression.Indexed indexed) {
    Expr whole = selectedFrom(indexed.array(), indexed.span());
    if (Compatibility.isVaryingString(whole.type())) {
      return character(whole, indexed);
    }
    if (!(whole.type() instanceof ArrayType array)) {
      context.expressions.check(indexed.index());
      return context.error(indexed.array().span(), NOT_AN_ARRAY, whole.type());
    }
    Expr index = context.conversions.check(array.index().host(), indexed.index(), "the index");
    if (!index.isValid() && whole.isConstant()) {
      return index;
    }
    if (index instanceof Expr.Ordinal constant && array.bounds().isPresent()) {
      Range bounds = array.bounds().get();
      if (!bounds.contains(constant.value())) {
        return context.constantErrors.report(
            new Expr.Index(array.element(), whole, index, indexed.span()),
            index.span(),
            OUT_OF_RANGE,
            "the index " + array.index().show(constant.value()),
            array.index().show(bounds));
      }
      Optional<Expr> known =
          Folding.element(whole, (int) (constant.value() - bounds.low()), indexed.span());
      if (known.isPresent()) {
        return known.get();
      }
    }
    return new Expr.Index(array.element(), whole, index, indexed.span());
  }

  private Expr selectedFrom(Expression whole, Span span) {
    if (context.constantErrors.isCompiling()) {
      context.take(Liberty.CONSTANT_COMPONENT, span);
    }
    return context.expressions.check(whole);
  }

  private Expr character(Expr string, Expression.Indexed indexed) {
    context.take(Liberty.STRING_INDEX, indexed.span());
    Expr index = context.conversions.check(OrdinalType.INTEGER, indexed.index(), "the index");
    Expr access = new Expr.StringIndex(string, index, indexed.span());
    String known = Folding.characters(string).orElse(null);
    if (known == null || !(index instanceof Expr.Ordinal constant)) {
      return access;
    }
    return new Range(1, known.length()).contains(constant.value())
        ? new Expr.Ordinal(
            OrdinalType.CHAR, known.charAt((int) constant.value() - 1), indexed.span())
        : context.constantErrors.report(
            access,
            index.span(),
            OUT_OF_RANGE,
            "the index " + constant.value(),
            "1.." + known.length());
  }

  /** Extension 2.7: a string constant is also a record of the type string. */
  Expr asRecord(Expr value) {
    return value.isConstant() && Compatibility.isText(value.type())
        ? context.conversions.convert(
            context.conversions.stringType(value.type()), value, "the string")
        : value;
  }

  Expr select(Expression.Selected selected) {
    Expr whole = asRecord(selectedFrom(selected.record(), selected.span()));
    Name name = selected.field();
    if (whole.type() instanceof PointerType pointer && pointer.domain() instanceof RecordType) {
      return context.error(
          Diagnostic.of(name.span(), NOT_A_RECORD, pointer)
              .hint(FOLLOW_POINTER)
              .fix(selected.record().span().after(), "^"));
    }
    if (!(whole.type() instanceof RecordType record)) {
      return context.error(name.span(), NOT_A_RECORD, whole.type());
    }
    Optional<Field> found = record.field(name.key());
    found.ifPresent(field -> context.index.use(name, field));
    return found
        .map(field -> select(whole, field, selected.span()))
        .orElseGet(
            () ->
                context.error(
                    context.diagnostics.suggest(
                        Diagnostic.of(name.span(), NO_FIELD, record, name),
                        name.text(),
                        () -> record.fields().all().map(field -> field.name().text()).toList())));
  }

  private static Expr select(Expr record, Field field, Span span) {
    Expr whole = record instanceof Expr.Opened opened ? opened.variable() : record;
    Expr known =
        whole instanceof Expr.RecordOf constant && whole.isConstant()
            ? constant.fields().get(field)
            : null;
    return known == null ? new Expr.Select(record, field, span) : Folding.at(known, span);
  }

  Expr follow(Expression.Followed followed) {
    Expr operand = context.expressions.check(followed.pointer());
    Span span = followed.span();
    if (operand instanceof Expr.Call && operand.isValid()) {
      return context.error(span, RESULT_SELECTED);
    }
    if (operand.type() instanceof FileType file) {
      return new Expr.Buffer(file.component(), operand, span);
    }
    if (operand.type() instanceof PointerType pointer) {
      return new Expr.Identified(domain(pointer, span), operand, span);
    }
    return context.error(span, NOT_A_POINTER, operand.type());
  }

  Type domain(PointerType pointer, Span span) {
    return pointer.isResolved()
        ? pointer.domain()
        : context.error(span, DOMAIN_PENDING, pointer).type();
  }
}

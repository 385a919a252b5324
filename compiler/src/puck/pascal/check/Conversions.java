package puck.pascal.check;

import static puck.diagnostic.PascalMessage.FILE_ASSIGNED;
import static puck.diagnostic.PascalMessage.MISMATCH;
import static puck.diagnostic.PascalMessage.OUT_OF_RANGE;
import static puck.diagnostic.PascalMessage.SAME_SPELLING;
import static puck.diagnostic.PascalMessage.SET_TOO_WIDE;
import static puck.diagnostic.PascalMessage.STRING_LENGTHS;
import static puck.diagnostic.PascalMessage.STRING_TOO_LONG;
import static puck.diagnostic.PascalMessage.USE_TRUNC;
import static puck.pascal.types.Compatibility.assignmentCompatible;
import static puck.pascal.types.Compatibility.capacity;
import static puck.pascal.types.Compatibility.isInteger;
import static puck.pascal.types.Compatibility.isStringType;
import static puck.pascal.types.Compatibility.isText;
import static puck.pascal.types.Compatibility.isVaryingString;

import java.util.List;
import java.util.Objects;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Expression;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Assignment compatibility (6.4.6), with the checks of values that are known already. */
final class Conversions {
  private final Context context;

  Conversions(Context context) {
    this.context = context;
  }

  Expr check(Type target, Expression expression, String role) {
    return convert(target, context.expressions.wanted(target, expression), role);
  }

  /** {@code role} is what a message calls the value. */
  Expr convert(Type target, Expr value, String role) {
    Type source = value.type();
    Span span = value.span();
    if (target == Type.INVALID || !value.isValid()) {
      return new Expr.Invalid(span);
    }
    if (!assignmentCompatible(target, source)) {
      return target == source
          ? context.error(span, FILE_ASSIGNED, target)
          : mismatch(target, value, role);
    }
    if (target == source) {
      return value;
    }
    if (isVaryingString(target)) {
      return string(target, value);
    }
    if (value instanceof Expr.Ordinal constant) {
      return target instanceof OrdinalType type
          ? ordinal(type, constant.value(), span)
          : new Expr.Real((double) constant.value(), span);
    }
    if (target instanceof SetType type) {
      return set(type, value);
    }
    if (value instanceof Expr.Nil) {
      return new Expr.Nil(target, span);
    }
    if (value.isConstant() && isStringType(target)) {
      return new Expr.Text((ArrayType) target, Folding.characters(value).orElseThrow(), span);
    }
    return new Expr.Convert(target, value, span);
  }

  Expr ordinal(OrdinalType type, long value, Span span) {
    return type.range().contains(value)
        ? new Expr.Ordinal(type, value, span)
        : context.error(span, OUT_OF_RANGE, type.show(value), type.show(type.range()));
  }

  private Expr set(SetType target, Expr value) {
    Span span = value.span();
    if (value instanceof Expr.KnownSet known) {
      OrdinalType base = Objects.requireNonNull(target.base());
      Range elements = known.ranges().stream().reduce(Range.EMPTY, Range::hull);
      boolean fits =
          elements.isEmpty()
              || (ordinal(base, elements.low(), span).isValid()
                  && ordinal(base, elements.high(), span).isValid());
      return fits ? new Expr.KnownSet(target, known.ranges(), span) : new Expr.Invalid(span);
    }
    return fitsSet(target.join((SetType) value.type()).range(), span)
        ? new Expr.Convert(target, value, span)
        : new Expr.Invalid(span);
  }

  boolean fitsSet(Range elements, Span span) {
    return elements.count() <= SetType.WIDEST
        || context.error(span, SET_TOO_WIDE, SetType.WIDEST, elements.count()).isValid();
  }

  private Expr string(Type target, Expr value) {
    String known = Folding.characters(value).orElse(null);
    if (known == null || target.isDynamic()) {
      return new Expr.Convert(target, value, value.span());
    }
    return known.length() <= capacity(target).known()
        ? Folding.string(target, known, value.span())
        : context.error(value.span(), STRING_TOO_LONG, known.length(), target);
  }

  /** The instance of {@code string} that a character, a packed array or a string is of. */
  Type stringType(Type text) {
    if (isVaryingString(text)) {
      return text;
    }
    return context.string.instantiate(
        List.of(text instanceof ArrayType array ? array.length() : Quantity.of(1)));
  }

  Expr mismatch(Type target, Expr value, String role) {
    Type source = value.type();
    Diagnostic error = Diagnostic.of(value.span(), MISMATCH, role, target, source);
    if (isInteger(target) && source == Type.REAL) {
      return context.error(error.hint(USE_TRUNC));
    }

    if (isStringType(target) && isText(source) && !isVaryingString(source)) {
      return context.error(error.hint(STRING_LENGTHS, ((ArrayType) target).high().known()));
    }
    return context.error(explained(error, target, source));
  }

  /** Two types that differ but print alike need an explanation. */
  static Diagnostic explained(Diagnostic error, Type a, Type b) {
    return a != b && a.structure().equals(b.structure()) ? error.hint(SAME_SPELLING) : error;
  }
}

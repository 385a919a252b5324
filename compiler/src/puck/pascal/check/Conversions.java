package puck.pascal.check;

import static puck.diagnostic.PascalMessage.FILE_ASSIGNED;
import static puck.diagnostic.PascalMessage.MISMATCH;
import static puck.diagnostic.PascalMessage.OUT_OF_RANGE;
import static puck.diagnostic.PascalMessage.SAME_SPELLING;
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
import java.util.Optional;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.PascalMessage;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Assignment compatibility (6.4.6), with the checks of values that are known already. */
final class Conversions {
  /** The blanks become part of the program. */
  private static final int LONGEST_PADDED = 1 << 16;

  private final Context context;

  Conversions(Context context) {
    this.context = context;
  }

  Expr check(Type target, Expression expression, String role) {
    return convert(target, context.expressions.check(expression), role);
  }

  /** {@code role} is what a message calls the value. */
  Expr convert(Type target, Expr value, String role) {
    Type source = value.type();
    Span span = value.span();
    if (target == Type.INVALID || !value.isValid()) {
      return new Expr.Invalid(span);
    }
    Optional<Expr> padded = padded(target, value);
    if (padded.isPresent()) {
      return padded.get();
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
      return string(target, asText(value));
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
        : context.constantErrors.report(
            new Expr.Convert(type, new Expr.Ordinal(type.host(), value, span), span),
            span,
            OUT_OF_RANGE,
            type.show(value),
            type.show(type.range()));
  }

  private Expr set(SetType target, Expr value) {
    Span span = value.span();
    Expr checked = new Expr.Convert(target, value, span);
    if (!(value instanceof Expr.KnownSet known)) {
      return checked;
    }
    OrdinalType base = Objects.requireNonNull(target.base());
    Range elements = known.ranges().stream().reduce(Range.EMPTY, Range::hull);
    if (base.range().contains(elements)) {
      return new Expr.KnownSet(target, known.ranges(), span);
    }
    long stray = base.range().contains(elements.low()) ? elements.high() : elements.low();
    return context.constantErrors.report(
        checked, span, OUT_OF_RANGE, base.show(stray), base.show(base.range()));
  }

  /** ISO 10206 fills a constant up with blanks to the length of a packed array of char. */
  Optional<Expr> padded(Type target, Expr value) {
    if (!(target instanceof ArrayType array)
        || !Compatibility.isCharacters(array)
        || !isText(value.type())
        || assignmentCompatible(target, value.type())) {
      return Optional.empty();
    }
    long length = array.bounds().filter(bounds -> bounds.low() == 1).map(Range::high).orElse(-1L);
    Optional<String> known =
        Folding.characters(value)
            .filter(bytes -> bytes.length() <= length && length <= LONGEST_PADDED);
    known.ifPresent(bytes -> context.take(Liberty.PADDED_LITERAL, value.span()));
    return known.map(
        bytes ->
            new Expr.Text(array, bytes + " ".repeat((int) length - bytes.length()), value.span()));
  }

  /** A value that is read as a string. */
  Expr asText(Expr value) {
    if (value.type() instanceof ArrayType array && array.isDynamic()) {
      context.take(Liberty.OPEN_CHARACTERS, value.span());
    }
    return value;
  }

  private Expr string(Type target, Expr value) {
    String known = Folding.characters(value).orElse(null);
    if (known == null || target.isDynamic()) {
      return new Expr.Convert(target, value, value.span());
    }
    return known.length() <= capacity(target).known()
        ? Folding.string(target, known, value.span())
        : context.constantErrors.report(
            new Expr.Convert(target, value, value.span()),
            value.span(),
            STRING_TOO_LONG,
            known.length(),
            target);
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
      String text = value.span().text();
      return context.error(
          error
              .hint(USE_TRUNC)
              .fix(value.span(), "round(" + text + ")")
              .fix(value.span(), "trunc(" + text + ")"));
    }

    if (isStringType(target) && isText(source) && !isVaryingString(source)) {
      return context.error(error.hint(STRING_LENGTHS, ((ArrayType) target).high().known()));
    }
    return context.error(explained(error, target, source));
  }

  /** Two types that differ but print alike need an explanation. */
  static Diagnostic explained(Diagnostic error, Type a, Type b) {
    if (a == b) {
      return error;
    }
    if (a.structure().equals(b.structure())) {
      return error.hint(SAME_SPELLING);
    }
    return a.toString().equals(b.toString())
        ? error.hint(PascalMessage.SAME_NAME, a, a.structure(), b.structure())
        : error;
  }
}

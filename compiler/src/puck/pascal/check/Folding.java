package puck.pascal.check;

import static puck.diagnostic.PascalMessage.DIVISION_BY_ZERO;
import static puck.diagnostic.PascalMessage.MODULUS;
import static puck.diagnostic.PascalMessage.OVERFLOW;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Computes operations on constants (extension 2.2), with the results that a run would give. */
final class Folding {
  private final Context context;

  Folding(Context context) {
    this.context = context;
  }

  /** Each fold gives the value of an operation on constants, or else the operation. */
  Expr fold(Expr.Negation negation) {
    if (negation.operand() instanceof Expr.Ordinal constant) {
      return ordinal(
          negation,
          negation.type() == OrdinalType.BOOLEAN ? 1 - constant.value() : -constant.value());
    }
    return negation.operand() instanceof Expr.Real constant
        ? new Expr.Real(-constant.value(), negation.span())
        : negation;
  }

  Expr fold(Expr.Binary binary) {
    Sign sign = binary.sign();
    Expr right = binary.right();
    if (sign == Sign.MOD && right instanceof Expr.Ordinal modulus && modulus.value() <= 0) {
      return context.constantErrors.report(binary, right.span(), MODULUS, modulus.value());
    }
    boolean zero =
        (right instanceof Expr.Ordinal integer && integer.value() == 0)
            || (right instanceof Expr.Real real && real.value() == 0);
    if (zero && (sign == Sign.DIV || sign == Sign.SLASH)) {
      return context.constantErrors.report(binary, right.span(), DIVISION_BY_ZERO);
    }
    if (!binary.left().isConstant() || !right.isConstant()) {
      return binary;
    }
    if (right instanceof Expr.KnownSet set) {
      return SetFolding.binary(binary, set);
    }
    if (binary.left() instanceof Expr.Ordinal a && right instanceof Expr.Ordinal b) {
      return ordinals(binary, a.value(), b.value());
    }
    if (binary.left() instanceof Expr.Real a && right instanceof Expr.Real b) {
      return reals(binary, a.value(), b.value());
    }
    return comparison(
        binary,
        right instanceof Expr.Nil
            ? 0
            : characters(binary.left()).orElseThrow().compareTo(characters(right).orElseThrow()));
  }

  private Expr ordinals(Expr.Binary binary, long a, long b) {
    return switch (binary.sign()) {
      case PLUS -> ordinal(binary, a + b);
      case MINUS -> ordinal(binary, a - b);
      case TIMES, AND -> ordinal(binary, a * b);
      case DIV -> ordinal(binary, a / b);
      case MOD -> ordinal(binary, Math.floorMod(a, b));
      case OR -> ordinal(binary, a | b);
      default -> comparison(binary, Long.compare(a, b));
    };
  }

  private Expr reals(Expr.Binary binary, double a, double b) {
    return switch (binary.sign()) {
      case PLUS -> real(binary, a + b);
      case MINUS -> real(binary, a - b);
      case TIMES -> real(binary, a * b);
      case SLASH -> real(binary, a / b);
      // Adding zero turns a negative zero into the positive one that it equals.
      default -> comparison(binary, Double.compare(a + 0.0, b + 0.0));
    };
  }

  private static Expr comparison(Expr.Binary binary, int order) {
    boolean holds =
        switch (binary.sign()) {
          case EQUAL -> order == 0;
          case UNEQUAL -> order != 0;
          case LESS -> order < 0;
          case AT_MOST -> order <= 0;
          case GREATER -> order > 0;
          default -> order >= 0;
        };
    return Expr.Ordinal.bool(holds, binary.span());
  }

  Expr fold(Expr.Apply apply) {
    if (apply.arguments().isEmpty()) {
      return apply;
    }
    Expr argument = apply.arguments().get(0);
    if (argument instanceof Expr.Ordinal constant) {
      long n = constant.value();
      return switch (apply.primitive()) {
        case ABS -> ordinal(apply, Math.abs(n));
        case SQR -> ordinal(apply, n * n);
        case ODD -> ordinal(apply, n & 1);
        case SUCC -> ordinal(apply, n + 1);
        case PRED -> ordinal(apply, n - 1);
        case RETYPE -> ordinal(apply, n);
        default -> apply;
      };
    }
    if (argument instanceof Expr.Real constant) {
      double x = constant.value();
      return switch (apply.primitive()) {
        case ABS -> real(apply, Math.abs(x));
        case SQR -> real(apply, x * x);
        case TRUNC -> ordinal(apply, (long) x);
        case ROUND -> ordinal(apply, (long) (x + Math.copySign(Math.nextDown(0.5), x)));
        default -> apply;
      };
    }
    return apply;
  }

  private Expr ordinal(Expr operation, long value) {
    OrdinalType type = (OrdinalType) operation.type();
    return type.range().contains(value)
        ? new Expr.Ordinal(type, value, operation.span())
        : context.constantErrors.report(operation, operation.span(), OVERFLOW, type);
  }

  /** A run gives an infinity, which is no constant. */
  private Expr real(Expr operation, double value) {
    if (Double.isFinite(value)) {
      return new Expr.Real(value, operation.span());
    }
    return context.constantErrors.isCertain()
        ? context.error(operation.span(), OVERFLOW, Type.REAL)
        : operation;
  }

  /** The characters of a constant that can serve as a string. */
  static Optional<String> characters(Expr value) {
    if (!value.isConstant()) {
      return Optional.empty();
    }
    if (value instanceof Expr.Ordinal character) {
      return Optional.of(String.valueOf((char) character.value()));
    }
    if (value instanceof Expr.Text text) {
      return Optional.of(
          text.bytes() + "\0".repeat((int) text.type().length().known() - text.bytes().length()));
    }
    if (value instanceof Expr.ArrayOf array) {
      return Optional.of(
          array.elements().stream()
              .map(element -> characters(element).orElseThrow())
              .collect(Collectors.joining()));
    }
    List<Expr> parts = List.copyOf(((Expr.RecordOf) value).fields().values());
    long length = ((Expr.Ordinal) parts.get(0)).value();
    return characters(parts.get(1))
        .filter(text -> length <= text.length())
        .map(text -> text.substring(0, (int) length));
  }

  /** A constant of an instance of {@code string} that has room for the characters. */
  static Expr string(Type type, String bytes, Span span) {
    RecordType record = (RecordType) type;
    List<Field> fields = record.fields().fixed();
    Map<Field, Expr> values = new LinkedHashMap<>();
    values.put(fields.get(0), Expr.Ordinal.integer(bytes.length(), span));
    values.put(fields.get(1), new Expr.Text((ArrayType) fields.get(1).type(), bytes, span));
    return new Expr.RecordOf(record, Collections.unmodifiableMap(values), span);
  }

  static Optional<Expr> element(Expr array, int position, Span span) {
    if (array instanceof Expr.Text text) {
      return Optional.of(
          new Expr.Ordinal(
              OrdinalType.CHAR,
              position < text.bytes().length() ? text.bytes().charAt(position) : 0,
              span));
    }
    return array instanceof Expr.ArrayOf list && list.isConstant()
        ? Optional.of(at(list.elements().get(position), span))
        : Optional.empty();
  }

  /** A named constant or bound, at the place of its use. */
  static Expr at(Expr value, Span span) {
    if (value instanceof Expr.Datum datum) {
      return datum.at(span);
    }
    return value instanceof Expr.Extent bound
        ? new Expr.Extent(bound.type(), bound.quantity(), span)
        : new Expr.Invalid(span);
  }

  static Expr quantity(OrdinalType type, Quantity quantity, Span span) {
    return quantity.isKnown()
        ? new Expr.Ordinal(type, quantity.known(), span)
        : new Expr.Extent(type, quantity, span);
  }
}

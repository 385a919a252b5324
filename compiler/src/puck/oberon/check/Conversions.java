package puck.oberon.check;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;

/** The predeclared functions that change a value's type. */
final class Conversions {
  /** Each type with the next longer one. */
  private static final Map<BasicType, BasicType> LONGER =
      Map.of(
          BasicType.INT8,
          BasicType.INT16,
          BasicType.UINT8,
          BasicType.INT16,
          BasicType.INT16,
          BasicType.INT32,
          BasicType.INT32,
          BasicType.INT64,
          BasicType.REAL32,
          BasicType.REAL64,
          BasicType.CHAR8,
          BasicType.CHAR16,
          BasicType.STRING8,
          BasicType.STRING16);

  private static final Map<BasicType, BasicType> SHORTER =
      Map.of(
          BasicType.INT16,
          BasicType.INT8,
          BasicType.INT32,
          BasicType.INT16,
          BasicType.INT64,
          BasicType.INT32,
          BasicType.REAL64,
          BasicType.REAL32,
          BasicType.REAL32,
          BasicType.REAL32,
          BasicType.CHAR16,
          BasicType.CHAR8,
          BasicType.STRING16,
          BasicType.STRING8);

  private Conversions() {}

  /** The type that SHORT gives, if that is another one. */
  static @Nullable BasicType shorter(Type type) {
    return type instanceof BasicType basic && type != BasicType.REAL32 ? SHORTER.get(basic) : null;
  }

  static Expression lengthen(Invocation call) {
    Expression x = resizable(call);
    BasicType longer = LONGER.get(x.type());
    if (longer != null && hasName(longer, call)) {
      return call.converted(x, longer);
    }
    if (x.type() == BasicType.CHAR8 && call.context().has(Feature.LONG_CHARACTERS)) {
      return call.converted(x, call.rules().longint());
    }
    // A constant's type follows from its value, which the author need not know.
    if (x instanceof Expression.Literal && x.type().isNumeric()) {
      return x;
    }
    throw call.wrong(x, "a value of a type that has a longer one");
  }

  static Expression shorten(Invocation call) {
    Expression x = resizable(call);
    if (x instanceof Expression.Literal) {
      if (x.type().isInteger() || x.type() == BasicType.CHAR16) {
        return shortConstant(call, x);
      }
      if (call.context().has(Feature.STRING_TYPES)
          && (x.type() == BasicType.CHAR8 || x.type() == BasicType.STRING8)) {
        return call.converted(x, x.type());
      }
    }
    BasicType shorter = SHORTER.get(x.type());
    boolean exists =
        shorter != null
            && hasName(shorter, call)
            && (shorter != x.type() || call.context().has(Feature.ADAPTABLE_REALS));
    if (shorter == null || !exists) {
      throw call.wrong(x, "a value of a type that has a shorter one");
    }

    return call.converted(x, shorter);
  }

  /** A constant that has the shortest type already stays as it is. */
  private static Expression shortConstant(Invocation call, Expression x) {
    long value = Constants.ordinal(x).orElseThrow();
    BasicType nominal = Constants.nominalType(x);
    BasicType shorter =
        Optional.ofNullable(SHORTER.get(nominal))
            .filter(type -> hasName(type, call))
            .orElse(nominal);
    if (!shorter.contains(value)) {
      throw call.refuse(x.span(), OberonMessage.DOES_NOT_FIT, x.span(), shorter);
    }
    return shorter.isInteger()
        ? call.integerLiteral(value, shorter)
        : call.literal(Constant.character(value));
  }

  private static Expression resizable(Invocation call) {
    Expression x = Strings.asCharacter(call.value(0));
    return x.type().isCharacter() || !call.context().has(Feature.STRING_TYPES)
        ? x
        : Strings.asOperand(x, call.context());
  }

  /** Whether the dialect has the type, or the module can name it through SYSTEM. */
  private static boolean hasName(BasicType type, Invocation call) {
    return call.context().importsSystem
        || call.rules().basicTypes().containsValue(type.isString() ? type.character() : type);
  }

  /** Takes characters, and values of the other types that are given. */
  static Expression ord(Invocation call, BasicType... others) {
    Expression x = Strings.asCharacter(call.value(0));
    if (!x.type().isCharacter()
        && x.type() != BasicType.SYSTEM_BYTE
        && Stream.of(others).noneMatch(x.type()::equals)) {
      throw call.wrong(
          x,
          Stream.of(others)
              .map(type -> " or a " + type)
              .collect(Collectors.joining("", "a character", "")));
    }
    BasicType type =
        x.type() == BasicType.CHAR8 && call.context().has(Feature.STRING_TYPES)
            ? BasicType.INT16
            : x.type() == BasicType.CHAR16 ? BasicType.INT32 : call.rules().integer();
    OptionalLong known = Constants.ordinal(x);
    return known.isPresent()
        ? call.integerLiteral(type.wrap(known.getAsLong()), type)
        : call.converted(x, type);
  }

  static Expression chr(Invocation call) {
    Expression x = call.integer(0);
    BasicType type = call.rules().character();
    OptionalLong known = Constants.integer(x);
    if (known.isPresent() && !type.contains(known.getAsLong())) {
      throw call.refuse(x.span(), OberonMessage.DOES_NOT_FIT, known.getAsLong(), type);
    }
    return known.isPresent()
        ? call.literal(Constant.character(known.getAsLong()))
        : call.converted(x, type);
  }

  static Expression bits(Invocation call) {
    Expression x =
        call.value(0, type -> TypeRelations.includes(BasicType.INT32, type), "an INTEGER");
    return call.converted(Constants.convert(x, BasicType.INT32), BasicType.SET);
  }

  static Expression cap(Invocation call) {
    Expression x =
        call.expect(Strings.asCharacter(call.value(0)), Type::isCharacter, "a character");
    // In the other dialects the upper half of CHAR holds the bytes of UTF-8, not letters.
    boolean latin1 = call.context().has(Feature.STRING_TYPES);
    OptionalLong known = Constants.ordinal(x);
    if (known.isEmpty()) {
      return call.function(latin1 ? Primitive.CAP_LATIN1 : Primitive.CAP_ASCII, x.type(), x);
    }
    long code = known.getAsLong();
    boolean small =
        (code >= 'a' && code <= 'z') || (latin1 && code >= 0xE0 && code <= 0xFE && code != 0xF7);
    return call.literal(Constant.character(small ? code - ('a' - 'A') : code));
  }

  static Expression floor(Invocation call) {
    Expression x = call.value(0, Type::isReal, "a real number");
    BasicType type = call.rules().longint();
    Optional<Double> known = Constants.real(x);
    if (known.isEmpty()) {
      return call.function(Primitive.FLOOR, type, x);
    }
    if (!(known.get() >= (double) type.min() && known.get() < -(double) type.min())) {
      throw call.refuse(x.span(), OberonMessage.DOES_NOT_FIT, x.span(), type);
    }
    return call.integerLiteral((long) Math.floor(known.get()), type);
  }

  static Expression flt(Invocation call) {
    return call.converted(call.integer(0), call.rules().real());
  }
}

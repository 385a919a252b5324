package puck.oberon.check;

import static puck.oberon.check.Constants.convert;
import static puck.oberon.types.TypeRelations.equalTypes;
import static puck.oberon.types.TypeRelations.includes;
import static puck.oberon.types.TypeRelations.isExtension;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Message;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.tree.Statement;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** "Assignment compatible", of appendix A. */
final class Assignments {
  private final Context context;

  Assignments(Context context) {
    this.context = context;
  }

  Statement assignment(Expression written, Expression value, Span span) {
    // As in the report's example: a pointer to characters takes a string.
    boolean follows =
        context.has(Feature.IMPLICIT_DEREFERENCE)
            && Strings.asText(value).type().isString()
            && written.type().followed().isCharacterArray()
            && !CRules.isUntagged(written.type().followed());

    Expression target = follows ? DesignatorChecker.followed(written) : written;
    if (!context.variables.checkWritable(target)) {
      return new Statement.Assignment(target, value, span);
    }
    Volatility.checkWhole(target, context);
    Volatility.checkWhole(value, context);
    if (target.type() instanceof RecordType record
        && !context.has(Feature.RECORD_PROJECTION)
        && (record.attribute() == Attribute.EXTENSIBLE
            || record.attribute() == Attribute.ABSTRACT)) {
      return new Statement.Assignment(
          target,
          context.invalid(span, OberonMessage.EXTENSIBLE_ASSIGNMENT, record.attribute(), record),
          span);
    }
    if (onlyMatches(value, target.type())) {
      context.require(Feature.MATCHING_PROCEDURE_TYPES, value.span());
    }
    requireAdditions(target.type(), value, span);
    return new Statement.Assignment(
        target, coerce(value, target.type(), OberonMessage.CANNOT_ASSIGN, target.span()), span);
  }

  /** Whether a procedure variable has another type, whose parameter list matches. */
  static boolean onlyMatches(Expression value, Type type) {
    return value.type() instanceof ProcedureType
        && !(value instanceof Expression.ProcedureValue)
        && value.type() != type
        && equalTypes(value.type(), type);
  }

  private void requireAdditions(Type target, Expression value, Span span) {
    if (target.isOpenArray() && Strings.asText(value).type().isString()) {
      context.require(Feature.STRING_TO_OPEN_ARRAY, span);
    } else if (target.isOpenArray()
        && value.type() instanceof ArrayType source
        && !source.isOpenArray()
        && context.has(Feature.OPEN_ARRAY_ASSIGNMENT)) {
      context.require(Feature.FIXED_TO_OPEN_ARRAY, span);
    }
  }

  /**
   * The value as one of the type. If it is not compatible, the message gets both types and {@code
   * subject}.
   */
  Expression coerce(Expression value, Type type, Message message, Object subject) {
    if (type.isInDoubt() || value.type().isInDoubt()) {
      return value;
    }
    Expression coerced = assignmentCompatible(value, type);
    return coerced == null
        ? context.invalid(new Mismatch(context).explain(value, type, message, subject))
        : coerced;
  }

  /** A local procedure may have no meaning outside the call of the one around it. */
  Expression procedureValue(Expression value) {
    return value instanceof Expression.ProcedureValue named && named.procedure().parent() != null
        ? context.innerProcedures.value(named)
        : value;
  }

  private @Nullable Expression assignmentCompatible(Expression value, Type type) {
    if (type.isAggregate()) {
      return aggregate(value, type);
    }
    if (type.isPointer()) {
      boolean untyped =
          value.type() == BasicType.SYSTEM_PTR
              && context.importsSystem
              && context.has(Feature.UNTYPED_POINTERS);
      return value.type() == BasicType.NIL || pointerFits(value.type(), type)
          ? value
          : untyped
              ? new Expression.View(value, type, value.span())
              : context.cRules.asPointer(value, type);
    }
    if (onlyMatches(value, type)) {
      context.require(Feature.MATCHING_PROCEDURE_VALUES, value.span());
    }
    if (type instanceof ProcedureType) {
      return value.type() == BasicType.NIL || equalTypes(value.type(), type)
          ? procedureValue(value)
          : null;
    }
    Expression scalar = Strings.asCharacter(value);
    return basicCompatible(scalar, (BasicType) type) ? convert(scalar, type) : null;
  }

  /** Open arrays that are written out twice are equal, but neither extends the other. */
  boolean pointerFits(Type from, Type to) {
    return isExtension(from, to)
        && (context.has(Feature.EQUAL_POINTERS)
            || !(from instanceof PointerType a
                && to instanceof PointerType b
                && a.base().isOpenArray()
                && a.base() != b.base()));
  }

  private boolean basicCompatible(Expression value, BasicType type) {
    Type from = value.type();
    if (type == BasicType.SYSTEM_BYTE) {
      return isByteLike(from)
          || from == context.rules.smallestInteger()
          || Constants.fits(value, BasicType.INT8)
          || Constants.fits(value, BasicType.UINT8);
    }
    if (from.isInteger() && type.isInteger()) {
      if (value instanceof Expression.Literal) {
        return Constants.fits(value, type);
      }
      if (type == BasicType.INT32 && !includes(type, from) && isLength(value)) {
        context.require(Feature.LENGTH_AS_INTEGER, value.span());
        return true;
      }
      return includes(type, from) || (type == BasicType.UINT8 && from != BasicType.INT64);
    }
    if (type.isInteger() && context.has(Feature.LONG_CHARACTERS) && isLongCharacter(value)) {
      return type.bits() >= Short.SIZE;
    }
    if (type.isReal() && !context.has(Feature.NUMERIC_INCLUSION)) {
      return from.isReal();
    }
    return from == type
        || includes(type, from)
        || (context.has(Feature.ADAPTABLE_REALS) && Constants.fits(value, type));
  }

  /** In a module that can name SYSTEM.CHAR16, that is the type of LONG of a character. */
  private boolean isLongCharacter(Expression value) {
    return !context.has(Feature.STRING_TYPES)
        && value instanceof Expression.Convert convert
        && convert.type() == BasicType.CHAR16
        && convert.operand().type() == BasicType.CHAR8;
  }

  static boolean isByteLike(Type type) {
    return type == BasicType.SYSTEM_BYTE
        || type == BasicType.CHAR8
        || type == BasicType.INT8
        || type == BasicType.UINT8;
  }

  /**
   * Whether a 64-bit value is so wide only because LEN is a LONGINT in Oberon-2. No array has more
   * than MAX(INTEGER) elements.
   */
  private static boolean isLength(Expression value) {
    if (value instanceof Expression.Intrinsic call) {
      return call.primitive() == Primitive.ARRAY_LENGTH;
    }
    List<Expression> wide =
        value.operands().stream().filter(operand -> !isWidened(operand)).toList();
    return (value instanceof Expression.Binary || value instanceof Expression.Unary)
        && !wide.isEmpty()
        && wide.stream().allMatch(Assignments::isLength);
  }

  private static boolean isWidened(Expression operand) {
    return Constants.fits(operand, BasicType.INT32)
        || (operand instanceof Expression.Convert convert && convert.isImplicit());
  }

  private @Nullable Expression aggregate(Expression written, Type type) {
    Expression text = Strings.asText(written);
    if (text.type().isString() && type instanceof ArrayType array && array.isCharacterArray()) {
      return string(text, array);
    }
    Expression value =
        context.has(Feature.IMPLICIT_DEREFERENCE) ? DesignatorChecker.followed(written) : written;
    if (type instanceof ArrayType array
        && value.type() instanceof ArrayType source
        && (array.isOpenArray() || source.isOpenArray() || looksAlike(array, source))) {
      return context.has(Feature.OPEN_ARRAY_ASSIGNMENT) && elementsFit(array, source)
          ? value
          : null;
    }
    return equalTypes(value.type(), type)
            || (context.has(Feature.RECORD_PROJECTION) && isExtension(value.type(), type))
        ? value
        : null;
  }

  /** The lengths of open arrays are compared at run time. */
  private boolean elementsFit(ArrayType target, ArrayType source) {
    if (Stream.of(target, source).anyMatch(side -> side.isOpenArray() && side.isUntagged())) {
      return false;
    }
    if (target.element() instanceof ArrayType a
        && source.element() instanceof ArrayType b
        && (a.isOpenArray() || b.isOpenArray())) {
      return context.has(Feature.LOOKALIKE_ARRAYS) && elementsFit(a, b);
    }
    return equalTypes(target.element(), source.element())
        || looksAlike(target.element(), source.element());
  }

  boolean looksAlike(Type a, Type b) {
    return context.has(Feature.LOOKALIKE_ARRAYS) && TypeRelations.lookAlike(a, b);
  }

  private @Nullable Expression string(Expression written, ArrayType array) {
    Expression text = array.holdsUtf8() ? Utf8.encoded(written, context) : written;
    if (!includes(array.element(), ((BasicType) text.type()).character())) {
      return null;
    }
    int length = Constants.text(text).map(String::length).orElse(0);
    return array.isOpenArray() || length < array.length()
        ? convert(text, Strings.stringType(array))
        : context.invalid(text.span(), OberonMessage.STRING_TOO_LONG, length, array);
  }

  static Diagnostic withCallHint(Diagnostic error, Expression value) {
    return value.type() instanceof ProcedureType procedure
            && procedure.isFunction()
            && procedure.parameters().isEmpty()
        ? error.hint(OberonHint.FORGOT_PARENTHESES).fix(value.span().after(), "()")
        : error;
  }
}

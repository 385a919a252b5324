package puck.oberon.check;

import java.math.BigInteger;
import java.util.List;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;

/**
 * The procedures of module SYSTEM (appendix C of the Oberon-2 report, and BlackBox's additions).
 */
final class SystemProcedures {
  private static final String SCALAR = "a basic type, a pointer or a procedure";

  private SystemProcedures() {}

  static Expression adr(Invocation call) {
    if (call.isType(0)) {
      return typ(call);
    }
    Expression subject = call.context().assignments.procedureValue(Strings.asText(call.value(0)));
    if (!Variables.isVariable(subject)
        && !(subject instanceof Expression.ProcedureValue)
        && !subject.type().isString()
        && !subject.type().isInvalid()) {
      throw call.refuse(subject.span(), OberonMessage.NOT_A_VARIABLE, subject.span());
    }
    return call.function(Primitive.ADDRESS, call.rules().address(), subject);
  }

  static Expression typ(Invocation call) {
    Type type = call.isType(0) ? call.type(0) : call.value(0).type();
    RecordType record = RecordType.of(type);
    if (record == null || !record.isTagged()) {
      throw call.refuse(
          call.span(), OberonMessage.WRONG_ARGUMENT, call.name(), "a record with a type tag", type);
    }
    return call.isType(0)
        ? new Expression.Intrinsic(
            Primitive.TAG, List.of(), call.rules().address(), record, call.span())
        : call.function(
            Primitive.TAG, call.rules().address(), DesignatorChecker.followed(call.value(0)));
  }

  static Expression bit(Invocation call) {
    return call.function(Primitive.BIT, BasicType.BOOLEAN, address(call, 0), call.integer(1));
  }

  static Expression get(Invocation call) {
    return call.procedure(
        Primitive.GET,
        address(call, 0),
        asWord(call.variable(1, type -> isScalar(type) || isWord(type, call), SCALAR)));
  }

  static Expression put(Invocation call) {
    Expression address = address(call, 0);
    Expression value = call.value(1);
    return call.procedure(
        Primitive.PUT, address, isWord(value.type(), call) ? asWord(value) : scalar(call, value));
  }

  /** Astrobe moves an array of four bytes as one word. */
  private static boolean isWord(Type type, Invocation call) {
    return call.context().has(Feature.ASTROBE_FORMS)
        && type instanceof ArrayType array
        && array.openDimensions() == 0
        && array.element() instanceof BasicType element
        && !element.isPointer()
        && call.context().representation.size(type) == Integer.BYTES;
  }

  private static Expression asWord(Expression value) {
    return value.type().isAggregate()
        ? new Expression.View(value, BasicType.INT32, value.span())
        : value;
  }

  static Expression move(Invocation call) {
    return call.procedure(Primitive.MOVE, address(call, 0), address(call, 1), call.integer(2));
  }

  /** A word is an INTEGER. */
  static Expression copyWords(Invocation call) {
    Expression wordSize =
        call.converted(
            call.integerLiteral(call.context().representation.size(call.rules().integer())),
            BasicType.INT64);
    return call.procedure(
        Primitive.MOVE,
        call.integer(0),
        call.integer(1),
        new Expression.Binary(
            Operation.TIMES,
            call.span(),
            Constants.convert(call.integer(2), BasicType.INT64),
            wordSize,
            BasicType.INT64,
            call.span()));
  }

  static Expression newBlock(Invocation call) {
    Expression pointer =
        call.variable(
            0,
            type ->
                type.isPointer()
                    && !(type instanceof PointerType to
                        && to.base() instanceof ArrayType array
                        && array.openDimensions() > 0),
            "a pointer to something of fixed size");
    return call.procedure(Primitive.NEW_BLOCK, pointer, call.integer(1));
  }

  static Expression cc(Invocation call) {
    return call.function(Primitive.CC, BasicType.BOOLEAN, call.integerLiteral(call.constant(0)));
  }

  static Expression getreg(Invocation call) {
    return call.procedure(
        Primitive.GETREG,
        call.integerLiteral(call.constant(0)),
        call.variable(1, SystemProcedures::isScalar, SCALAR));
  }

  static Expression putreg(Invocation call) {
    return call.procedure(
        Primitive.PUTREG, call.integerLiteral(call.constant(0)), scalar(call, call.value(1)));
  }

  static Expression thisArray(Invocation call) {
    return overlay(call, ArrayType.open(BasicType.SYSTEM_BYTE));
  }

  static Expression thisRecord(Invocation call) {
    return overlay(call, RecordType.ANYREC);
  }

  private static Expression overlay(Invocation call, Type type) {
    return new Expression.Overlay(call.integer(0), call.integer(1), type, call.span());
  }

  static Expression shift(Invocation call, Primitive kind) {
    Expression x =
        call.expect(
            Strings.asCharacter(call.value(0)),
            type ->
                type.isInteger()
                    || type.isCharacter()
                    || type.isSet()
                    || type == BasicType.SYSTEM_BYTE,
            "an integer, a character or a set");
    // The minimal type of a constant would shift its bits out.
    boolean widens = x instanceof Expression.Literal && x.type().isInteger();
    return shiftBits(
        call,
        kind,
        widens
            ? Constants.convert(x, call.context().operators.promoted(x.type(), BasicType.INT32))
            : x,
        call.integer(1));
  }

  static Expression shiftBits(Invocation call, Primitive kind, Expression x, Expression count) {
    BasicType type = (BasicType) x.type();
    if (Constants.ordinal(x).isEmpty() || Constants.integer(count).isEmpty()) {
      return call.function(kind, type, x, count);
    }
    BigInteger bits =
        BigInteger.valueOf(Constants.ordinal(x).getAsLong())
            .and(BigInteger.ONE.shiftLeft(type.bits()).subtract(BigInteger.ONE));
    long places = Constants.integer(count).getAsLong();
    int left =
        kind == Primitive.ROTATE
            ? Math.floorMod(places, type.bits())
            : (int) Math.max(-Long.SIZE, Math.min(Long.SIZE, places));
    BigInteger moved =
        kind == Primitive.ROTATE
            ? bits.shiftLeft(left).or(bits.shiftRight(type.bits() - left))
            : bits.shiftLeft(left);
    return call.literal(new Constant.Ordinal(type, type.wrap(moved.longValue())));
  }

  static Expression val(Invocation call) {
    Type type = call.sized(call.type(0), call.span());
    if (type instanceof ArrayType array && array.openDimensions() > 0) {
      throw call.refuse(
          call.span(), OberonMessage.WRONG_ARGUMENT, call.name(), "a type of fixed size", type);
    }
    Expression x = call.context().assignments.procedureValue(Strings.asCharacter(call.value(1)));
    if (x instanceof Expression.Literal literal
        && !x.type().isString()
        && !x.type().isInvalid()
        && type instanceof BasicType basic
        && !basic.isPointer()) {
      return call.literal(reinterpret(literal.value(), basic));
    }
    return new Expression.View(x, type, call.span());
  }

  private static Constant reinterpret(Constant constant, BasicType type) {
    long bits =
        constant instanceof Constant.Real real
            ? (real.type() == BasicType.REAL32
                ? Integer.toUnsignedLong(Float.floatToRawIntBits((float) real.value()))
                : Double.doubleToRawLongBits(real.value()))
            : ((Constant.Ordinal) constant).value();
    if (type.isReal()) {
      return Constant.real(
          type,
          type == BasicType.REAL32
              ? Float.intBitsToFloat((int) bits)
              : Double.longBitsToDouble(bits));
    }
    return type == BasicType.BOOLEAN
        ? Constant.truth(type.wrap(bits) != 0)
        : new Constant.Ordinal(type, type.wrap(bits));
  }

  /** BlackBox takes a pointer for the address of what it points to. */
  private static Expression address(Invocation call, int index) {
    Expression value = call.value(index);
    return value.type().isPointer() && call.context().has(Feature.UNTYPED_POINTERS)
        ? new Expression.View(value, call.rules().address(), value.span())
        : call.expect(value, Type::isInteger, "an integer");
  }

  private static Expression scalar(Invocation call, Expression value) {
    return call.context()
        .assignments
        .procedureValue(
            call.expect(Strings.asCharacter(value), SystemProcedures::isScalar, SCALAR));
  }

  private static boolean isScalar(Type type) {
    return !type.isAggregate() && !type.isString();
  }
}

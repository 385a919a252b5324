package puck.oberon.check;

import java.util.OptionalLong;
import puck.diagnostic.DeviceMessage;
import puck.ir.Processor;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Type;
import puck.source.Span;

/** The predeclared procedures that Astrobe's compilers for Cortex-M add to Oberon-07. */
final class AstrobeProcedures {
  private static final int HALF = 0xFFFF;

  private AstrobeProcedures() {}

  /** BFX(word, high, low), or BFX(word, bit). */
  static Expression extract(Invocation call) {
    Expression word = word(call, 0);
    long high = call.constant(1);
    long low = call.count() == 2 ? high : call.constant(2);
    int mask = mask(call, high, low);
    OptionalLong known = Constants.integer(word);
    return known.isPresent()
        ? call.integerLiteral(((int) known.getAsLong() & mask) >>> low)
        : call.function(Primitive.BIT_FIELD, BasicType.INT32, word, constant(call, mask));
  }

  /** BFI(word, high, low, value), or BFI(word, bit, value). */
  static Expression insert(Invocation call) {
    Expression word = call.variable(0, type -> type == BasicType.INT32, "an INTEGER variable");
    long high = call.constant(1);
    long low = call.count() == 3 ? high : call.constant(2);
    return call.procedure(
        Primitive.SET_BIT_FIELD,
        word,
        constant(call, mask(call, high, low)),
        word(call, call.count() - 1));
  }

  private static int mask(Invocation call, long high, long low) {
    if (low < 0 || low > high || high >= Integer.SIZE) {
      throw call.refuse(call.span(), DeviceMessage.BIT_RANGE, call.name());
    }
    return (int) ((2L << high) - (1L << low));
  }

  /** Of an INTEGER variable it is a variable too. */
  static Expression bits(Invocation call) {
    Expression x = call.value(0);
    return Variables.isVariable(x) && x.type() == BasicType.INT32
        ? new Expression.View(x, BasicType.SET, call.span())
        : Conversions.bits(call);
  }

  static Expression lsr(Invocation call) {
    return NumericFunctions.rightward(call, Primitive.LOGICAL_SHIFT);
  }

  static Expression clear(Invocation call) {
    Expression variable = call.variable(0, type -> true, "a variable");
    Volatility.checkWhole(variable, call.context());
    return call.procedure(Primitive.CLEAR, variable);
  }

  static Expression reg(Invocation call) {
    return call.function(Primitive.READ_REGISTER, BasicType.INT32, register(call));
  }

  static Expression ldreg(Invocation call) {
    return call.procedure(Primitive.WRITE_REGISTER, register(call), word(call, 1));
  }

  private static Expression register(Invocation call) {
    long number = call.constant(0);
    if (number < Processor.STACK_POINTER || number > Processor.PROGRAM_COUNTER) {
      throw call.refuse(call.integer(0).span(), DeviceMessage.GENERAL_REGISTER, number);
    }
    return constant(call, (int) number);
  }

  /** One instruction of 32 bits, or one or two of 16. */
  static Expression emit(Invocation call) {
    long written = call.constant(0);
    int bits = (int) written;
    int first = bits >>> Short.SIZE;
    boolean fits = written == bits || written == Integer.toUnsignedLong(bits);
    if (fits && isHarmless(first) && isHarmless(bits & HALF)) {
      return call.procedure(Primitive.EMIT, constant(call, first), constant(call, bits & HALF));
    }
    return instruction(call, bits, fits && isHarmless(bits));
  }

  static Expression emitHalf(Invocation call) {
    long bits = call.constant(0);
    return instruction(call, (int) bits, bits == (bits & HALF) && isHarmless((int) bits));
  }

  private static Expression instruction(Invocation call, int bits, boolean allowed) {
    if (!allowed) {
      Span place = call.integer(0).span();
      throw call.refuse(place, DeviceMessage.REGISTER_INSTRUCTION, place);
    }
    return call.procedure(Primitive.EMIT, constant(call, bits));
  }

  /** Whether a Thumb instruction leaves alone the registers, the flags and the flow of control. */
  private static boolean isHarmless(int bits) {
    return (bits & ~0xF0) == 0xBF00 // NOP, YIELD, WFE, WFI, SEV
        || (bits & ~0xFF) == 0xF3AF8000 // the same in 32 bits
        || (bits & ~0x13) == 0xB660 // CPSIE, CPSID
        || (bits & ~0xFF) == 0xBE00 // BKPT
        || (bits & ~0x1FF) == 0xDE00 // UDF, SVC
        || (bits & ~0x1F) == 0xF3BF8F40 // DSB, DMB
        || (bits & ~0xF) == 0xF3BF8F60 // ISB
        || bits == 0xF3BF8F2F // CLREX
        || bits == 0xE97FE97F; // SG
  }

  private static Expression word(Invocation call, int index) {
    Expression value =
        call.value(
            index,
            (Type type) -> type.isInteger() && type != BasicType.INT64,
            "an integer of at most 32 bits");
    return Constants.convert(value, BasicType.INT32);
  }

  private static Expression constant(Invocation call, int value) {
    return Constants.convert(call.integerLiteral(value), BasicType.INT32);
  }
}

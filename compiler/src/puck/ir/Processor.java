package puck.ir;

import java.util.List;
import java.util.Optional;

/**
 * Something that only the processor's own instructions can do. It is a call of a function that the
 * code generator defines in place, so the passes take it to read and write all memory.
 *
 * @param number the instruction's bits, or the register's number
 */
public record Processor(Kind kind, int number) {
  /** The numbers of Arm's special registers. */
  public static final int STACK_POINTER = 13;

  public static final int LINK_REGISTER = 14;
  public static final int PROGRAM_COUNTER = 15;

  /** No source language can spell it. */
  private static final String PREFIX = "puck-processor-";

  /** Each has a template in processor.stg or stack.stg. */
  public enum Kind {
    BARRIER,
    NARROW_INSTRUCTION,
    WIDE_INSTRUCTION,
    READ_REGISTER,
    WRITE_REGISTER,
    CHECK_STACK
  }

  public static void barrier(FunctionBuilder code) {
    new Processor(Kind.BARRIER, 0).call(code, IrType.VOID);
  }

  /** A Thumb instruction of 16 or 32 bits. */
  public static void instruction(FunctionBuilder code, int bits) {
    new Processor(bits >>> Short.SIZE == 0 ? Kind.NARROW_INSTRUCTION : Kind.WIDE_INSTRUCTION, bits)
        .call(code, IrType.VOID);
  }

  public static Value read(FunctionBuilder code, int register) {
    return new Processor(Kind.READ_REGISTER, register).call(code, IrType.I32);
  }

  public static void write(FunctionBuilder code, int register, Value value) {
    new Processor(Kind.WRITE_REGISTER, register).call(code, IrType.VOID, value);
  }

  /** Traps with a code unless the stack has room for the frame and so many more bytes. */
  public static void checkStack(FunctionBuilder code, int trap, Value bytes) {
    new Processor(Kind.CHECK_STACK, 0).call(code, IrType.VOID, Value.i32(trap), bytes);
  }

  /** What a function stands for, if it is one of these. */
  public static Optional<Processor> of(Value callee) {
    if (!(callee instanceof Value.Function function) || !function.name().startsWith(PREFIX)) {
      return Optional.empty();
    }
    List<String> parts = List.of(function.name().substring(PREFIX.length()).split("-", -1));
    return Optional.of(
        new Processor(Kind.valueOf(parts.get(0)), Integer.parseUnsignedInt(parts.get(1), 16)));
  }

  private Value call(FunctionBuilder code, IrType result, Value... arguments) {
    return code.callRuntime(result, PREFIX + kind + "-" + Integer.toHexString(number), arguments);
  }
}

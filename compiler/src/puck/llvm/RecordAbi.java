package puck.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;
import puck.target.Architecture;
import puck.target.Target;

/**
 * Decides how the records of one call travel, as the System V ABIs of x86, AAPCS and the RISC-V ABI
 * say. Ask about the result first, and then about each parameter in order.
 */
final class RecordAbi {
  /** How a record is handed over. */
  enum Way {
    /** As the values of some parts. */
    PARTS,
    /** As bytes on the stack; for a result, through an address that the caller gives. */
    MEMORY,
    /** As the address of a copy. */
    COPY
  }

  /** The alignment is that of bytes on the stack. */
  record Transfer(Way way, List<Part> parts, int alignment) {}

  private static final int MOST_REALS = 4;
  private static final int MOST_ARM_WORDS = 16;

  private final Target target;
  private final int word;

  /** The free registers. They are counted where LLVM leaves that to us: on x86-64 and RISC-V. */
  private int integers;

  private int reals = 8;

  RecordAbi(Target target) {
    this.target = target;
    this.word = target.pointerSize();
    this.integers = target.architecture() == Architecture.X86_64 ? 6 : 8;
  }

  Transfer result(Shape shape) {
    Transfer transfer = new RecordAbi(target).parameter(shape);
    boolean tooLarge =
        target.architecture() == Architecture.ARM
            && shape.size() > word
            && armReals(shape).isEmpty();
    if (transfer.way() == Way.PARTS && !tooLarge) {
      return transfer;
    }
    integers--;
    return memory(shape);
  }

  void parameter(IrType scalar) {
    if (!(scalar instanceof IrType.Real) || (reals <= 0 && !target.architecture().isX86())) {
      integers--;
    } else {
      reals--;
    }
  }

  Transfer parameter(Shape shape) {
    return switch (target.architecture()) {
      case I386 -> memory(shape);
      case X86_64 -> eightbytes(shape).flatMap(this::inRegisters).orElseGet(() -> memory(shape));
      case AARCH64 -> uniformReals(shape).orElseGet(() -> wordsOrCopy(shape));
      case ARM ->
          armReals(shape)
              .orElseGet(
                  () -> shape.size() > (long) MOST_ARM_WORDS * word ? memory(shape) : words(shape));
      case RISCV64 ->
          realPair(shape).flatMap(this::inRegisters).orElseGet(() -> wordsOrCopy(shape));
      case RISCV32 -> wordsOrCopy(shape);
    };
  }

  /** Each eight bytes are a real if they hold nothing else. */
  private static Optional<List<Part>> eightbytes(Shape shape) {
    if (shape.size() > 2 * Long.BYTES
        || shape.parts().stream().anyMatch(part -> part.offset() % bytes(part.type()) != 0)) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>();
    for (long offset = 0; offset < shape.size(); offset += Long.BYTES) {
      long index = offset / Long.BYTES;
      boolean real =
          shape.parts().stream()
              .filter(part -> part.offset() / Long.BYTES == index)
              .allMatch(RecordAbi::isReal);
      parts.add(new Part(offset, real ? IrType.F64 : IrType.I64));
    }
    return Optional.of(parts);
  }

  /** One real, two, or a real and an integer. */
  private static Optional<List<Part>> realPair(Shape shape) {
    List<Part> parts = shape.parts();
    boolean fits =
        !shape.hasUnion()
            && parts.size() <= 2
            && parts.stream().anyMatch(RecordAbi::isReal)
            && parts.stream().noneMatch(part -> part.type().equals(IrType.PTR));
    return fits ? Optional.of(parts) : Optional.empty();
  }

  /** All the parts get a register, or none does. */
  private Optional<Transfer> inRegisters(List<Part> parts) {
    long realParts = parts.stream().filter(RecordAbi::isReal).count();
    if (realParts > Math.max(reals, 0) || parts.size() - realParts > Math.max(integers, 0)) {
      return Optional.empty();
    }
    parts.forEach(part -> parameter(part.type()));
    return Optional.of(new Transfer(Way.PARTS, parts, word));
  }

  private Optional<Transfer> armReals(Shape shape) {
    return target.triple().endsWith("hf") ? uniformReals(shape) : Optional.empty();
  }

  /** AAPCS's homogeneous floating-point aggregate. */
  private Optional<Transfer> uniformReals(Shape shape) {
    List<IrType> types = shape.parts().stream().map(Part::type).distinct().toList();
    if (types.size() != 1 || !(types.get(0) instanceof IrType.Real real)) {
      return Optional.empty();
    }
    long count = shape.parts().stream().distinct().count();
    return count <= MOST_REALS && count * bytes(real) == shape.size()
        ? Optional.of(whole(new IrType.Array(count, real)))
        : Optional.empty();
  }

  private Transfer wordsOrCopy(Shape shape) {
    boolean small = shape.size() <= 2L * word;
    integers -= small && shape.size() > word ? 2 : 1;
    return small ? words(shape) : new Transfer(Way.COPY, List.of(), word);
  }

  /** The width of the units tells LLVM how to align them. */
  private Transfer words(Shape shape) {
    int unit = Math.max(word, shape.alignment());
    long count = Layout.roundUp(shape.size(), unit) / unit;
    IrType integer = new IrType.Int(Byte.SIZE * unit);
    return whole(count == 1 ? integer : new IrType.Array(count, integer));
  }

  private Transfer whole(IrType type) {
    return new Transfer(Way.PARTS, List.of(new Part(0, type)), word);
  }

  private Transfer memory(Shape shape) {
    return new Transfer(
        Way.MEMORY,
        List.of(),
        target.architecture() == Architecture.I386 ? word : Math.max(word, shape.alignment()));
  }

  private static boolean isReal(Part part) {
    return part.type() instanceof IrType.Real;
  }

  /** Of a scalar on a 64-bit target. */
  private static int bytes(IrType type) {
    return (type instanceof IrType.Int integer
            ? integer.bits()
            : type instanceof IrType.Real real ? real.bits() : Long.SIZE)
        / Byte.SIZE;
  }
}

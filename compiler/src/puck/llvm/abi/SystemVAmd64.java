package puck.llvm.abi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import puck.ir.IrType;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;

/** The System V ABI for x86-64. */
final class SystemVAmd64 implements Convention {
  private final Registers free = new Registers(6, 8);

  @Override
  public Transfer result(Shape shape) {
    Transfer transfer = new SystemVAmd64().parameter(shape);
    free.take(transfer.way() == Transfer.Way.MEMORY ? 1 : 0, 0);
    return transfer;
  }

  @Override
  public Transfer parameter(Shape shape) {
    return eightbytes(shape)
        .flatMap(free::takeFor)
        .orElseGet(() -> Transfer.memory(shape, Long.BYTES));
  }

  @Override
  public void parameter(IrType scalar) {
    free.takeFor(List.of(new Part(0, scalar)));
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
              .allMatch(Registers::isReal);
      parts.add(new Part(offset, real ? IrType.F64 : IrType.I64));
    }
    return Optional.of(parts);
  }

  private static int bytes(IrType type) {
    return (type instanceof IrType.Int integer
            ? integer.bits()
            : type instanceof IrType.Real real ? real.bits() : Long.SIZE)
        / Byte.SIZE;
  }
}

package puck.llvm.abi;

import java.util.List;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;

/**
 * How a record is handed over.
 *
 * @param alignment of bytes on the stack
 */
public record Transfer(Way way, List<Part> parts, int alignment) {
  public enum Way {
    /** As the values of some parts. */
    PARTS,
    /** As bytes on the stack; for a result, through an address that the caller gives. */
    MEMORY,
    /** As the address of a copy. */
    COPY
  }

  public static final Transfer COPY = new Transfer(Way.COPY, List.of(), 0);

  static Transfer parts(List<Part> parts) {
    return new Transfer(Way.PARTS, parts, 0);
  }

  static Transfer whole(IrType type) {
    return parts(List.of(new Part(0, type)));
  }

  static Transfer memory(Shape shape, int word) {
    return new Transfer(Way.MEMORY, List.of(), Math.max(word, shape.alignment()));
  }

  /** As integers. Their width tells LLVM how to align them. */
  static Transfer words(Shape shape, int word) {
    int unit = Math.max(word, shape.alignment());
    long count = Layout.roundUp(shape.size(), unit) / unit;
    IrType integer = new IrType.Int(Byte.SIZE * unit);
    return whole(count == 1 ? integer : new IrType.Array(count, integer));
  }
}

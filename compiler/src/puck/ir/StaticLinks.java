package puck.ir;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way from one procedure to its own {@link Frame} and to those of the procedures around it. */
public final class StaticLinks {
  private final FunctionBuilder code;

  /** The innermost frame that the procedure can reach, and its address. */
  private @Nullable Frame nearest;

  private Value nearestAddress = Value.NULL;

  public StaticLinks(FunctionBuilder code) {
    this.code = code;
  }

  /** Takes the link that the caller passed, which leads to the frame around the procedure. */
  public void receive(@Nullable Frame around, Value link) {
    nearest = around;
    nearestAddress = link;
  }

  /** Makes the procedure's own frame, after any link has been received. */
  public void open(Frame own) {
    Value address = code.slot("frame", own.struct());
    if (own.outer() != null) {
      code.store(code.field("link", own.struct(), address, 0), nearestAddress, Access.HEADER);
    }
    nearest = own;
    nearestAddress = address;
  }

  /** Follows the links out to a frame. */
  public Value address(Frame wanted) {
    Value address = nearestAddress;
    for (Frame frame = Objects.requireNonNull(nearest);
        !frame.struct().equals(wanted.struct());
        frame = Objects.requireNonNull(frame.outer())) {
      address =
          code.load(
              "outer", IrType.PTR, code.field("link", frame.struct(), address, 0), Access.HEADER);
    }
    return address;
  }

  /** The address of one part of a shared thing. */
  public Value field(String hint, Frame frame, Object thing, int part) {
    return code.field(hint, frame.struct(), address(frame), frame.field(thing, part));
  }
}

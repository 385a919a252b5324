package puck.ir;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.Effect.Kind;
import puck.ir.Effect.Use;

/** What an instruction does. Each comment lists the operands. */
public sealed interface Operation {
  <R> R accept(Visitor<R> visitor);

  Effect effect();

  /** One method for each operation. */
  interface Visitor<R> {
    R visit(Binary operation);

    R visit(Compare operation);

    R visit(Convert operation);

    R visit(Apply operation);

    R visit(Select operation);

    R visit(Phi operation);

    R visit(Slot operation);

    R visit(Load operation);

    R visit(Store operation);

    R visit(Field operation);

    R visit(Element operation);

    R visit(Copy operation);

    R visit(Clear operation);

    R visit(Snapshot operation);

    R visit(Allocate operation);

    R visit(Extends operation);

    R visit(Method operation);

    R visit(Call operation);

    R visit(Check operation);

    R visit(Assume operation);

    R visit(Keep operation);

    R visit(Fence operation);

    R visit(Jump operation);

    R visit(Branch operation);

    R visit(Switch operation);

    R visit(Return operation);

    R visit(Trap operation);

    R visit(Unreachable operation);
  }

  /** Left, right. */
  record Binary(Operator operator) implements Operation {
    @Override
    public Effect effect() {
      return operator.divides() ? Effect.PARTIAL : Effect.PURE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Left, right. */
  record Compare(Relation relation) implements Operation {
    @Override
    public Effect effect() {
      return Effect.PURE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The value. */
  record Convert(Conversion conversion) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.PURE, Use.KEPT);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The arguments. */
  record Apply(Intrinsic intrinsic) implements Operation {
    @Override
    public Effect effect() {
      return intrinsic == Intrinsic.FLOOR_DIV || intrinsic == Intrinsic.FLOOR_MOD
          ? Effect.PARTIAL
          : Effect.PURE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A condition, the value if true, the value if false. */
  record Select() implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.PURE, Use.PASSED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One value for each predecessor. */
  record Phi(List<String> predecessors) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.ORDERED, Use.PASSED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** None. Yields the address of uninitialised memory in the frame; stands in the first block. */
  record Slot(IrType content) implements Operation {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The address. */
  record Load(Access access) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.ORDERED, Use.READ);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The address, the value. */
  record Store(Access access) implements Operation {
    @Override
    public Effect effect() {
      return Effect.of(Kind.ORDERED, Use.WRITTEN, Use.KEPT);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The address of a struct. Yields the address of its field. */
  record Field(IrType.Struct struct, int index) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.PURE, Use.PASSED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The address of element 0, and a signed index that stays within the object. */
  record Element(IrType element) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.PURE, Use.PASSED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Target, source, the number of bytes. The two may overlap.
   *
   * @param content what is copied, once or repeatedly; void if unknown
   */
  record Copy(IrType content) implements Operation {
    @Override
    public Effect effect() {
      return Effect.of(Kind.ORDERED, Use.WRITTEN, Use.READ);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The address, the number of bytes. */
  record Clear(IrType content) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.ORDERED, Use.WRITTEN);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The address, the number of bytes. Yields the address of a copy that lasts until the function
   * returns. Made for value parameters, and not for use in a loop.
   *
   * @param content as for {@link Copy}
   */
  record Snapshot(IrType content) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.COLLECTS, Use.READ);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The number of bytes, as i64. Yields cleared, collected memory, with {@code header} more bytes
   * before the address.
   *
   * @param traced whether it can hold pointers
   */
  record Allocate(int header, boolean traced) implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.COLLECTS, Use.SEEN);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A descriptor. Yields whether it is {@code base} or an extension of it. */
  record Extends(Value.Descriptor base) implements Operation {
    @Override
    public Effect effect() {
      return Effect.PARTIAL;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A descriptor that extends {@code owner}. Yields the function in a slot of its method table. */
  record Method(Value.Descriptor owner, int slot) implements Operation {
    @Override
    public Effect effect() {
      return Effect.PARTIAL;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The function, then its arguments.
   *
   * @param onlyRead the indices of pointer arguments that the callee does not write through
   * @param indirect whether the source calls a variable, whose value may prove to have another type
   * @param apart whether the callee has to keep a frame of its own
   */
  record Call(Set<Integer> onlyRead, boolean indirect, boolean apart) implements Operation {
    @Override
    public Effect effect() {
      return Effect.UNKNOWN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A condition that traps unless it holds, then the fault's details. */
  record Check(Fault fault) implements Operation {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A condition that is known to hold. */
  record Assume() implements Operation {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A pointer that the collector must be able to find up to here. */
  record Keep() implements Operation {
    @Override
    public Effect effect() {
      return Effect.all(Kind.ORDERED, Use.READ);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** None. An interrupt handler may have used any memory here. */
  record Fence() implements Operation {
    @Override
    public Effect effect() {
      return Effect.UNKNOWN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Ends a block. */
  sealed interface Terminator extends Operation {
    /** The labels of the blocks that may follow. */
    default List<String> successors() {
      return List.of();
    }
  }

  /** None. */
  record Jump(String target) implements Terminator {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public List<String> successors() {
      return List.of(target);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The condition. */
  record Branch(String ifTrue, String ifFalse) implements Terminator {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public List<String> successors() {
      return List.of(ifTrue, ifFalse);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The selector, then one constant for each target. */
  record Switch(List<String> targets, String otherwise) implements Terminator {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public List<String> successors() {
      return Stream.concat(targets.stream(), Stream.of(otherwise)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The result, if there is one. */
  record Return() implements Terminator {
    @Override
    public Effect effect() {
      return Effect.all(Kind.ORDERED, Use.KEPT);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The fault's details. */
  record Trap(Fault fault) implements Terminator {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** None. Follows a call that does not return. */
  record Unreachable() implements Terminator {
    @Override
    public Effect effect() {
      return Effect.ORDERED;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}

package puck.ir;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a debugger is to read a piece of memory. Sizes are in bytes. */
public sealed interface DebugType {
  /** What the bits of a scalar stand for. */
  enum Encoding {
    SIGNED,
    UNSIGNED,
    REAL,
    BOOLEAN,
    CHARACTER
  }

  record Scalar(String name, Encoding encoding, long size) implements DebugType {}

  /** Values from 0 up that have names. */
  record Enumeration(List<Map.Entry<String, Long>> constants, long size) implements DebugType {}

  /** Bit n stands for the value n of {@code elements}, an enumeration. */
  record Bits(DebugType elements, long size) implements DebugType {
    /** For the integers from 0 on. Between the first and the last they need no names. */
    public static Bits ofNaturals(long size) {
      long last = Byte.SIZE * size - 1;
      return new Bits(
          new Enumeration(
              List.of(Map.entry("0", 0L), Map.entry(Long.toString(last), last)), Integer.BYTES),
          size);
    }
  }

  /**
   * An address.
   *
   * @param target null if nothing is known of it
   */
  record Pointer(@Nullable DebugType target) implements DebugType {}

  /** A pointer that stands for its target. */
  record Reference(DebugType target) implements DebugType {}

  /** What a pointer to a function points to. */
  record Code() implements DebugType {}

  record Array(DebugType element, long low, long high, long size) implements DebugType {}

  /**
   * An array counted from 0, with an i32 length for each dimension before it, the outermost
   * nearest.
   */
  record PrefixedArray(DebugType element, int dimensions) implements DebugType {}

  /**
   * Words that stand for an array: its address, then the lowest and highest index of each
   * dimension.
   */
  record ArrayView(DebugType element, int dimensions) implements DebugType {}

  /** Members may overlap. */
  record Struct(List<Member> members, long size) implements DebugType {}

  /**
   * A part of a struct.
   *
   * @param bits its width if it does not fill its type, or else 0
   */
  record Member(String name, DebugType type, long bitOffset, int bits) {}

  /** A type with a name. It is defined on demand, so that it can refer to itself. */
  final class Named implements DebugType {
    private final String name;
    private final Supplier<DebugType> definition;

    public Named(String name, Supplier<DebugType> definition) {
      this.name = name;
      this.definition = definition;
    }

    public String name() {
      return name;
    }

    public DebugType define() {
      return definition.get();
    }
  }
}

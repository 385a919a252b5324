package puck.oberon.types;

import java.util.OptionalInt;

/** A value known at compile time. */
public sealed interface Constant {
  BasicType type();

  /**
   * An integer, or a character, truth value or set as its ordinal number; NIL as 0.
   *
   * @param nominal the type that an integer would have if it were computed at run time, where that
   *     is wider than the one that it has by its value
   */
  record Ordinal(BasicType type, long value, BasicType nominal) implements Constant {
    public Ordinal(BasicType type, long value) {
      this(type, value, type);
    }

    /** Of a set, as if it had been computed in 64 bits. */
    public long elements() {
      return type == BasicType.SET && nominal == BasicType.SET64
          ? value | -1L << Integer.SIZE
          : value;
    }

    /** As the result of an operation of that type. */
    public Ordinal computedIn(BasicType operation) {
      return type.isInteger() && operation.isInteger() && operation.bits() > nominal.bits()
          ? new Ordinal(type, value, operation)
          : this;
    }
  }

  record Real(BasicType type, double value) implements Constant {}

  /**
   * For an 8-bit string, one char for each byte.
   *
   * @param letter the one byte that stands between the quotes in a file that is not Unicode
   */
  record Text(BasicType type, String characters, OptionalInt letter) implements Constant {
    public Text(BasicType type, String characters) {
      this(type, characters, OptionalInt.empty());
    }
  }

  static Ordinal truth(boolean value) {
    return new Ordinal(BasicType.BOOLEAN, value ? 1 : 0);
  }

  /** A SET remembers, as its nominal type, whether it would have all of 32..63 as a SET64. */
  static Ordinal set(BasicType type, long bits) {
    return new Ordinal(type, type.wrap(bits), bits < 0 ? BasicType.SET64 : type);
  }

  /** Rounded to the type's precision. */
  static Real real(BasicType type, double value) {
    return new Real(type, type == BasicType.REAL32 ? (float) value : value);
  }

  /** Of the narrowest type that holds it, like the next. */
  static Ordinal character(long code) {
    return new Ordinal(BasicType.CHAR8.contains(code) ? BasicType.CHAR8 : BasicType.CHAR16, code);
  }

  static Text text(String characters) {
    return new Text(
        characters.chars().allMatch(BasicType.CHAR8::contains)
            ? BasicType.STRING8
            : BasicType.STRING16,
        characters);
  }
}

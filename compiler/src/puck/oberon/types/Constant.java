package puck.oberon.types;

/** A value known at compile time. */
public sealed interface Constant {
  BasicType type();

  /** An integer, or a character, truth value or set as its ordinal number; NIL as 0. */
  record Ordinal(BasicType type, long value) implements Constant {}

  record Real(BasicType type, double value) implements Constant {}

  /** For an 8-bit string, one char for each byte. */
  record Text(BasicType type, String characters) implements Constant {}

  static Ordinal truth(boolean value) {
    return new Ordinal(BasicType.BOOLEAN, value ? 1 : 0);
  }

  static Ordinal set(long bits) {
    return new Ordinal(BasicType.SET, BasicType.SET.wrap(bits));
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

package puck.oberon.tree;

/** What predeclared procedures come down to, beyond operators and conversions. */
public enum Primitive {
  ABS,
  ODD,
  MIN,
  MAX,
  FLOOR,
  /** Of the letters of ASCII, and of Latin-1. */
  CAP_ASCII,
  CAP_LATIN1,
  /** Value and count, of one type; a positive count goes left. */
  ARITHMETIC_SHIFT,
  LOGICAL_SHIFT,
  ROTATE,
  /** An array and a constant dimension. */
  ARRAY_LENGTH,
  STRING_LENGTH,
  /** From a 16-bit string to an 8-bit one, and back. */
  TO_UTF8,
  FROM_UTF8,
  /** A variable, and a value of its type to combine it with. */
  INCREASE,
  DECREASE,
  INCLUDE,
  EXCLUDE,
  NEW,
  ASSERT,
  HALT,
  COPY,
  PACK,
  UNPACK,
  ADDRESS,
  TAG,
  BIT,
  GET,
  PUT,
  MOVE,
  NEW_BLOCK,
  BARRIER,
  /** A word and a constant mask; the next has a variable, and then a value too. */
  BIT_FIELD,
  SET_BIT_FIELD,
  CLEAR,
  /** Constant Thumb instructions. */
  EMIT,
  /** The constant number of one of Arm's special registers. */
  READ_REGISTER,
  WRITE_REGISTER,
  /** No target gives these three a meaning. */
  CC,
  GETREG,
  PUTREG,
}

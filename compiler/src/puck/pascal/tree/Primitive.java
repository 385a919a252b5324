package puck.pascal.tree;

/** What the required procedures and functions come down to, once their arguments are known. */
public enum Primitive {
  ABS,
  SQR,
  SQRT,
  ODD,
  TRUNC,
  ROUND,
  /** Ord and chr: the same number in another type. */
  RETYPE,
  SUCC,
  PRED,
  LENGTH,
  /** The pointer variable. */
  NEW,
  DISPOSE,
  /** The unpacked array, the index into it, and the packed array. */
  PACK,
  UNPACK,
  /** An address; the next has an integer or a character too. */
  PEEK,
  POKE,
  BARRIER,

  SIN,
  COS,
  EXP,
  LN,
  ARCTAN,

  // From here on, each is the function of the runtime that has its name.
  RESET,
  REWRITE,
  GET,
  PUT,
  EOF,
  EOLN,
  PAGE,
  EXPECT_COMPONENT,
  READ_INTEGER,
  READ_REAL,
  READ_CHAR,
  READ_STRING,
  READ_LINE,
  WRITE_INTEGER,
  WRITE_FLOATING,
  WRITE_FIXED,
  WRITE_CHAR,
  WRITE_BOOLEAN,
  /** The file and the characters; the next has a width as well. */
  WRITE_TEXT,
  WRITE_FIELD,
  WRITE_LINE,
  ASSIGN,
  CONCAT,
  SUBSTR,
  PUTCHAR,
  GETCHAR,
  POS,
  /** Yields an integer with the sign of the first string's difference from the second. */
  COMPARE;

  public boolean isInRuntime() {
    return compareTo(RESET) >= 0;
  }

  /** Whether its function takes the place of the call. */
  public boolean mayTrap() {
    return this != POS && this != COMPARE;
  }

  public boolean readsString(int position) {
    return switch (this) {
      case WRITE_TEXT, WRITE_FIELD -> position == 1;
      case ASSIGN, CONCAT, SUBSTR, GETCHAR -> position == 0;
      case POS, COMPARE -> true;
      default -> false;
    };
  }

  public boolean changesString(int position) {
    return switch (this) {
      case READ_STRING, ASSIGN, CONCAT, SUBSTR, PUTCHAR -> position == 1;
      default -> false;
    };
  }
}

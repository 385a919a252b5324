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
  /** The pointer variable, and for new the constants that select variants. */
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
  /** The file, its name, and whether a failure yields a status in the place of a trap. */
  RESET_NAMED,
  REWRITE_NAMED,
  CLOSE,
  FLUSH,
  HALT,
  ARGC,
  ARGV_STRING,
  ARGV_CHARACTERS,
  GET,
  PUT,
  EOF,
  EOLN,
  PAGE,
  EXPECT_COMPONENT,
  /** The file, and the lowest and highest value that the target can take. */
  READ_INTEGER,
  READ_CHAR,
  READ_REAL,
  READ_STRING,
  READ_CHARACTERS,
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
  COMPARE,
  /** The same, with the shorter string filled up with blanks. */
  COMPARE_PADDED;

  public boolean isInRuntime() {
    return compareTo(RESET) >= 0;
  }

  /** Whether its function takes the place of the call. */
  public boolean mayTrap() {
    return this != POS && this != COMPARE && this != COMPARE_PADDED && this != ARGC && this != HALT;
  }

  public boolean readsString(int position) {
    return switch (this) {
      case WRITE_TEXT, WRITE_FIELD, RESET_NAMED, REWRITE_NAMED -> position == 1;
      case ASSIGN, CONCAT, SUBSTR, GETCHAR -> position == 0;
      case POS, COMPARE, COMPARE_PADDED -> true;
      default -> false;
    };
  }

  /** Whether it may be the first use of its file, which the runtime then has to make. */
  public boolean opensFile() {
    return this == RESET || this == REWRITE || this == RESET_NAMED || this == REWRITE_NAMED;
  }

  /** Whether it changes this argument, a string or an array of characters. */
  public boolean changesString(int position) {
    return switch (this) {
      case READ_STRING,
          READ_CHARACTERS,
          ARGV_STRING,
          ARGV_CHARACTERS,
          ASSIGN,
          CONCAT,
          SUBSTR,
          PUTCHAR ->
          position == 1;
      default -> false;
    };
  }
}

package puck.diagnostic;

/** Says how else a file with errors could be read. */
public enum FlagHint implements Message {
  OTHER_DIALECT("this file is valid %s: compile it with --lang %s"),
  IMPORTED_DIALECT(
      "this file is valid %s: give it the suffix .%s, or name it on the command line with --lang %s"),
  LIKELY_DIALECT("this file looks like %s, though it has errors there too"),
  BEYOND_REPORT("this file takes liberties that other Oberon compilers allow; it is valid with %s"),
  OTHER_SIZES("this file was written for other sizes of the basic types; it is valid with %s"),
  VALID_WITHOUT_STRICT("this file uses additions to the report; it is valid without --strict");

  private final String pattern;

  FlagHint(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

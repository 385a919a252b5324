package puck.source;

/** What Puck refuses to read, so that no input exhausts it. docs/limits.md lists them for users. */
public final class Limits {
  public static final int FILE_MEGABYTES = 16;
  public static final int FILE_BYTES = FILE_MEGABYTES << 20;
  public static final int TOKENS = 2_000_000;
  public static final int NUMBER_LENGTH = 10_000;
  public static final int NESTING = 2_000;

  /** Operands, selectors and Pascal's {@code else if} nest in the trees, but not to the eye. */
  public static final int CHAIN = 50_000;

  public static final int ERRORS = 1_000;

  private Limits() {}
}

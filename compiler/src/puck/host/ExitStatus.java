package puck.host;

/** How Puck itself can end. */
public enum ExitStatus {
  DONE(0),
  SOURCE_ERRORS(1),
  USAGE(2),
  TOOL(3),
  FAULT(4);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}

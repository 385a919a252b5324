package puck.diagnostic;

/** Messages about the server, the cache and separate compilation. */
public enum SpeedMessage implements Message {
  NO_SERVER("no server is running"),
  SERVER_RUNNING(
      "the server is running\n  process   %s\n  socket    %s\n  requests  %s done, %s running\n  heap      %s of at most %s MB\n  exits after %s idle seconds"),
  NOT_A_SIZE("%s must be a number of megabytes, not '%s'"),
  CANNOT_REMOVE("cannot remove %s");

  private final String pattern;

  SpeedMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

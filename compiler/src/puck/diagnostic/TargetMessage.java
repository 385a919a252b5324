package puck.diagnostic;

/** Messages about other machines, their tools and their boards. */
public enum TargetMessage implements Message {
  NO_LIBRARIES(
      "cannot find the libraries for %s. On Debian: sudo apt-get install --no-install-recommends %s"),
  NO_EMULATOR(
      "cannot find %s, which runs programs for %s. On Debian: sudo apt-get install --no-install-recommends %s"),
  NO_BOEHM("there is no Boehm collector for %s on this machine; use --gc builtin");

  private final String pattern;

  TargetMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

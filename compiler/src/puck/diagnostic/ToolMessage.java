package puck.diagnostic;

/** Messages of fmt, doc, bind and test. */
public enum ToolMessage implements Message {
  NOT_PLAIN_TEXT("%s is not plain text, and is left as it is");

  private final String pattern;

  ToolMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.diagnostic;

/** Messages about the description of a chip. */
public enum SvdMessage implements Message {
  NOT_XML("%s:%d:%d: %s"),
  FAULT("%s: in %s: %s"),
  NO_PERIPHERALS("there is no <device> with <peripherals>"),
  MISSING("<%s> is missing"),
  NOT_A_NUMBER("'%s' in <%s> is not a number of at most 32 bits"),
  NO_ORIGINAL("there is no %s to derive from"),
  TOO_DEEP("it derives from itself, or is nested too deeply"),
  BAD_BITS("the bits are not a range within 0..63"),
  BAD_INDICES("<dimIndex> does not give %d indices"),
  TOO_LARGE("the module would have more than %d constants");

  private final String pattern;

  SvdMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

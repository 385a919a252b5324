package puck.diagnostic;

/** Messages of the language server. */
public enum EditorMessage implements Message {
  UNKNOWN_REQUEST("this server has no such request"),
  BAD_PARAMETERS("the request lacks a parameter"),
  NOT_INITIALIZED("the first request must be initialize"),
  INITIALIZED("the server has been initialized already"),
  SHUT_DOWN("the server has been shut down"),
  WRITE("Write %s"),
  REMOVE("Remove %s"),
  IMPORT("Import %s"),
  FAULT("a fault in Puck itself: %s. Please report it; the log has the details."),
  NOTHING_TO_RENAME("there is no declared name here"),
  PREDECLARED("%s is predeclared"),
  IS_MODULE("%s is a module, and goes by the name of its file"),
  IN_LIBRARY("%s is declared in Puck's library"),
  NOT_A_NAME("'%s' is not a name"),
  SYNTAX_ERRORS("mend the syntax errors in %s first"),
  NOT_PLAIN_TEXT("%s is used in %s, which is not plain text"),
  BREAKS("that name would cause an error: %s"),
  CAPTURES("with that name, some uses would mean another declaration");

  private final String pattern;

  EditorMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.diagnostic;

/** Messages about the spelling and syntax of any language. */
public enum SyntaxMessage implements Message {
  DID_YOU_MEAN("did you mean %s?"),
  MISSING_TOKEN("expected %s before %s"),
  MISSING_ANOTHER("expected another %s before %s"),
  FOREIGN_OPERATOR("'%s' is not an operator; write %s"),
  NEEDLESS_BODY("an %s method has no body"),
  WRONG_TOKEN("expected %s, found %s"),
  UNEXPECTED_TOKEN("unexpected %s"),
  KEYWORD_CASE("'%s' is not a keyword: keywords are written in capitals"),
  MISSPELT_KEYWORD("'%s' is not a keyword"),
  RESERVED_WORD("%s is a reserved word and cannot be a name"),
  STRAY_CHARACTER("the character %s has no meaning here"),
  TYPOGRAPHIC_CHARACTER("%s is a typographic character; write %s"),
  OPEN_STRING("this string has no closing quote on its line"),
  OPEN_COMMENT("this comment is never closed"),
  TOO_DEEP("the program is nested more than %s levels deep");

  private final String pattern;

  SyntaxMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

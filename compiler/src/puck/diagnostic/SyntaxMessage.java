package puck.diagnostic;

/** Messages about the spelling and syntax of any language. */
public enum SyntaxMessage implements Message {
  DID_YOU_MEAN("did you mean %s?"),
  MISSING_TOKEN("expected %s before %s"),
  MISSING_ANOTHER("expected another %s before %s"),

  NEEDLESS_BODY("an %s method has no body"),
  WRONG_TOKEN("expected %s, found %s"),
  UNEXPECTED_TOKEN("unexpected %s"),
  EMPTY_FILE("the file holds no program text"),
  EARLY_END("the file ends in the middle of the program"),
  KEYWORD_CASE("'%s' is not a keyword: keywords are written in capitals"),
  MISSPELT_KEYWORD("'%s' is not a keyword"),
  RESERVED_WORD("%s is a reserved word and cannot be a name"),
  STRAY_CHARACTER("the character %s has no meaning here"),
  TYPOGRAPHIC_CHARACTER("%s is a typographic character; write %s"),
  OPEN_STRING("this string has no closing quote on its line"),
  OPEN_COMMENT("this comment is never closed"),
  MISSING_PARTNER("expected %s to go with the %s of line %s"),
  UNMATCHED("the indentation suggests that this %s has no %s"),
  TOO_DEEP("the program is nested more than %s levels deep, which is the limit"),
  CHAIN_TOO_LONG(
      "more than %s operators, selectors or branches follow each other, which is the limit"),
  TOO_MANY_TOKENS("the file has more than %s words and symbols, which is the limit"),
  NUMBER_TOO_LONG("this number has more than %s digits, which is the limit"),
  TOO_MUCH_INCLUDED("the included files come to more than %s MB, which is the limit"),
  TOO_MANY_ERRORS("stopped after %s errors");

  private final String pattern;

  SyntaxMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

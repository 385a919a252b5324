package puck.pascal.syntax;

import puck.diagnostic.Diagnostic;
import puck.diagnostic.PascalMessage;
import puck.source.Level;
import puck.source.Span;

/** What Puck accepts beyond ISO 7185 and the 1978 report, and from which level on. */
public enum Liberty {
  UNDERSCORE("an underscore in a name"),
  LINE_COMMENT("a comment that starts with //"),
  OTHER_ARM("otherwise or else in a case statement"),
  PARAMETER_SEMICOLON("a semicolon between type parameters"),
  UNLISTED_FILE("input or output without a place in the heading"),
  ADDED_ROUTINE("this routine, which is an addition of Puck's"),
  NAMED_FILE("a file name in reset or rewrite"),
  C_FUNCTION("a function of a C library"),
  EMPTY_LITERAL("an empty literal"),
  PADDED_LITERAL("a literal that is shorter than its array"),
  READ_CHARACTERS("reading into an array"),
  OPEN_CHARACTERS("a conformant or parametric array in the place of a string"),
  STRING_INDEX("an index on a string, which is a record with the array text"),
  STRING_OPERATOR("comparing strings by an operator, in the place of streq and its like"),
  HIDDEN_DOMAIN("a pointer to a type whose name a field of the record hides"),
  CONSTANT_FUNCTION("a function in a constant"),
  CONSTANT_COMPONENT("a selector in a constant"),
  CONSTANT_EXPRESSION("an expression here; give it a name in a constant definition"),
  BARE_INITIAL_VALUE("an initial value that is not a type constructor"),

  OTHERS_LABEL(Level.PERMISSIVE, "the case label others"),
  CHARACTER_FILE(Level.PERMISSIVE, "a packed file of char as a text file"),
  SHARED_CONTROL(Level.PERMISSIVE, "a control variable that is not the block's own"),
  PARTIAL_VARIANTS(Level.PERMISSIVE, "a variant part that leaves values out");

  private final Level least;
  private final String wording;

  Liberty(String wording) {
    this(Level.DEFAULT, wording);
  }

  Liberty(Level least, String wording) {
    this.least = least;
    this.wording = wording;
  }

  public boolean isAllowedAt(Level level) {
    return level.compareTo(least) >= 0;
  }

  public Diagnostic refusal(Span span) {
    return Diagnostic.of(span, PascalMessage.BEYOND_REPORTS, wording);
  }
}

package puck.diagnostic;

/** Messages about the forms of other languages. Each gives the remedy. */
public enum HabitMessage implements Message {
  FOREIGN_OPERATOR("'%s' is not an operator; write %s"),
  FOREIGN_WORD("'%s' is not a keyword; write %s"),
  COMPOUND_ASSIGNMENT("'%s' is not an operator; write %s for an integer, or else %s"),
  STEP_IN_EXPRESSION("'%s' is not an operator; write %s as a statement of its own"),
  EQUALS_COMPARES("'=' compares; an assignment is written with ':='"),
  HEXADECIMAL("a hexadecimal number starts with a digit and ends with H; write %s"),
  DECIMAL("Pascal has no hexadecimal numbers; write %s"),
  EMPTY_ARGUMENTS("Pascal has no empty parentheses; write the name alone"),
  JOINED_COMPARISONS("each comparison needs parentheses when several are joined; write %s"),
  CHAINED_COMPARISONS("comparisons cannot be chained; write %s"),
  COMMENT("a comment is written (* like this *), not with %s"),
  DOUBLE_QUOTES("a string stands in single quotes; write %s"),
  RETURN("Pascal has no return; a function assigns its result, as in %s x, and runs on to its end"),
  COUNTING_LOOP("this loop is written %s"),
  BRACES("braces make a set, not a block; the statements stand between %s and %s"),
  NO_BEGIN("only a procedure or a module has a BEGIN; these statements stand between %s and %s"),
  BRACES_ARE_COMMENT("braces make a comment, not a block; write %s"),
  REWRITE_BLOCK("Write the block with keywords"),
  ELSE_IF("ELSE IF starts an inner IF, which needs an END of its own; write ELSIF"),
  NAMED_END("%s does not name what it ends; write it alone"),
  ARRAY_BOUNDS("an array has a length, and its indices start at 0; write ARRAY %s OF"),
  LENGTH_IN_BRACKETS("the length of an array stands without brackets; write ARRAY %s OF"),
  DEFINITION("a constant or a type is defined with '='"),
  SHIFT("'%s' is not an operator; %s"),
  SHIFT_IN_OBERON("ASH(x, n) shifts left and ASH(x, -n) right; Oberon-07 has LSL and ASR"),
  SHIFT_IN_PASCAL("multiply by a power of two, or use div"),
  ARRAY_LENGTH("an array has bounds, not a length; write array %s of"),
  ARRAY_TYPE("an array type is written %s"),
  POINTER_TYPE("a pointer type is written %s"),
  STRING_BRACKETS("the capacity of a string stands in parentheses; write string(%s)"),
  STRING_TYPE("a string is kept in an array of characters, with room for its 0X; write %s");

  private final String pattern;

  HabitMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

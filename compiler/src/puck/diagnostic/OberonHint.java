package puck.diagnostic;

/** Advice that goes with an {@link OberonMessage}. */
public enum OberonHint implements Message {
  LEADING_DIGIT("a number starts with a digit: write 0%s"),
  USE_SUFFIX_L("a 64-bit constant has the suffix L"),
  USE_EXPONENT_D("a LONGREAL constant has the exponent D"),
  DECIMAL_POINT("a real number needs a decimal point, as in 1.0E3"),
  USE_FORWARD("a forward declaration, PROCEDURE ^ %s, allows that"),
  FORGOT_IMPORT("if it is a module, add it to the IMPORT list"),
  IMPORTED_AS("module %s is imported as %s"),
  USE_DIV("the quotient of integers is written DIV"),
  USE_PARENTHESES("& and OR bind more tightly than relations: write (a < b) & (c < d)"),
  NEGATED_RELATION("~ binds more tightly than relations: write ~(a = b)"),
  USE_CONVERSION("convert it with %s"),
  USE_ADDRESS("an address or a type tag needs a variable of type SYSTEM.ADDRESS"),
  USE_GUARD("a type guard, as in v(%s), converts to an extension"),
  NAME_FOR_GUARD("a type guard converts to an extension; declare a name for the pointer type"),
  NO_LENGTH(
      "an untagged open array has no length to pass; copy its elements to an array that has one"),
  SAME_BITS("if the parameter is unsigned in C, write %s, which has the same bits"),
  NO_STRING_TYPE("a string is kept in an array of characters, such as ARRAY 32 OF CHAR"),
  USE_OUT("module Out writes: import it, and call Out.String, Out.Int and Out.Ln"),
  USE_IN("module In reads: import it, and call In.Int or In.Char"),
  NO_BREAK(
      "no statement leaves a WHILE or a FOR early; put the reason to stop in a WHILE's condition"),
  USE_STRING_COPY("to copy the string in it, write %s"),
  LOOKALIKE_TYPES(
      "types that are written out separately are different; give the type a name and use that"),
  SAME_TYPE_NEEDED("the argument of %s parameter must have exactly its type"),
  FORGOT_PARENTHESES("to call the function, add ()"),
  NO_CASTS(
      "the name of a type does not convert; a function such as ORD or CHR does, or a guard, v(T)"),
  CHARACTER_VARIABLE(
      "only a constant character is a string; store this one in an array, with 0X after it"),
  TEST_POINTER("a pointer is tested against a pointer type, not against its record"),
  SQUARE_BRACKETS("an index stands in square brackets"),
  USE_RETURN("a function gives its result with RETURN"),
  OPEN_ARRAY_ASSIGNMENT("an open array cannot be assigned, nor be assigned to; copy the elements"),
  PASS_STRING("to pass the string in it, write $ after it"),
  TYPE_IS("%s is %s"),
  FORWARD_METHOD("a forward declaration, with PROCEDURE ^, allows that"),
  FINALIZER_CALL("only the collector calls the predeclared FINALIZE");

  private final String pattern;

  OberonHint(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

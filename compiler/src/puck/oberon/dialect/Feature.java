package puck.oberon.dialect;

/** Something that only some dialects have. The text completes "Oberon-07 has no ...". */
public enum Feature {
  // Syntax
  ATTRIBUTES("attributes on records and methods"),
  CLOSE_SECTION("CLOSE section"),
  IN_OUT_PARAMETERS("IN and OUT parameters"),
  STRING_SELECTOR("$ selector"),
  LONG_HEX("hexadecimal constants that end in L, R or S"),
  REAL_BITS("hexadecimal constants that end in R or S"),
  D_EXPONENT("exponent D; write E"),
  SINGLE_QUOTES("strings in single quotes"),
  HEX_STRINGS("strings of hexadecimal digits"),
  READ_ONLY_MARK("export mark '-': every exported variable is read-only"),
  METHODS("type-bound procedures"),
  FORWARD_DECLARATIONS("forward declarations"),
  FREE_SECTION_ORDER(
      "free order of declarations: CONST, TYPE and VAR come once each, in that order"),
  LATE_SECTIONS("declarations after the procedures"),
  LOOP("LOOP or EXIT; use WHILE or REPEAT"),
  WITH("WITH; use CASE with types as labels"),
  CASE_ELSE("ELSE in a CASE statement"),
  LABEL_EXPRESSIONS("expressions as CASE labels; declare a constant"),
  WHILE_ELSIF("ELSIF in a WHILE statement"),
  RETURN_STATEMENT("RETURN statement: RETURN is the last clause of a function"),
  RETURN_CLAUSE("RETURN clause: RETURN is a statement, so put ';' or BEGIN before it"),
  TYPE_CASE("CASE on types; use WITH"),

  // Declarations
  SEVERAL_ALIASES("import of one module under several names"),
  FORWARD_TYPES("use of a type before its declaration, except after POINTER TO"),
  FORWARD_PROCEDURES("use of a procedure before its declaration"),
  POINTER_AS_BASE("pointer as a base type; name the record"),
  WRITTEN_FORMAL_TYPES("records, pointers or fixed arrays written out in a heading; name the type"),
  /** Where there are no abstract methods, textbooks write one as a call of HALT. */
  HALTING_FUNCTIONS("functions that end in HALT instead of RETURN"),
  FUNCTIONS_WITHOUT_RETURN("functions without a RETURN"),
  ARRAY_POINTERS("pointers to arrays"),
  ENCLOSING_SCOPES("access to the names of an enclosing procedure"),
  FORWARD_NAMES_AGREE("rule that a forward declaration names its parameters alike"),
  COVARIANCE("redefinitions with a narrower result type"),

  // Types and expressions
  /** Constants are 16-bit text, and there is concatenation. */
  STRING_TYPES("string expressions"),
  /** A pointer stands for its record or array where only that makes sense. */
  IMPLICIT_DEREFERENCE("implicit dereferencing of arguments"),
  /** Integers convert to reals by themselves. */
  NUMERIC_INCLUSION("mixing of INTEGER and REAL; use FLT or FLOOR"),
  /** Arithmetic and constants can have a type below INTEGER. */
  MINIMAL_TYPES("arithmetic below INTEGER"),
  /** A real constant takes the precision of the variable that it meets. */
  ADAPTABLE_REALS("real constants without a fixed precision"),
  /** Dividing a real other than zero by zero gives INF. */
  INFINITY("INF"),
  UNTYPED_POINTERS("assignment of SYSTEM.PTR to a pointer of any type"),
  RECORD_PROJECTION("assignment of an extension to a base record"),
  /** A record assignment traps unless the target's dynamic type is its static one. */
  EXACT_RECORD_TARGET("check on the target of a record assignment"),
  OPEN_ARRAY_ASSIGNMENT("assignment of open arrays"),

  /** Procedure variables can be assigned to one another if their parameter lists match. */
  MATCHING_PROCEDURE_TYPES("assignment between procedure variables of different types"),
  /** Two pointer types with equal base types are one type, even for a VAR parameter. */
  EQUAL_POINTERS("equality of pointer types that are declared separately"),
  /** Arrays can be assigned to one another if their lengths and element types agree. */
  LOOKALIKE_ARRAYS("assignment between arrays of different types"),
  INDEXED_STRINGS("index on a string constant"),
  /** Oberon-2 and Oberon-07 have each other's predeclared procedures. */
  BORROWED_PROCEDURES("predeclared procedures of another dialect"),
  ASTROBE_FORMS("Astrobe's procedures or handler marks"),
  BYTE_TABLES("strings as arguments for an ARRAY OF BYTE"),
  /** A formal ARRAY n OF BYTE takes any variable of n bytes. */
  BYTE_BLOCKS("ARRAY n OF BYTE for any type"),
  POINTER_TESTED_AS_RECORD("test of a pointer against a record type"),
  /** Arrays and records passed by value are local copies; otherwise they are read-only. */
  WRITABLE_VALUE_PARAMETERS("assignment to array and record value parameters"),
  /** FOR computes its limit once, and first; otherwise before each round. */
  FIXED_FOR_LIMIT("FOR limit that is computed once"),

  // From here to the next heading: what Puck adds to each report that lacks it, unless --strict
  STARS("star after MODULE or PROCEDURE"),
  SYSTEM_FLAGS("system flags, external names or machine code"),
  WIDE_NAMES("names with other characters than A to Z, a to z and digits"),
  ATTRIBUTES_AS_NAMES("names that are reserved words: ABSTRACT, EMPTY, EXTENSIBLE and LIMITED"),

  LONG_LITERALS("numbers beyond INTEGER"),
  LOWEST_LITERAL("literal for the lowest integer; write MIN(LONGINT)"),

  SIGNED_LABELS("sign in a CASE label; declare a constant"),
  SPARE_SEMICOLONS("semicolon here"),
  EMPTY_WITH_ARMS("empty alternatives in WITH"),
  LONG_NAMES("LONGINT or LONGREAL"),
  NAMED_OPEN_ARRAYS("open arrays outside a parameter list"),
  WRITTEN_RESULT_TYPES("result types that are written out; name the type"),
  WRITTEN_PROCEDURE_TYPES(
      "procedure types or fixed arrays written out in a heading; name the type"),
  EARLY_VARIABLE_TYPES("variables of a type that is declared later"),
  CALL_SELECTORS("selectors after a call"),
  RETURN_FROM_MODULE("RETURN in the body of a module"),

  SIGNED_SETS("plus sign before a set"),
  CONSTANT_SIZES("SIZE in a constant expression"),
  LENGTH_OF_ANYTHING("LEN of what is not an array"),
  LENGTH_AS_INTEGER("LEN as an INTEGER: it is a LONGINT; use SHORT"),
  WIDE_STEPS("INC or DEC by an amount of a wider type than the variable"),
  STRING_TO_OPEN_ARRAY("assignment of a string to an open array; use COPY"),
  FIXED_TO_OPEN_ARRAY("assignment of an array of fixed length to an open one"),
  MATCHING_PROCEDURE_VALUES("passing or returning a procedure variable as another procedure type"),

  STRING_FOR_FIXED_IN("strings as arguments for an IN parameter of fixed length"),
  UNLIMITED_EXTENSIONS("extension of a LIMITED record that is not LIMITED itself"),
  HIDDEN_BASE_TYPES("exported extensions of a hidden record"),
  HIDDEN_ABSTRACT_METHODS("hidden ABSTRACT methods in an exported record"),
  FREE_METHOD_MARKS("redefinition with another export mark than the method that it redefines"),
  FREE_FORWARD_ATTRIBUTES("forward declaration with other attributes than the method"),

  // From here on: what --permissive adds to every dialect
  PRAGMAS("pragmas between <* and *>"),
  LEADING_TEXT("text before MODULE; make it a comment"),
  HUGEINT("HUGEINT"),
  FREE_EXPORT_MARKS("mark '-' on constants, types and procedures"),
  SIGNED_FACTORS("sign after an operator; put this operand in parentheses"),
  SET_INCLUSION("<= or >= on sets; s <= t is s - t = {}"),
  /** A quoted character of an 8-bit file is that byte where a CHAR is wanted. */
  BYTE_LETTERS("letters beyond ASCII as characters"),
  JOINED_CONSTANTS("concatenation of string constants"),
  LONG_CHARACTERS("LONG of a character as an integer"),
  EMPTY_ARRAYS("arrays of length 0"),
  EMPTY_LABEL_RANGES("empty ranges of labels"),
  INNER_PROCEDURE_VALUES("local procedures as values"),
  TESTS_ON_DEREFERENCES("type test on p^"),
  TESTS_ON_VALUE_RECORDS("type test on a value parameter"),
  DISCARDED_RESULTS("function call as a statement"),
  NIL_PASSES_GUARDS("guard on NIL"),
  MEMBERS_OF_ANY_SIZE("IN for a number that no set holds"),
  UNCHECKED_QUOTIENTS("division of a real by zero"),
  /** The end of an array counts as a 0X, in comparisons and for COPY. */
  UNTERMINATED_STRINGS("strings without 0X");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}

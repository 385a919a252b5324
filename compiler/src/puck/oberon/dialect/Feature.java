package puck.oberon.dialect;

/** Something that only some dialects have. The text completes "Oberon-07 has no ...". */
public enum Feature {
  // Syntax
  ATTRIBUTES("attributes on records and methods"),
  CLOSE_SECTION("CLOSE section"),
  IN_OUT_PARAMETERS("IN and OUT parameters"),
  STRING_SELECTOR("$ selector"),
  LONG_HEX("hexadecimal constants that end in L, R or S"),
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
  FIXED_FOR_LIMIT("FOR limit that is computed once");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}

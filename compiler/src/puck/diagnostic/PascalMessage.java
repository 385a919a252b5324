package puck.diagnostic;

/** Messages about Pascal programs. */
public enum PascalMessage implements Message {
  // Levels and dialects
  BEYOND_REPORTS("neither ISO 7185 nor the 1978 report allows %s"),
  VALID_UNLESS_STRICT("this file is valid without --strict"),
  VALID_IF_PERMISSIVE(
      "this file takes liberties that other Pascal compilers allow; --permissive accepts them"),
  TURBO_PASCAL(
      "%s belongs to Turbo Pascal and Delphi, which are other languages; Puck compiles ISO 7185 Pascal"),
  SEE_PORTING(
      "see Porting in docs/pascal.md, or use a compiler for those languages, such as Free Pascal"),
  OPEN_BY_NAME("reset(f, name) and rewrite(f, name) open a file by its name"),
  WRITE_OTHERWISE("the arm for all other values starts with otherwise, and has no colon"),

  // Tokens and included files

  NUMBER_TOUCHES_WORD("a space must separate the number from %s"),
  SEMICOLON_BEFORE_ELSE("a semicolon ends the statement, so else cannot follow it"),
  REMOVE_SEMICOLON("remove the semicolon"),
  INTEGER_TOO_LARGE("%s is greater than maxint, 2147483647"),
  REAL_TOO_LARGE("this number is too large for a real"),

  INCLUDE_CYCLE("%s includes itself, directly or through other files"),
  INCLUDE_MISSING("there is no file '%s' relative to %s"),
  INCLUDE_UNREADABLE("cannot read the file '%s'"),
  INCLUDE_LIMIT("there are more than %s inclusions"),

  // Names
  UNDECLARED("%s is not declared"),
  REDECLARED("%s is already declared in this scope"),
  DECLARED_HERE("%s is declared here"),
  DECLARED_AFTER_USE(
      "%s cannot be declared here, since this scope has already used the outer %1$s"),
  USED_HERE("it is used here"),
  NOT_A_VALUE("%s is %s, not a value"),
  NOT_A_TYPE("%s is %s, not a type"),
  NOT_A_PROCEDURE("%s is %s, not a procedure"),
  NOT_A_FUNCTION("%s is %s, not a function"),
  STANDARD_FILE_UNLISTED("this needs the file %s, which the heading does not list"),
  LIST_IN_HEADING("list it in parentheses after the name in the heading, as in program P(%s)"),
  ASSIGN_RESULT("a function gives its result by assigning to its own name, and runs on to its end"),
  NO_BREAK("exit leaves a statement of the form loop ... end, and goto leaves any other"),
  NO_INC("write an assignment, such as n := n + 1"),
  HEADING_REPEATS("%s stands twice in the heading"),
  HEADING_UNDECLARED("%s is in the heading, so it must be declared as a variable"),

  // Types
  ORDINAL_TYPE_NEEDED("%s must be an ordinal type, not %s"),
  BOUNDS_DIFFER("the bounds have different types, %s and %s"),
  EMPTY_RANGE("the lower bound %s is greater than the upper bound %s"),
  SET_TOO_WIDE("the elements of a set must be among %s successive values, but these span %s"),
  FILE_IN_FILE("the components of a file cannot be or contain files"),
  TYPE_TOO_LARGE("the type takes more than %s bytes"),
  VARIABLES_TOO_LARGE("with %s, the variables of this block take more than %s bytes"),
  BIT_PACKED("only a record can be bit packed"),
  VARIANT_MISSING("no variant is for the value %s of the tag type %s"),
  LABEL_REPEATED("the case constant %s occurs twice"),
  DOMAIN_PENDING("the type that %s points to is declared only further on"),
  PARAMETRIC_BODY("a parametric type must be an array or a record type"),
  PARAMETRIC_UNBOUND("the parametric type %s needs values for its parameters here, as in %1$s(%s)"),
  NOT_PARAMETRIC("the type %s has no parameters"),
  PARAMETER_MISPLACED(
      "a type parameter can only give the bound of an array or the parameter of a component"),
  BOUND_FORM("a bound can combine type parameters only by +, -, * and div by a positive constant"),
  CONFORMANT_BY_VALUE(
      "a conformant array parameter cannot be passed on to a value conformant array parameter"),

  // Constants and constructors
  NOT_CONSTANT("%s must be a constant"),
  OVERFLOW("the result does not fit the type %s"),
  DIVISION_BY_ZERO("division by zero"),
  MODULUS("the right operand of mod must be positive, but is %s"),
  OUT_OF_RANGE("%s is outside the range %s"),
  CONSTRUCTOR_TYPE("a value of type %s cannot be constructed"),
  CONSTRUCTOR_PARAMETRIC("the parametric type %s has no constructor"),
  NAME_AN_INSTANCE("declare a type that gives the parameters, and use its name"),
  CONSTRUCTOR_COUNT("%s needs %s, but here there %s"),
  LIST_OUTSIDE_CONSTRUCTOR(
      "a list of values can stand only for an array or a record in a type constructor"),
  INITIAL_NOT_GLOBAL(
      "only the variables and fields that are declared at the global level can have initial values"),

  INITIAL_OF_IMPORT("an imported variable has the initial value that its module gives it"),
  COERCE_SIZE("coerce needs types of equal size, but %s has %s bytes and %s has %s"),
  COERCE_TYPE("a value cannot be coerced to or from the type %s"),

  // Expressions
  MISMATCH("%s must be of type %s, not %s"),
  WRONG_KIND("%s must be %s, not %s"),
  SAME_SPELLING("types that are written out separately are different, however alike they look"),
  SAME_NAME("two types are called %s: the first is %s, and the second is %s"),
  USE_TRUNC("trunc or round makes an integer of a real"),
  STRING_LENGTHS("a packed array takes a string of exactly its length, %s, or a shorter literal"),
  STRING_TOO_LONG("a string of %s characters does not fit %s"),
  FILE_ASSIGNED("a value of type %s cannot be copied, since it is or contains a file"),
  OPERANDS("%s does not apply to %s and %s"),
  OPERAND("%s does not apply to %s"),
  PARENTHESISE("and and or bind more tightly than comparisons; write (a < b) and (c < d)"),

  NEGATED_COMPARISON("not binds more tightly than comparisons; write not (a = b)"),
  JOIN_STRINGS("concat(source, dest) appends to a variable of type string"),
  NOT_AN_ARRAY("a value of type %s cannot be indexed"),

  NOT_A_RECORD("a value of type %s has no fields"),
  FOLLOW_POINTER("write ^ to reach the record that it points to"),
  NO_FIELD("%s has no field %s"),
  NOT_A_POINTER("^ needs a pointer or a file, not %s"),
  RESULT_SELECTED("the result of a function cannot be followed by a selector"),
  FORMAT_MISPLACED("only write and writeln to a text file take a field width"),
  FRACTION_MISPLACED("only a real number takes a number of fraction digits, not %s"),

  // Procedures
  ARGUMENT_COUNT("%s takes %s, but here there %s"),
  VARIABLE_NEEDED("%s must be a variable"),
  PACKED_ARGUMENT("a component of a packed structure cannot be passed to the var parameter %s"),
  TAG_ARGUMENT("a tag field cannot be passed to the var parameter %s"),
  CONFORMANT_DIFFER("the arguments for %s and %s must have the same type, not %s and %s"),
  ROUTINE_NEEDED(
      "the argument for %s must be the name of a procedure or function that the program declares"),
  INCONGRUENT("%s does not match the parameter %s"),
  RESULT_TYPE("a function must yield a simple or pointer type, not %s"),
  RESULT_MISSING("the function %s needs a result type"),
  RESULT_UNASSIGNED("the function %s never assigns its result"),
  RESULT_OUTSIDE("the result of %s can be assigned only within that function"),
  DIRECTIVE("%s is not a directive: write forward, external or a block"),
  FORWARD_DIFFERS("this heading differs from the forward declaration, %s"),
  FORWARD_UNFINISHED("%s is declared forward, but its block never follows"),

  // Statements
  STATEMENT_EXPECTED("this is neither an assignment nor a call of a procedure"),
  LABEL_RANGE("a label must be in the range 0..9999"),
  LABEL_UNDECLARED("the label %s is not declared"),
  LABEL_FOREIGN("the label %s is not declared in this block"),
  LABEL_TWICE("the label %s already marks a statement"),
  LABEL_UNPLACED("the label %s marks no statement"),
  GOTO_INTO("goto %s would jump into a structured statement"),
  GOTO_MODULE("a procedure cannot go to a label in the body of a module, which may have ended"),
  CONTROL_NOT_LOCAL("the control variable %s must be declared in the var part of this very block"),
  CONTROL_CHANGED("%s cannot be changed while it controls a for statement"),
  CONTROL_THREATENED("%s cannot control a for statement, since a procedure may change it"),
  CHANGED_HERE("it may be changed here"),
  EXIT_OUTSIDE("exit can stand only within a loop statement"),
  NO_VARIANT("the type %s has no further variant part for this constant to select from"),
  ELEMENTS_DIFFER("the arrays must have the same component type, not %s and %s"),

  // Modules
  SECTION_NESTED("import and export sections cannot be nested"),
  SECTION_LOCAL("%s can stand only at the global level"),
  IMPORT_WITH_BODY("the imported %s needs the directive external"),
  EXPORT_OF_EXTERNAL("%s is external, so it cannot be exported"),
  NOT_EXPORTED("no module exports %s"),
  NAME_THE_MODULE("name the file of its module on the command line"),
  IMPORT_MISMATCH("%s does not match the export of %s: `%s` here, but `%s` there"),
  EXPORTED_HERE("it is exported here"),
  EXPORTED_TWICE("%s is also exported by %s"),
  UNIT_TWICE("there is already a program or module named %s"),
  TWO_PROGRAMS("only one program can be linked, and %s is one already");

  private final String pattern;

  PascalMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.diagnostic;

/** Messages about Component Pascal, Oberon-2 and Oberon-07. */
public enum OberonMessage implements Message {
  // Vocabulary and syntax
  NOT_IN_DIALECT("%s has no %s"),
  CLOSING_NAME("the name after END is %s, but this is the end of %s"),
  SECTION_AFTER_PROCEDURE("a %s section must come before the procedures"),
  SELECTING_PRAGMA(
      "this pragma selects text with %s, and Puck has no conditional compilation; keep the wanted text and remove the rest"),
  OPEN_PRAGMA("this pragma is never closed with *>"),
  INLINE_C(
      "PROCEDURE - declares inline C or machine code, which Puck does not have; declare the C function by its name instead, as in PROCEDURE P [\"name\"] (...)"),
  GENERICS("these are type parameters, and Puck has no generics"),
  GPCP_EXCEPTIONS(
      "%s belongs to the exceptions of Gardens Point Component Pascal, which Puck does not have"),
  HEX_WITHOUT_SUFFIX("a hexadecimal number needs the suffix H"),
  HEX_TOO_LONG("%s has more than %s hexadecimal digits"),
  NUMBER_TOO_LARGE("the number %s is too large for %s"),
  LOWER_CASE_EXPONENT("the exponent letter must be a capital"),
  CHARACTER_TOO_LARGE("the character %s is beyond MAX(CHAR)"),
  ODD_HEX_STRING("this string has an odd number of hexadecimal digits"),

  // Declarations and scopes
  UNDECLARED("%s is not declared"),
  DECLARED_LATER("%s is used before its declaration"),

  DECLARED_TWICE("%s is declared twice"),
  DECLARED_HERE("%s is declared here"),
  IMPORTED_TWICE("module %s is imported twice"),
  ENCLOSING_NAME(
      "%s belongs to the enclosing procedure %s, whose names %s does not let an inner procedure see"),
  LOCAL_EXPORT("%s is local, and only global names can be exported"),
  READ_ONLY_MARK("the mark '-' is for variables, fields and methods; export %s with '*'"),
  NOT_EXPORTED("%s is not exported by module %s"),
  NO_SUCH_EXPORT("module %s has no %s"),
  FLAGS_NEED_SYSTEM("system flags and external names need IMPORT SYSTEM"),
  UNKNOWN_FLAG("[%s] is not a flag that is known here"),

  // Types
  NOT_A_TYPE("%s is not a type"),
  TYPE_IS_ITSELF("type %s is declared as itself"),
  CONTAINS_ITSELF("%s contains itself; use a pointer"),
  EXTENDS_ITSELF("a record cannot extend itself"),
  INCOMPLETE_TYPE("the size of %s is not known yet"),
  ARRAY_LENGTH("an array's length must be between %s and 2147483647, not %s"),
  OPEN_ARRAY_HERE(
      "an open array can only be a parameter, a pointer's base type or an open array's element"),
  POINTER_BASE("a pointer must point to a record or an array, not to %s"),
  BASE_NOT_RECORD("a record can only extend a record, not %s"),
  BASE_FINAL("%s cannot be extended: it is neither EXTENSIBLE nor ABSTRACT"),
  BASE_LIMITED("%s is LIMITED, so only its own module can extend it"),
  BASE_NOT_ABSTRACT("the base type of an ABSTRACT record must be ABSTRACT, and %s is not"),
  BASE_TAGGED("an untagged record cannot extend %s, which has a type tag"),
  INHERITED_NAME("%s is declared already, in the base type %s"),
  ABSTRACT_INSTANCE("%s is ABSTRACT, so no variable of it can exist"),
  LIMITED_INSTANCE("%s is LIMITED, so only its own module can allocate one"),
  RESULT_TYPE(
      "a function cannot return an array or a record, such as %s; use a pointer or a VAR parameter"),
  TYPE_TOO_LARGE("the type takes more than %s bytes"),
  TOO_LARGE("with %s the variables of this block take more than %s bytes; allocate it with NEW"),

  // Procedures and methods
  FORWARD_MISMATCH("the heading of %s differs from its forward declaration"),
  FORWARD_NAME("this parameter is called %s in the forward declaration"),
  FORWARD_UNRESOLVED("%s is declared forward, but its declaration never follows"),
  NO_RETURN("function %s has no RETURN"),
  ATTRIBUTE_ON_PROCEDURE("%s has no receiver, and only methods have attributes"),
  COMPUTED_HEADING(
      "[computed] is for a global function without parameters, or one named Type_field that takes a pointer to a record of its module"),
  LOCAL_METHOD("a method must be declared at the level of the module"),
  RECEIVER_TYPE("a receiver must be a pointer to a record, or a VAR parameter of a record type"),
  RECEIVER_IMPORTED("methods of %s can only be declared in its own module"),
  RECEIVER_UNTAGGED("%s is untagged, so it cannot have methods"),
  MISSING_NEW("method %s redefines nothing, so it needs the attribute NEW"),
  NEEDLESS_NEW("method %s redefines that of %s, so it must not have the attribute NEW"),
  REDEFINES_FINAL(
      "method %s of %s is final and cannot be redefined; it needs the attribute EXTENSIBLE"),
  REDEFINITION_PARAMETERS(
      "the parameters of %s must match those of the method that it redefines: %s"),
  REDEFINITION_RESULT("%s must return %s, as the method that it redefines does"),
  REDEFINITION_RECEIVER(
      "the receiver of %s must be of the same kind as in the method that it redefines"),
  REDEFINITION_HIDDEN("%s must be exported, as its type and the method that it redefines are"),
  REDEFINITION_ABSTRACT("an ABSTRACT method can only redefine an ABSTRACT one"),
  REDEFINITION_EMPTY("an EMPTY method can only redefine an EMPTY or ABSTRACT one"),
  ABSTRACT_METHOD("%s has an ABSTRACT method, so it must be ABSTRACT too"),
  EXTENSIBLE_METHOD("%s cannot be extended, so it cannot have %s method"),
  EMPTY_WITH_RESULT("an EMPTY method can have neither a result nor an OUT parameter"),
  UNIMPLEMENTED("%s must implement the ABSTRACT %s of %s"),
  FINALIZE_HEADING("FINALIZE must have a pointer receiver, and neither parameters nor a result"),

  // Designators
  NOT_A_VALUE("%s is %s, not a value"),
  NO_RESULT("%s is a proper procedure and has no result"),
  NOT_A_RECORD("%s is %s, not a record, so it has no field %s"),
  NO_SUCH_MEMBER("%s has no field or method %s"),
  HIDDEN_MEMBER("%s of %s is not exported"),
  NOT_AN_ARRAY("%s is %s, not an array"),
  TOO_MANY_INDICES("%s has only %s"),
  NOT_A_POINTER("%s is %s, not a pointer"),
  NOT_CHARACTERS("%s is %s, not an array of characters"),
  NOT_CALLABLE("%s is %s, not a procedure"),
  INDEX_OUTSIDE("index %s is outside 0..%s"),
  NEGATIVE_INDEX("index %s is negative"),
  NOT_TESTABLE(
      "%s has no dynamic type: it must be a pointer to a record, or a VAR parameter of a record type"),
  NOT_AN_EXTENSION("%s is not an extension of %s"),
  GUARD_FORM("a type guard has one type in its parentheses"),
  NOT_A_VARIABLE("%s is not a variable"),
  READ_ONLY("%s is read-only outside its module"),
  READ_ONLY_PARAMETER("%s is %s, and so read-only"),
  NEEDS_POINTER_RECEIVER("method %s has a pointer receiver, so it cannot be called on a record"),
  IMPLEMENT_ONLY("method %s is exported implement-only, so only its own module can call it"),
  SUPER_NOT_RECEIVER("a super call is only possible on the receiver of a method"),
  SUPER_MISSING("the base type of %s has no method %s"),
  SUPER_BODILESS("%s is %s in the base type, so a super call cannot call it"),

  // Expressions
  EXPECTED("expected %s, found %s"),
  NOT_CONSTANT("this must be a constant"),
  OPERANDS("%s does not apply to %s and %s"),
  OPERAND("%s does not apply to %s"),
  DIVISION_BY_ZERO("division by zero"),
  CONSTANT_OVERFLOW("the value of this constant expression is too large"),
  CONSTANT_UNDEFINED("this constant expression has no defined value"),
  SET_ELEMENT("set element %s is outside 0..%s"),

  // Compatibility: the arguments are the value's type, the wanted type, and a name
  CANNOT_ASSIGN("cannot assign %1$s to %3$s, which is %2$s"),
  CANNOT_PASS("cannot pass %1$s for parameter %3$s, which is %2$s"),
  CANNOT_RETURN("cannot return %1$s from %3$s, whose result is %2$s"),
  CANNOT_COUNT("cannot count to or from %1$s with %3$s, which is %2$s"),
  DOES_NOT_FIT("%s does not fit %s"),
  STRING_TOO_LONG("a string of %s characters and its 0X do not fit %s"),
  LOCAL_PROCEDURE_VALUE("%s is local to a procedure, so it cannot be used as a value"),
  DEPENDENT_PROCEDURE_VALUE(
      "%s uses variables of a procedure around it, so it cannot be used as a value"),
  EXTENSIBLE_ASSIGNMENT("records of the %s type %s cannot be assigned; assign the fields"),

  // Calls and statements
  ARGUMENT_COUNT("%s takes %s, not %s"),
  RESULT_UNUSED("%s is a function, so its result must be used"),
  WRONG_ARGUMENT("%s needs %s here, not %s"),
  NO_SUCH_DIMENSION("%s has no dimension %s"),
  NO_LENGTH("%s is untagged, so its length is unknown"),
  NEW_LENGTHS("NEW needs %s for %s, not %s"),
  NEW_UNTAGGED("%s is untagged, so NEW cannot allocate it"),
  LABEL_TYPE("the label is %s, but the CASE is on %s"),
  LABEL_TWICE("the value %s has a label already"),
  LABEL_DESCENDS("this range of labels is empty"),
  TYPE_LABEL("a branch of a CASE on types has a single type as its label"),
  NARROWING_SUBJECT("this must be the plain name of a variable"),
  ZERO_STEP("the step of a FOR must not be zero"),
  EXIT_OUTSIDE_LOOP("EXIT is only possible inside a LOOP"),
  RETURN_NEEDS_VALUE("function %s must return a value"),
  RETURN_HAS_VALUE("only a function can return a value"),

  // Code generation
  NO_REGISTERS("SYSTEM.%s has no meaning on %s, where the compiler allocates the registers"),
  MACHINE_CODE(
      "%s is x86 machine code, which Puck cannot build; write it in C or in the language itself");

  private final String pattern;

  OberonMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

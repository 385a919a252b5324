package puck.diagnostic;

/** Messages about the interface to C. */
public enum CMessage implements Message {
  NOT_A_SYMBOL("\"%s\" is not a name that C can have"),
  EMPTY_RECORD("%s is empty, and C has no empty structs to pass by value"),
  NO_LENGTH("C gives no length with %s; declare it as ARRAY [untagged] OF %s"),
  NO_TAG("C gives no type tag with %s; declare its type as RECORD [untagged]"),

  UNKNOWN_SIZE("%s is an untagged open array, so its number of bytes is not known"),
  UNKNOWN_ROWS("the rows of %s have no known length; give the inner array a fixed one"),
  NO_ELEMENTS("%s has no elements: only C can define a variable that is an untagged open array"),
  NOT_COPIED(
      "%s is an untagged open array, so it cannot be copied, and a change would reach the argument; make it a VAR parameter"),

  NOT_CALLABLE("C cannot call a procedure of the type %s; declare that as PROCEDURE [ccall]"),
  OTHER_CONVENTION("only one of the two has C's convention; write PROCEDURE [ccall] for both"),
  VARIADIC_BODY("only a C function can be [variadic]: this procedure could not read its arguments"),
  VARIADIC_RECORD("a [variadic] function can neither take nor return a record by value"),
  VARIADIC_ARGUMENT(
      "%s cannot be passed to C's \"...\"; for the address of a record, use SYSTEM.ADR"),
  PASCAL_TYPE("C has no counterpart of %s, the type of %s"),
  PASCAL_CALLBACK(
      "C cannot call a procedure with the parameter %s, which needs more than one argument"),
  PASCAL_NESTED("C cannot call %s: only a procedure of the outermost block can be passed to it"),
  PASCAL_CLOSURE("%s is a C function; to pass it, call it from a procedure of your own"),
  PASCAL_DIRECTIVE(
      "a C function is declared with external 'library', or external 'library' name 'symbol'"),
  NO_LIBRARY("cannot find the C library %s"),
  LIBRARY_HINT("install it, or name its folder with -L"),
  NO_NAMED_LIBRARY("cannot find the C library %s: install it, or name its folder with -L"),
  ONLY_SHARED(
      "the program cannot be static: it uses the shared library %s. Give it a static one, libNAME.a, instead"),
  STATIC_SHARED("--static is for programs; a shared library or a loadable module cannot be static"),
  STATIC_LOADS(
      "the program cannot be static: it loads modules or uses reflection, which needs the system's dynamic loader"),
  NO_SYMBOL("no C library or file of this program defines %s"),
  SYMBOL_HINT("name its library in the declaration or with -l, or give its .c or .o file"),
  ONLY_C_FILES("there is no Pascal or Oberon file among the arguments"),
  LIBRARY_SUFFIX("the library %s needs the suffix .%s"),
  NOTHING_EXPORTED("%s exports no procedure that C can call"),
  LIBRARY_LOADS("a library for C cannot load modules or use reflection"),
  SAME_C_NAME("this procedure and another are both %s in C"),
  FOREIGN_HEADER(
      "%s was not written by Puck and would be overwritten; choose another name with -o"),
  NO_ARCHIVER("cannot find llvm-ar or ar. On Debian: sudo apt-get install binutils");

  private final String pattern;

  CMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

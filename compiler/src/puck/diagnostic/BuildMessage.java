package puck.diagnostic;

/** Messages about files, modules, tools and the command line. */
public enum BuildMessage implements Message {
  CANNOT_READ("cannot read %s: %s"),
  CANNOT_WRITE("cannot write %s: %s"),
  NAME_NOT_UTF8("cannot write %s: its name is not UTF-8"),
  NO_MAKE_NAME("a rule for make cannot name %s; rename the file"),
  UNKNOWN_SUFFIX(
      "cannot tell the language of %s: give it the suffix .cp, .Mod, .obn or .pas, or use --lang"),
  ARGUMENT_FOR_PROGRAM(
      "%s%n  hint: an argument for the program stands after --, as in: puck run %s -- %s"),
  OPTION_FOR_PROGRAM("An option for the program stands after --, as in: puck run Tool.cp -- -x"),
  EXCLUSIVE_OPTIONS("%s and %s cannot be used together"),
  MIXED_LANGUAGES("Pascal and Oberon files cannot be in one program"),
  NO_SUCH_PROGRAM("there is no file %s, and no module %s in %s"),
  NO_SUCH_COMMAND("module %s has no command %s; %s"),
  COMMANDS("its commands are %s"),
  NO_COMMANDS("a command is an exported procedure without parameters, and it has none"),
  TWO_COMMANDS("only one command can be run, not both %s and %s"),
  NO_BODY("module %s has no body, so it does nothing by itself. To run one of its commands:%s"),
  OVERWRITES_SOURCE("the output %s would overwrite a source file; choose another name with -o"),
  OUTPUT_IS_FOLDER("the output %s is a folder; choose another name with -o"),
  MODULE_NOT_FOUND("cannot find module %s"),
  LOOKED_IN("looked for %s in %s"),
  IMPORT_CYCLE("modules import each other: %s"),
  IMPORTS_ITSELF("a module cannot import itself"),
  IMPORTED_HERE("%s imports %s here"),
  WRONG_MODULE("%s holds module %s, not %s"),
  MODULE_TWICE("module %s is given twice"),
  FIRST_GIVEN("it is also here"),
  STRICT_AND_PERMISSIVE("--strict and --permissive exclude each other"),
  UNKNOWN_HOST("Puck cannot generate code for this machine (%s)"),
  NO_CLANG("cannot find clang %s or newer. On Debian: sudo apt-get install clang-19 lld-19"),
  OLD_CLANG(
      "%s is clang %s, but Puck needs %s or newer. On Debian: sudo apt-get install clang-19 lld-19"),
  NOT_CLANG("PUCK_CLANG is %s, which is not a clang that runs"),
  NO_LINKER("cannot find the linker ld.lld. On Debian: sudo apt-get install lld-19"),
  NO_COLLECTOR("cannot find Boehm's garbage collector. On Debian: sudo apt-get install libgc-dev"),
  CANNOT_START("cannot run %s: %s"),
  TOOL_FAILED("%s failed:%n%s"),
  NO_CACHE("cannot write to the cache folder %s: %s"),
  NO_MEMORY(
      "the program needs more than the %s MB that Java may use here; JAVA_TOOL_OPTIONS=-Xmx8g allows 8 GB"),
  INTERNAL(
      "a fault in Puck itself, not in your program: %s%nPlease report it; -v shows the details.");

  private final String pattern;

  BuildMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

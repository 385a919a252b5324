package puck.diagnostic;

/** Messages of fmt, doc, bind and test. */
public enum ToolMessage implements Message {
  NOT_PLAIN_TEXT("%s is not plain text, and is left as it is"),

  NO_MODULE_FILE("name the module's file with -o MODULE.cp"),
  NOT_A_PAGE("%s was not made by puck doc and would be overwritten; choose another folder with -o"),
  NOTHING_TO_DOCUMENT("there is no module to describe"),

  BAD_TIME_LIMIT("--timeout needs a number of seconds above 0"),
  NO_TESTS("there are no tests: they are the commands of modules whose names end in Test"),
  NO_MATCH("no test has %s in its name"),
  TIME_LIMIT("stopped at the time limit of %s s"),
  ENDED_EARLY("the program ended with status %s"),
  LEFT_OUT("[%s bytes are left out]"),

  MODULE_NAME("-o must name a module's file, such as Shapes.cp; %s does not"),
  NOT_GENERATED(
      "%s was not made by puck bind and would be overwritten; choose another name with -o"),
  HEADER_NAME("clang cannot include a header with the name %s"),
  HEADER_ERRORS("clang cannot read the header:\n%s"),
  LIBRARY_NAME("%s cannot be the name of a library"),
  NO_LIBRARY_GUESSED("the module names no C library; unless it needs none, give one with -l"),
  NOT_BOUND("%s not bound in full; the end of %s lists them with the reasons"),
  MACRO_WITH_ARGUMENTS("a macro with arguments"),
  NO_CONSTANT("not a constant number or string"),
  UNAVAILABLE("clang refuses any use of it"),
  NO_SYMBOL("it is inline or static, so there is nothing to link"),
  NO_TYPE("there is no form for %s"),
  NO_PROTOTYPE("its parameters are not declared"),
  ODD_CONVENTION("it is called in a way that Puck does not know"),
  ODD_LAYOUT("no flag gives its alignment and padding"),
  OPAQUE_VALUE("it needs the contents of %s"),
  ONLY_POINTERS("it can only be pointed to, as %s"),
  ONLY_ADDRESS("it is a plain address, as %s");

  private final String pattern;

  ToolMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.diagnostic;

/** Messages of the browser, the shell and loadable modules. */
public enum EnvironmentMessage implements Message {
  NO_SUCH_MODULE("there is no module %s in %s"),
  NO_INTERFACE("%s holds no module, and a program exports nothing"),
  PASCAL_NOT_LOADABLE("a Pascal module cannot be loaded; name it when you build its program"),
  ONE_OUTPUT("-o names one file, but each module gets its own; give it an existing folder"),
  NO_LOADER_ON(
      "a program for %s cannot load modules; import them, or make a library with --library"),
  CANNOT_LOAD_ON("a program for %s cannot load modules, or use Modules or Meta"),
  NOT_A_COMMAND("%s is not a command; write Module.Command, or help"),

  UNLOAD_WHAT("unload takes the names of modules"),
  EDITED("%s has changed since %s was loaded; 'unload %s' lets the new version in"),
  SESSION_ENDED("the modules were lost with their process; they will be loaded anew"),
  NO_SESSION("cannot start the shell's process: %s"),
  SHELL_HELP(
      """
      Module.Command ARGUMENTS  build and load the module if need be, and run the command
      unload MODULE...          run CLOSE and remove the module, so that it is built anew
      modules                   list the loaded modules
      exit                      leave, as the end of the input does""");

  private final String pattern;

  EnvironmentMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

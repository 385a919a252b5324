package puck.diagnostic;

/** Messages about the server, the cache and separate compilation. */
public enum SpeedMessage implements Message {
  NO_SERVER("no server is running"),
  SERVER_RUNNING(
      "the server is running\n  process   %s\n  socket    %s\n  requests  %s done, %s running\n  heap      %s of at most %s MB\n  exits after %s idle seconds"),
  NOT_A_SIZE("%s must be a number of megabytes, not '%s'"),
  CANNOT_REMOVE("cannot remove %s"),
  ONLY_MODULES("-c compiles modules; name commands and C files when you link"),
  SAME_OBJECT(
      "two files would go to the same object; compile them one at a time, or give -o a folder"),
  RULES_NEED_OBJECTS("-MD and -MF go with -c"),
  SAME_NAME("two modules are called %s, so their objects could not be linked"),
  OTHER_MACHINE("%s was compiled with %s; link it with the same flags"),
  GIVEN_TWICE("module %s is given twice"),
  TWO_PROGRAMS("the objects hold more than one Pascal program"),
  NO_OBJECT("%s imports %s, which is in none of the objects"),
  STALE_OBJECT("%1$s was compiled against another interface of %2$s; compile both again"),
  UNMATCHED_IMPORT(
      "no object exports %s as it is imported; 'puck check' on all the sources says why"),
  OBJECTS_LOAD("a program that loads modules or uses reflection must be built from its sources");

  private final String pattern;

  SpeedMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

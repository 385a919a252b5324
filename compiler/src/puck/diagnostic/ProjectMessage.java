package puck.diagnostic;

/** Messages about projects and their dependencies. */
public enum ProjectMessage implements Message {
  TOML("%s"),
  UNKNOWN_KEY("there is no setting %s here"),
  WRONG_TYPE("%s must be %s"),
  BAD_NAME("a name has only letters, digits, '-', '_' and '.', and starts with a letter or digit"),
  BAD_PATH("this cannot be a path"),
  MISSING("there is no %s %s"),
  OUTSIDE("a dependency from git can use only its own files, and %s is not among them"),
  BAD_FLAG("%s"),
  NOT_FOR_FOLDER(
      "only --lang, --permissive, --strict, --sizes and --encoding can differ by folder"),
  FLAG_VALUE("%s needs %s"),
  ONE_SOURCE("a dependency needs either path or git"),
  REV_WITHOUT_GIT("only a dependency from git has a rev"),
  BAD_URL("this is not the URL or the path of a git repository"),
  BAD_REV("this is not the name of a branch, a tag or a commit"),
  BAD_COMMIT("this is not the full name of a commit"),
  LOCK_VERSION("this lock file is for a later version of Puck"),
  TWO_SOURCES("the dependency %s is asked for from two places"),
  OTHER_SOURCE("this is the other; name it in your own puck.toml to choose"),
  NO_GIT("cannot find git. On Debian: sudo apt-get install git"),
  CANNOT_FETCH("cannot fetch %s: %s"),
  NO_REVISION("the repository has no branch, tag or commit %s"),
  UNSAFE_FILE("it has a file with the name %s"),
  NOT_FETCHED("%s has not been fetched; run puck fetch"),
  NO_SUCH_DEPENDENCY("the project has no dependency %s from git"),
  TWO_MODULES("there are two modules %s: %s and %s"),
  NO_PROJECT("Missing required parameter: 'FILE'. There is no puck.toml here or above to name it"),
  NEEDS_PROJECT("there is no puck.toml here or above; puck init makes a project"),
  NO_MAIN("%s names no main module; add one, as in main = \"src/Hello.cp\", or name a file"),
  NO_SOURCES("there are no source files in %s"),
  INIT_NAME("%s cannot name a project: start with a letter, and use letters, digits, '-' and '_'"),
  INIT_EXISTS("%s exists already, and nothing was written"),
  INIT_DONE("Made the project %s. In its folder, try puck run and puck test.");

  private final String pattern;

  ProjectMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

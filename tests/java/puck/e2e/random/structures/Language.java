package puck.e2e.random.structures;

/**
 * Pascal ignores case, so most text is written as Oberon and serves all four languages. {@link
 * Sketch#either} gives the rest.
 */
enum Language {
  COMPONENT_PASCAL(".cp"),
  OBERON_2(".Mod"),
  OBERON_07(".obn"),
  PASCAL(".pas");

  final String suffix;

  Language(String suffix) {
    this.suffix = suffix;
  }
}

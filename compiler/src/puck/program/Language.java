package puck.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The source languages, with the names that {@code --lang} takes and their file suffixes. */
public enum Language {
  COMPONENT_PASCAL("cp", "cp", "cps", "odc"),
  OBERON_2("oberon2", "mod", "ob2", "m"),
  OBERON_07("oberon07", "obn", "ob07"),
  PASCAL("pascal", "pas", "p");

  private final String flag;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> suffixes;

  Language(String flag, String... suffixes) {
    this.flag = flag;
    this.suffixes = List.of(suffixes);
  }

  public String flag() {
    return flag;
  }

  /** In lower case, the usual one first. */
  List<String> suffixes() {
    return suffixes;
  }

  public String usualSuffix() {
    return this == OBERON_2 ? "Mod" : suffixes.get(0);
  }

  public static Optional<Language> named(String flag) {
    return Stream.of(values()).filter(language -> language.flag.equals(flag)).findFirst();
  }

  public static Optional<Language> bySuffix(Path file) {
    return Stream.of(values())
        .filter(language -> language.suffixes.contains(suffix(file)))
        .findFirst();
  }

  /** In lower case; empty if there is none. */
  public static String suffix(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.min(name.length(), stem(file).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}

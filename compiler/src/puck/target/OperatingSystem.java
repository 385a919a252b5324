package puck.target;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a program runs under. */
public enum OperatingSystem {
  LINUX("Linux", "Lin", "", "a", "so"),
  WINDOWS("Windows", "Win", ".exe", "dll", "dll"),
  NONE("bare metal", "", "", "a", "so");

  private final String title;
  private final String blackBoxName;
  private final String programSuffix;
  private final String usualLibrary;
  private final String sharedLibrary;

  OperatingSystem(
      String title,
      String blackBoxName,
      String programSuffix,
      String usualLibrary,
      String sharedLibrary) {
    this.programSuffix = programSuffix;
    this.usualLibrary = usualLibrary;
    this.sharedLibrary = sharedLibrary;
    this.title = title;
    this.blackBoxName = blackBoxName;
  }

  public String title() {
    return title;
  }

  public String programFile(String name) {
    return name + programSuffix;
  }

  public String libraryFile(String name) {
    return (usualLibrary.equals("a") ? "lib" : "") + name + "." + usualLibrary;
  }

  /** Those that a library for C may have. */
  public List<String> librarySuffixes() {
    return Stream.of(usualLibrary, sharedLibrary).distinct().toList();
  }

  /** Whether its linker lets code that nothing reaches mention symbols that nothing defines. */
  public boolean forgivesDeadCode() {
    return this != WINDOWS;
  }

  public boolean loadsModules() {
    return this == LINUX;
  }

  /** How the names of BlackBox's modules for this system end, as in CommTCP__Lin. */
  public Optional<String> blackBoxName() {
    return Optional.of(blackBoxName).filter(name -> !name.isEmpty());
  }
}

package puck.target;

import java.util.Optional;

/** What a program runs under. */
public enum OperatingSystem {
  LINUX("Linux", "Lin"),
  NONE("bare metal", "");

  private final String title;
  private final String blackBoxName;

  OperatingSystem(String title, String blackBoxName) {
    this.title = title;
    this.blackBoxName = blackBoxName;
  }

  public String title() {
    return title;
  }

  public boolean loadsModules() {
    return this == LINUX;
  }

  /** How the names of BlackBox's modules for this system end, as in CommTCP__Lin. */
  public Optional<String> blackBoxName() {
    return Optional.of(blackBoxName).filter(name -> !name.isEmpty());
  }
}

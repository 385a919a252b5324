package puck.pascal.syntax;

/** How tightly a structured type is stored (extension 2.9). */
public enum Packing {
  NONE(""),
  PACKED("packed "),
  BITS("bit packed ");

  private final String prefix;

  Packing(String prefix) {
    this.prefix = prefix;
  }

  public String prefix() {
    return prefix;
  }
}

package puck.pascal.types;

import puck.pascal.syntax.Name;

/** A field of a record. Its name tells it from the other fields of the same record. */
public record Field(Name name, Type type, boolean isTag, boolean inVariant) {
  /** No name of a program has a hyphen. */
  static final String SELECTOR = "active-variant";

  /** Whether it is the hidden tag of a variant part that is checked. */
  public boolean isSelector() {
    return name.text().equals(SELECTOR);
  }
}

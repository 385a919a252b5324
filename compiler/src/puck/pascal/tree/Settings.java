package puck.pascal.tree;

import puck.source.Level;

/** What the command line says about Pascal. */
public record Settings(Level level, boolean packsFiles, boolean checksVariants) {
  public static final Settings USUAL = new Settings(Level.DEFAULT, false, false);

  public Settings at(Level other) {
    return new Settings(other, packsFiles, checksVariants);
  }
}

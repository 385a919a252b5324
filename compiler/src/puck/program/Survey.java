package puck.program;

import puck.index.NameIndex;
import puck.source.SourceFile;
import puck.source.SourceReader;

/**
 * How a front end gets at the source, and where it notes the names.
 *
 * @param salvages whether to check what can be made of files with syntax errors; the errors are
 *     then worthless
 * @param separate whether the units are linked later, with others that are not known yet
 */
public record Survey(SourceReader reader, NameIndex index, boolean salvages, boolean separate) {
  Survey(SourceReader reader, NameIndex index, boolean salvages) {
    this(reader, index, salvages, false);
  }

  public static Survey forObjects() {
    return new Survey(SourceFile::read, NameIndex.ofUses(), false, true);
  }

  public static Survey forBuild() {
    return new Survey(SourceFile::read, NameIndex.ofUses(), false);
  }

  boolean isForEditor() {
    return index.isFull();
  }
}

package puck.build;

import puck.index.NameIndex;
import puck.source.SourceFile;
import puck.source.SourceReader;

/**
 * How a front end gets at the source, and where it notes the names.
 *
 * @param salvages whether to check what can be made of files with syntax errors; the errors are
 *     then worthless
 */
record Survey(SourceReader reader, NameIndex index, boolean salvages) {
  static Survey forBuild() {
    return new Survey(SourceFile::read, NameIndex.ofUses(), false);
  }

  boolean isForEditor() {
    return index.isFull();
  }
}

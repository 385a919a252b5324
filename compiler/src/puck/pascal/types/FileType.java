package puck.pascal.types;

import java.util.OptionalInt;

/** A file type. */
public final class FileType extends Type {
  public static final FileType TEXT = new FileType(OrdinalType.CHAR, false);

  static {
    TEXT.baptise("text");
  }

  private final Type component;
  private final boolean packed;

  public FileType(Type component, boolean packed) {
    this.component = component;
    this.packed = packed;
  }

  public Type component() {
    return component;
  }

  /** What a text file was called before the standard. */
  public boolean isPackedCharacters() {
    return packed && component == OrdinalType.CHAR;
  }

  /** The bytes of a component once files are packed; empty if that makes no difference. */
  public OptionalInt packedBytes() {
    return packed
            && component instanceof OrdinalType ordinal
            && Storage.bytes(ordinal, true) < Storage.bytes(ordinal, false)
        ? OptionalInt.of(Storage.bytes(ordinal, true))
        : OptionalInt.empty();
  }

  @Override
  public boolean containsFile() {
    return true;
  }

  @Override
  public boolean isPacked() {
    return packed;
  }

  @Override
  public String structure() {
    return this == TEXT ? "text" : (packed ? "packed " : "") + "file of " + component;
  }
}

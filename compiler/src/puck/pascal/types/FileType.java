package puck.pascal.types;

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

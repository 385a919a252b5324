package puck.oberon.types;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array of one dimension. An untagged one is as in C: when open, it has no length. */
public final class ArrayType extends StructuredType {
  private final boolean open;
  private final boolean untagged;
  private boolean utf8;
  private int length = 1;
  private Type element = BasicType.NONE;

  public ArrayType(@Nullable Identity identity, boolean open, boolean untagged) {
    super(identity);
    this.open = open;
    this.untagged = untagged;
  }

  public static ArrayType open(Type element) {
    ArrayType array = new ArrayType(null, true, false);
    array.complete(0, element);
    return array;
  }

  public static ArrayType of(int length, Type element) {
    ArrayType array = new ArrayType(null, false, false);
    array.complete(length, element);
    return array;
  }

  public void complete(int newLength, Type newElement) {
    length = newLength;
    element = newElement;
  }

  public boolean isComplete() {
    return element != BasicType.NONE;
  }

  public int length() {
    return length;
  }

  public Type element() {
    return element;
  }

  public boolean isUntagged() {
    return untagged;
  }

  public void markUtf8() {
    utf8 = true;
  }

  /** Whether it is flagged [utf8], and has the 8-bit characters that give the flag a meaning. */
  public boolean holdsUtf8() {
    return utf8 && element == BasicType.CHAR8;
  }

  /** As they are written after ARRAY, with a blank if there are any. */
  public String flags() {
    return holdsUtf8()
        ? (untagged ? "[untagged, utf8] " : "[utf8] ")
        : untagged ? "[untagged] " : "";
  }

  /** How many lengths describe a variable of this type at run time. */
  public int openDimensions() {
    return open && !untagged
        ? 1 + (element instanceof ArrayType inner ? inner.openDimensions() : 0)
        : 0;
  }

  /** The element type of the innermost open dimension. */
  public Type fixedElement() {
    return !open ? this : element instanceof ArrayType inner ? inner.fixedElement() : element;
  }

  @Override
  public boolean isInDoubt() {
    Set<Type> seen = new HashSet<>();
    Type inner = this;
    // While a block's declarations are being read, an array may still contain itself.
    while (inner instanceof ArrayType outer && seen.add(outer)) {
      inner = outer.element;
    }
    return inner.isInvalid();
  }

  @Override
  public boolean isOpenArray() {
    return open;
  }

  @Override
  public boolean isCharacterArray() {
    return element.isCharacter();
  }

  @Override
  public boolean isAggregate() {
    return true;
  }
}

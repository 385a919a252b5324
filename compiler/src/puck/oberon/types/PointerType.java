package puck.oberon.types;

import org.jspecify.annotations.Nullable;

/** A pointer to a record or an array. */
public final class PointerType extends StructuredType {
  public static final PointerType ANYPTR = to(Identity.predeclared("ANYPTR"), RecordType.ANYREC);

  private Type base = BasicType.NONE;

  public PointerType(@Nullable Identity identity) {
    super(identity);
  }

  public static PointerType to(@Nullable Identity identity, Type base) {
    PointerType pointer = new PointerType(identity);
    pointer.complete(base);
    return pointer;
  }

  public void complete(Type newBase) {
    base = newBase;
  }

  public boolean isComplete() {
    return base != BasicType.NONE;
  }

  public Type base() {
    return base;
  }

  @Override
  public Type followed() {
    return base;
  }

  @Override
  public boolean isInDoubt() {
    return base.isInDoubt();
  }

  @Override
  public boolean isPointer() {
    return true;
  }
}

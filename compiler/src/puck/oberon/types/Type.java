package puck.oberon.types;

/** A type. Two variables have the same type if they have the same object. */
public sealed interface Type permits BasicType, StructuredType {
  default boolean isInteger() {
    return false;
  }

  default boolean isReal() {
    return false;
  }

  default boolean isNumeric() {
    return isInteger() || isReal();
  }

  default boolean isCharacter() {
    return false;
  }

  default boolean isString() {
    return false;
  }

  /** The type of something whose error has been reported. It fits everywhere. */
  default boolean isInvalid() {
    return false;
  }

  default boolean isPointer() {
    return false;
  }

  default boolean isOpenArray() {
    return false;
  }

  default boolean isCharacterArray() {
    return false;
  }

  /** An array or a record. */
  default boolean isAggregate() {
    return false;
  }
}

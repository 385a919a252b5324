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

  default boolean isSet() {
    return false;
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

  /** The base type of a pointer; any other type itself. */
  default Type followed() {
    return this;
  }

  /** Whether this is a record type whose variables can have an extension as their dynamic type. */
  default boolean isExtensible() {
    return false;
  }

  /** Whether its declaration had an error that may explain a mismatch. */
  default boolean isInDoubt() {
    return isInvalid();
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

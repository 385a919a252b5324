package puck.pascal.types;

import java.util.Objects;

/** The relations between types of ISO 7185, under the standard's names. */
public final class Compatibility {
  private Compatibility() {}

  public static boolean hasHost(Type type, OrdinalType host) {
    return type instanceof OrdinalType ordinal && ordinal.host() == host;
  }

  public static boolean isInteger(Type type) {
    return hasHost(type, OrdinalType.INTEGER);
  }

  public static boolean isNumber(Type type) {
    return type == Type.REAL || isInteger(type);
  }

  public static boolean isPointer(Type type) {
    return type instanceof PointerType || type == Type.NIL;
  }

  /** A packed array of char with any index type. */
  public static boolean isPackedCharacters(Type type) {
    return type instanceof ArrayType array
        && array.isPacked()
        && array.element() == OrdinalType.CHAR;
  }

  /** An array of char, packed or not, with any index type. */
  public static boolean isCharacterArray(Type type) {
    return type instanceof ArrayType array && array.element() == OrdinalType.CHAR;
  }

  /** A packed array of char with any integer bounds. */
  public static boolean isCharacters(Type type) {
    return isPackedCharacters(type) && isInteger(((ArrayType) type).index());
  }

  /** 6.4.3.2. */
  public static boolean isStringType(Type type) {
    return isCharacters(type)
        && ((ArrayType) type)
            .bounds()
            .filter(bounds -> bounds.low() == 1 && bounds.high() > 1)
            .isPresent();
  }

  /** An instance of the extension's {@code string}. */
  public static boolean isVaryingString(Type type) {
    Schema.Instance instance = type.instance();
    return instance != null && instance.schema().isString();
  }

  /** What the string procedures take as a source. */
  public static boolean isText(Type type) {
    return isVaryingString(type)
        || isStringType(type)
        || hasHost(type, OrdinalType.CHAR)
        || (isCharacters(type) && type.isDynamic());
  }

  /** 6.4.5. */
  public static boolean compatible(Type a, Type b) {
    if (a instanceof OrdinalType ordinal) {
      return hasHost(b, ordinal.host());
    }
    if (a instanceof SetType left && b instanceof SetType right) {
      return left.isCompatible(right);
    }
    if (isStringType(a) && isStringType(b)) {
      return ((ArrayType) a).high().equals(((ArrayType) b).high());
    }
    return a == b || (isPointer(a) && isPointer(b) && (a == Type.NIL || b == Type.NIL));
  }

  /** 6.4.6, but for the values, which are checked when they are known. */
  public static boolean assignmentCompatible(Type target, Type source) {
    return !target.containsFile()
        && (compatible(target, source)
            || (target == Type.REAL && isInteger(source))
            || (isVaryingString(target) && isText(source))
            || (sameSchema(target, source) && (target.isDynamic() || source.isDynamic())));
  }

  public static boolean sameSchema(Type a, Type b) {
    Schema.Instance first = a.instance();
    Schema.Instance second = b.instance();
    return first != null && second != null && first.schema() == second.schema();
  }

  /** 6.6.3.8, but for the values of the bounds. */
  public static boolean conformable(Type actual, ArrayType schema) {
    if (!(actual instanceof ArrayType array)
        || !compatible(array.index(), schema.index())
        || array.isPacked() != schema.isPacked()) {
      return false;
    }
    if (schema.element() instanceof ArrayType inner && inner.isConformant()) {
      return conformable(array.element(), inner);
    }
    return array.element() == schema.element();
  }

  /** Whether two formal parameters have the same type in the sense of 6.6.3.6. */
  public static boolean equivalent(Type a, Type b) {
    if (a instanceof ArrayType left && left.isConformant() && b instanceof ArrayType right) {
      return right.isConformant()
          && left.index() == right.index()
          && left.isPacked() == right.isPacked()
          && equivalent(left.element(), right.element());
    }
    return a == b
        || a == Type.INVALID
        || b == Type.INVALID
        || (sameSchema(a, b) && a.isDynamic() && b.isDynamic());
  }

  public static Quantity capacity(Type string) {
    return Objects.requireNonNull(string.instance()).arguments().get(0);
  }
}

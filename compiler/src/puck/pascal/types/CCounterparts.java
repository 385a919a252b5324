package puck.pascal.types;

/** Which types C has too. */
public final class CCounterparts {
  private CCounterparts() {}

  /** Whether C's struct of the same fields has the same layout. */
  public static boolean isStruct(RecordType record) {
    return !record.isPacked()
        && !record.isDynamic()
        && record.fields().variants().isEmpty()
        && !record.fields().fixed().isEmpty();
  }

  /** Whether C can hold a value of the type, down to its scalars. */
  public static boolean isValue(Type type) {
    return type.withAllComponents()
        .noneMatch(
            part ->
                part instanceof SetType
                    || part instanceof FileType
                    || (part instanceof RecordType record && !isStruct(record)));
  }

  /** Whether a value parameter of the type reaches C as characters that end with a zero. */
  public static boolean isString(Type type) {
    return Compatibility.isVaryingString(type) || Compatibility.isPackedCharacters(type);
  }
}

package puck.oberon.types;

/** What a caller hands over for one parameter. */
public enum Passing {
  VALUE,
  /** Also for arrays and records passed by value: the callee makes its own copy. */
  ADDRESS,
  ADDRESS_AND_TAG,
  /** One length for each open dimension. */
  ADDRESS_AND_LENGTHS;

  public static Passing of(ProcedureType.Parameter parameter, ProcedureType procedure) {
    Type type = parameter.type();
    if (!parameter.mode().isReference() && !type.isAggregate()) {
      return VALUE;
    }
    if (procedure.isForeign()) {
      return ADDRESS;
    }
    if (type instanceof ArrayType array && array.openDimensions() > 0) {
      return ADDRESS_AND_LENGTHS;
    }
    boolean mayBeExtension =
        type instanceof RecordType record && record.isTagged() && !record.isFinal();
    return mayBeExtension && parameter.mode().isReference() ? ADDRESS_AND_TAG : ADDRESS;
  }

  /**
   * A record receiver has its tag even if its type is final, as the method that it redefines does.
   */
  public static Passing ofReceiver(ProcedureType.Parameter receiver) {
    return receiver.mode().isReference() ? ADDRESS_AND_TAG : VALUE;
  }
}

package puck.oberon.types;

/** What a caller hands over for one parameter. */
public enum Passing {
  VALUE,
  /** Also for arrays and records passed by value: the callee makes its own copy. */
  ADDRESS,
  ADDRESS_AND_TAG,
  /** One length for each open dimension. */
  ADDRESS_AND_LENGTHS;

  /** C gets neither lengths nor tags. */
  public static Passing of(ProcedureType.Parameter parameter, ProcedureType procedure) {
    Passing own = of(parameter);
    return procedure.isForeign() && own != VALUE ? ADDRESS : own;
  }

  /**
   * Whether Puck's convention and C's are the same for a procedure. C extends small integers, and
   * copies records itself.
   */
  public static boolean suitsC(ProcedureType procedure) {
    return isAlikeByValue(procedure.result())
        && procedure.parameters().stream()
            .allMatch(
                parameter ->
                    (of(parameter) == VALUE || of(parameter) == ADDRESS)
                        && (parameter.mode().isReference() || isAlikeByValue(parameter.type())));
  }

  private static boolean isAlikeByValue(Type type) {
    return !(type instanceof RecordType)
        && !(type instanceof BasicType basic && basic.bits() > 0 && basic.bits() < Integer.SIZE);
  }

  /** In Puck's own convention. */
  public static Passing of(ProcedureType.Parameter parameter) {
    Type type = parameter.type();
    if (!parameter.mode().isReference() && !type.isAggregate()) {
      return VALUE;
    }

    if (type instanceof ArrayType array && array.openDimensions() > 0) {
      return ADDRESS_AND_LENGTHS;
    }
    return type.isExtensible() && parameter.mode().isReference() ? ADDRESS_AND_TAG : ADDRESS;
  }

  /**
   * A record receiver has its tag even if its type is final, as the method that it redefines does.
   */
  public static Passing ofReceiver(ProcedureType.Parameter receiver) {
    return receiver.mode().isReference() ? ADDRESS_AND_TAG : VALUE;
  }
}

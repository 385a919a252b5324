package puck.oberon.types;

import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Attribute;

/** A procedure bound to a record type. */
public final class Method implements Member {
  public static final String FINALIZE = "FINALIZE";

  private Symbol.Procedure procedure;
  private final RecordType owner;
  private final ProcedureType.Parameter receiver;
  private Attribute attribute;
  private @Nullable Method redefines;
  private boolean finalizer;

  /** How far {@link #original} got last time, since a chain of redefinitions can be long. */
  private Method furthest = this;

  public Method(
      Symbol.Procedure procedure,
      RecordType owner,
      ProcedureType.Parameter receiver,
      Attribute attribute) {
    this.procedure = procedure;
    this.owner = owner;
    this.receiver = receiver;
    this.attribute = attribute;
  }

  @Override
  public Identity identity() {
    return procedure.identity();
  }

  @Override
  public RecordType owner() {
    return owner;
  }

  public Symbol.Procedure procedure() {
    return procedure;
  }

  public ProcedureType type() {
    return procedure.type();
  }

  public ProcedureType.Parameter receiver() {
    return receiver;
  }

  public Attribute attribute() {
    return attribute;
  }

  public @Nullable Method redefines() {
    return redefines;
  }

  /** Takes over what the actual declaration adds to the forward one. */
  public void fulfil(Identity identity, Attribute actual) {
    procedure = new Symbol.Procedure(identity, procedure.type(), null, procedure.linkName(), false);
    attribute = actual;
  }

  public void redefine(Method inherited) {
    redefines = inherited;
  }

  /** Makes this the first implementation of the predeclared FINALIZE. */
  public void markFinalizer() {
    finalizer = true;
  }

  public boolean isFinalizer() {
    return original().finalizer;
  }

  /** The method that introduced this one's slot. */
  public Method original() {
    Method found = furthest;
    while (found.redefines != null) {
      found = found.redefines.furthest;
    }
    furthest = found;
    return found;
  }
}

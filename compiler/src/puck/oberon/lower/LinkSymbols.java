package puck.oberon.lower;

import puck.ir.Value;
import puck.oberon.syntax.Attribute;
import puck.oberon.types.Method;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;

/** The symbols that lowering gives to items, for those who describe them in tables. */
public final class LinkSymbols {
  private final Linkage linkage;

  public LinkSymbols(Representation representation) {
    this.linkage = new Linkage(representation);
  }

  public Value.Function function(Symbol.Procedure procedure) {
    return linkage.function(procedure);
  }

  public Value.Function function(Method method) {
    return linkage.function(method);
  }

  public Value.Global global(Symbol.Variable variable) {
    return linkage.global(variable);
  }

  public static Value.Descriptor descriptor(RecordType record) {
    return Linkage.descriptor(record);
  }

  /** Whether a new record has to be registered for its FINALIZE method. */
  public static boolean isFinalized(RecordType record) {
    return Linkage.finalizer(record)
        .filter(method -> method.attribute() != Attribute.EMPTY)
        .isPresent();
  }
}

package puck.oberon.types;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Mode;
import puck.oberon.syntax.Name;

/** Formal parameters and a result type. */
public final class ProcedureType extends StructuredType {
  /**
   * A formal parameter.
   *
   * @param takesNil whether it has the flag [nil]
   */
  public record Parameter(Name name, Mode mode, Type type, boolean takesNil) {
    /** Whether the procedure may change the argument. */
    public boolean isWritten() {
      return mode == Mode.VAR || mode == Mode.OUT;
    }
  }

  private final boolean foreign;
  private List<Parameter> parameters = List.of();
  private Type result = BasicType.NONE;

  public ProcedureType(@Nullable Identity identity, boolean foreign) {
    super(identity);
    this.foreign = foreign;
  }

  public void complete(List<Parameter> newParameters, Type newResult) {
    parameters = List.copyOf(newParameters);
    result = newResult;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public Type result() {
    return result;
  }

  public boolean isFunction() {
    return result != BasicType.NONE;
  }

  /** Whether it has C's convention, and so gets neither lengths nor type tags. */
  public boolean isForeign() {
    return foreign;
  }
}

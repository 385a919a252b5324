package puck.oberon.types;

import java.util.List;
import java.util.stream.Stream;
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
  private int fixed = -1;
  private boolean inRuntime;
  private boolean computed;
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

  /** Comes after {@link #complete}, for the flag [variadic]. */
  public void allowFurtherArguments() {
    fixed = parameters.size();
  }

  public boolean isVariadic() {
    return fixed >= 0;
  }

  /** How many parameters stand before C's "..."; negative if there is none. */
  public int fixed() {
    return fixed;
  }

  /** The type of one call of a variadic function. */
  public ProcedureType withFurther(List<Parameter> further) {
    ProcedureType call = new ProcedureType(null, foreign);
    call.complete(Stream.concat(parameters.stream(), further.stream()).toList(), result);
    call.fixed = fixed;
    return call;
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

  public void markAsRuntime() {
    inRuntime = true;
  }

  /** Whether it is the heading of one of the runtime's own functions. */
  public boolean isInRuntime() {
    return inRuntime;
  }

  public void markAsComputed() {
    computed = true;
  }

  /** Whether it is the heading of a function that is read like a variable or a field. */
  public boolean isComputed() {
    return computed;
  }
}

package puck.oberon.tree;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Operation;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.ProcedureType;
import puck.source.Span;

/** Tells addresses from other integers, as far as the text does. */
final class Addresses {
  /** What follows a name in its declaration: more names or a parameter list, and then the type. */
  private static final Pattern DECLARATION =
      Pattern.compile("[-*,\\s\\w]*+(\\([^)]*+\\)\\s*+)?:\\s*+\\w++\\.(ADDRESS|ADRINT)\\b");

  private Addresses() {}

  static boolean isAddress(Expression value) {
    if (value instanceof Expression.Intrinsic call) {
      return call.primitive() == Primitive.ADDRESS || call.primitive() == Primitive.TAG;
    }
    if (value instanceof Expression.Binary sum) {
      // The difference of two addresses is a distance.
      return sum.operation() == Operation.MINUS
          ? isAddress(sum.left()) && !isAddress(sum.right())
          : sum.operation() == Operation.PLUS && (isAddress(sum.left()) || isAddress(sum.right()));
    }
    if (value.type() != BasicType.INT64) {
      return value.type().isPointer() || value.type() instanceof ProcedureType;
    }
    return (value instanceof Expression.View || value instanceof Expression.Convert)
        ? isAddress(value.operands().get(0))
        : isDeclaredSo(declaration(value));
  }

  /** C's sizes are declared as SYSTEM.ADDRESS too, so its functions and records do not count. */
  private static @Nullable Identity declaration(Expression value) {
    if (value instanceof Expression.Variable variable) {
      return variable.variable().identity();
    }
    if (value instanceof Expression.FieldOf field) {
      return field.field().owner().isTagged() ? field.field().identity() : null;
    }
    return value instanceof Expression.Call call
            && call.operands().get(0) instanceof Expression.ProcedureValue named
            && !named.type().isForeign()
        ? named.procedure().identity()
        : null;
  }

  /** SYSTEM.ADDRESS is only another name of an integer type, so the declaration has to tell. */
  private static boolean isDeclaredSo(@Nullable Identity declared) {
    Span name = declared == null ? null : declared.span();
    return name != null
        && DECLARATION
            .matcher(name.file().text())
            .region(name.end(), name.file().text().length())
            .lookingAt();
  }
}

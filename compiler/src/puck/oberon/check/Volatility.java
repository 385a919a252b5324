package puck.oberon.check;

import puck.diagnostic.DeviceMessage;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;

/** Refuses the uses of a [volatile] record in which an access could be dropped, merged or split. */
final class Volatility {
  private Volatility() {}

  /** For a variable that is copied or cleared. */
  static void checkWhole(Expression value, Context context) {
    if (value.type().isAggregate() && (isPart(value) || contains(value.type()))) {
      context.error(value.span(), DeviceMessage.VOLATILE_WHOLE, value.span());
    }
  }

  static void checkArgument(Expression actual, ProcedureType.Parameter formal, Context context) {
    if (!formal.mode().isReference()) {
      checkWhole(actual, context);
    } else if ((isPart(actual) || contains(actual.type())) && !contains(formal.type())) {
      context.error(actual.span(), DeviceMessage.VOLATILE_REFERENCE, actual.span());
    }
  }

  private static boolean isPart(Expression value) {
    if (!(value instanceof Expression.FieldOf) && !(value instanceof Expression.Element)) {
      return false;
    }
    Expression whole = value.operands().get(0);
    return (whole.type() instanceof RecordType record && record.isVolatile()) || isPart(whole);
  }

  private static boolean contains(Type type) {
    return type instanceof ArrayType array
        ? contains(array.element())
        : type instanceof RecordType record && record.isVolatile();
  }
}

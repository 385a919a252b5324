package puck.oberon.check;

import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Type;
import puck.source.Span;

/** LEN and SIZE. */
final class Measures {
  private Measures() {}

  static Expression len(Invocation call) {
    Expression subject =
        call.isType(0)
            ? Expression.Literal.invalid(call.span())
            : Strings.asText(DesignatorChecker.followed(call.value(0)));
    if (call.isType(0)
        || (subject.type().isString() && !call.context().has(Feature.STRING_TYPES))) {
      call.context().require(Feature.LENGTH_OF_ANYTHING, call.span());
    }
    if (subject.type().isString() && call.count() == 1) {
      return stringLength(call, subject);
    }
    Type whole = call.isType(0) ? call.type(0) : subject.type();
    Span place = call.arguments().get(0).span();
    if (!(whole instanceof ArrayType) || (call.isType(0) && whole.isOpenArray())) {
      throw call.refuse(place, OberonMessage.WRONG_ARGUMENT, call.name(), "an array", whole);
    }
    long dimension = call.count() == 1 ? 0 : call.constant(1);
    Type type = whole;
    for (long i = 0; i < dimension && type instanceof ArrayType array && i < Short.MAX_VALUE; i++) {
      type = array.element();
    }
    if (dimension < 0 || !(type instanceof ArrayType array)) {
      throw call.refuse(call.span(), OberonMessage.NO_SUCH_DIMENSION, whole, dimension);
    }
    if (!array.isComplete()) {
      throw call.refuse(place, OberonMessage.INCOMPLETE_TYPE, array);
    }
    if (!array.isOpenArray() && !subject.containsCall()) {
      return call.integerLiteral(array.length(), call.rules().length());
    }
    if (array.isOpenArray() && array.isUntagged()) {
      throw call.refuse(place, OberonMessage.NO_LENGTH, array);
    }
    return call.function(
        Primitive.ARRAY_LENGTH, call.rules().length(), subject, call.integerLiteral(dimension));
  }

  /** Where there are no string types, a string is an array that includes its 0X. */
  private static Expression stringLength(Invocation call, Expression string) {
    int terminator = call.context().has(Feature.STRING_TYPES) ? 0 : 1;
    return Constants.text(string)
        .map(text -> call.integerLiteral((long) text.length() + terminator, call.rules().length()))
        .orElseGet(() -> call.function(Primitive.STRING_LENGTH, BasicType.INT32, string));
  }

  static Expression size(Invocation call) {
    Type type = call.sized(call.type(0), call.span());
    if (type.isOpenArray()) {
      throw call.refuse(
          call.span(), OberonMessage.WRONG_ARGUMENT, call.name(), "a type of fixed size", type);
    }
    if (!call.context().has(Feature.CONSTANT_SIZES)) {
      call.context().sizes.add(call.span());
    }
    return call.integerLiteral(call.context().representation.size(type), call.rules().length());
  }
}

package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;

/** The predeclared procedures that have no result. */
final class ProperProcedures {
  private ProperProcedures() {}

  static Expression assertion(Invocation call) {
    Expression condition = call.value(0, type -> type == BasicType.BOOLEAN, "a BOOLEAN");
    return call.count() == 1
        ? call.procedure(Primitive.ASSERT, condition)
        : call.procedure(Primitive.ASSERT, condition, call.integerLiteral(call.constant(1)));
  }

  static Expression halt(Invocation call) {
    return call.procedure(Primitive.HALT, call.integerLiteral(call.constant(0)));
  }

  static Expression step(Invocation call, Primitive direction) {
    Expression variable = call.variable(0, Type::isInteger, "an integer variable");
    Expression amount = call.count() == 1 ? call.integerLiteral(1) : call.integer(1);
    if (amount instanceof Expression.Literal
        && !Constants.fits(amount, (BasicType) variable.type())
        && variable.type() != BasicType.UINT8) {
      throw call.refuse(amount.span(), OberonMessage.DOES_NOT_FIT, amount.span(), variable.type());
    }
    if (!(amount instanceof Expression.Literal)
        && variable.type() != BasicType.UINT8
        && !TypeRelations.includes(variable.type(), amount.type())) {
      call.context().require(Feature.WIDE_STEPS, amount.span());
    }
    return call.procedure(direction, variable, amount);
  }

  static Expression changeSet(Invocation call, Primitive change) {
    Expression set = call.variable(0, Type::isSet, "a SET variable");
    Expression element = call.integer(1);
    call.context().sets.checkElement(element, (BasicType) set.type());
    return call.procedure(change, set, element);
  }

  static Expression allocate(Invocation call) {
    Expression pointer = call.variable(0, PointerType.class::isInstance, "a pointer variable");
    Type base = ((PointerType) pointer.type()).base();
    call.context().typeRules.checkAllocation(base, pointer.span());
    if (base instanceof ArrayType array ? array.isUntagged() : !((RecordType) base).isTagged()) {
      throw call.refuse(pointer.span(), OberonMessage.NEW_UNTAGGED, base);
    }
    int dimensions = base instanceof ArrayType array ? array.openDimensions() : 0;
    if (call.count() - 1 != dimensions) {
      throw call.refuse(
          call.span(),
          OberonMessage.NEW_LENGTHS,
          Calls.count(dimensions, "length"),
          base,
          call.count() - 1);
    }
    List<Expression> operands = new ArrayList<>(List.of(pointer));
    for (int i = 1; i < call.count(); i++) {
      long known = Constants.integer(call.integer(i)).orElse(0);
      if (known < 0 || known > Integer.MAX_VALUE) {
        throw call.refuse(call.integer(i).span(), OberonMessage.ARRAY_LENGTH, 0, known);
      }
      operands.add(call.integer(i));
    }
    return call.procedure(Primitive.NEW, operands.toArray(Expression[]::new));
  }

  static Expression copy(Invocation call) {
    Expression source =
        call.expect(Strings.asOperand(call.value(0), call.context()), Type::isString, "a string");
    Expression target = call.variable(1, Type::isCharacterArray, "an array of characters");
    return call.procedure(
        Primitive.COPY, Strings.forArray(source, target.type(), call.context()), target);
  }

  static Expression pack(Invocation call) {
    return call.procedure(
        Primitive.PACK,
        call.variable(0, Type::isReal, "a real variable"),
        Constants.convert(call.integer(1), BasicType.INT32));
  }

  static Expression unpack(Invocation call) {
    return call.procedure(
        Primitive.UNPACK,
        call.variable(0, Type::isReal, "a real variable"),
        call.variable(1, Type::isInteger, "an integer variable"));
  }
}

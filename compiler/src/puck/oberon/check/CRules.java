package puck.oberon.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.oberon.syntax.Name;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Passing;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** What may be declared with C's convention, and BlackBox's rules for pointers into C's memory. */
final class CRules {
  private final Context context;

  CRules(Context context) {
    this.context = context;
  }

  /** For a parameter or the result of a procedure with C's convention. */
  void checkValue(Type type, Span span) {
    if (type instanceof RecordType && context.representation.size(type) == 0) {
      context.error(span, CMessage.EMPTY_RECORD, type);
    } else if (type instanceof ProcedureType procedure
        && !procedure.isForeign()
        && !Passing.suitsC(procedure)) {
      context.error(span, CMessage.NOT_CALLABLE, type);
    }
  }

  /** Some targets pass a record differently if the function is variadic. */
  void makeVariadic(ProcedureType type, Name flag) {
    if (type.result() instanceof RecordType
        || type.parameters().stream()
            .anyMatch(each -> !each.mode().isReference() && each.type() instanceof RecordType)) {
      context.error(flag.span(), CMessage.VARIADIC_RECORD);
    }
    type.allowFurtherArguments();
  }

  /** A procedure that C calls has to do without lengths and type tags. */
  void checkCallback(ProcedureType type) {
    for (ProcedureType.Parameter parameter : type.parameters()) {
      Passing needed = Passing.of(parameter);
      Name name = parameter.name();
      if (needed == Passing.ADDRESS_AND_LENGTHS) {
        context.error(
            name.span(), CMessage.NO_LENGTH, name, ((ArrayType) parameter.type()).element());
      } else if (needed == Passing.ADDRESS_AND_TAG) {
        context.error(name.span(), CMessage.NO_TAG, name);
      }
    }
  }

  /**
   * An array or a string constant for a pointer to an untagged open array, or ADR of what a pointer
   * would point to.
   */
  @Nullable Expression asPointer(Expression value, Type type) {
    if (!(type instanceof PointerType pointer) || !isUntagged(pointer.base())) {
      return null;
    }
    Expression subject = Strings.asText(value);
    if (value instanceof Expression.Intrinsic call && call.primitive() == Primitive.ADDRESS) {
      subject = call.operands().get(0);
      if (TypeRelations.isExtension(subject.type(), pointer.base())) {
        return addressOf(subject, type);
      }
    }
    if (!(pointer.base() instanceof ArrayType array) || !array.isOpenArray()) {
      return null;
    }
    if (subject instanceof Expression.Literal && subject.type().isString()) {
      subject = array.holdsUtf8() ? Utf8.encoded(subject, context) : subject;
      return TypeRelations.includes(array.element(), ((BasicType) subject.type()).character())
          ? addressOf(Constants.convert(subject, Strings.stringType(array)), type)
          : null;
    }
    Expression whole = subject instanceof Expression.StringOf string ? string.array() : subject;
    return whole.type() instanceof ArrayType source
            && TypeRelations.equalTypes(source.element(), array.element())
        ? addressOf(whole, type)
        : null;
  }

  /**
   * An element can be found only if the rows before it have a known size, in memory that exists.
   */
  void checkElement(Expression array, ArrayType type, boolean isFirst) {
    boolean lacksLength = false;
    for (Type level = type;
        level instanceof ArrayType each && each.isOpenArray();
        level = each.element()) {
      lacksLength |= each.isUntagged();
    }
    if (!isFirst && type.element().isOpenArray() && (lacksLength || hasNoLength(type.element()))) {
      context.error(array.span(), CMessage.UNKNOWN_ROWS, array.span());
    } else if (hasNoLength(type)
        && array instanceof Expression.Variable named
        && named.variable().mode() == null
        && named.variable().external() == null) {
      context.error(array.span(), CMessage.NO_ELEMENTS, array.span());
    }
  }

  static boolean hasNoLength(Type type) {
    return type instanceof ArrayType array && array.isOpenArray() && array.isUntagged();
  }

  static boolean isUntagged(Type type) {
    return type instanceof ArrayType array
        ? array.isUntagged()
        : type instanceof RecordType record && !record.isTagged();
  }

  private static Expression addressOf(Expression subject, Type pointer) {
    return new Expression.Intrinsic(Primitive.ADDRESS, List.of(subject), pointer, subject.span());
  }
}

package puck.oberon.check;

import static puck.oberon.types.TypeRelations.includes;
import static puck.oberon.types.TypeRelations.isExtension;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Message;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** Says why a value is not compatible with a type, and what would make it so. */
final class Mismatch {
  /** What follows a name: more names or a parameter list, and then the type. */
  private static final Pattern ADDRESS_DECLARATION =
      Pattern.compile("[-*,\\s\\w]*+(\\([^)]*+\\)\\s*+)?:\\s*+\\w++\\.(ADDRESS|ADRINT)\\b");

  private final Context context;

  Mismatch(Context context) {
    this.context = context;
  }

  /** The message gets both types and {@code subject}. */
  Diagnostic explain(Expression value, Type type, Message message, Object subject) {
    Type from = value.type();
    if (value instanceof Expression.Literal
        && type.isNumeric()
        && from.isNumeric()
        && type.isInteger() == from.isInteger()) {
      return context.diagnostic(
          value.span(),
          OberonMessage.DOES_NOT_FIT,
          Constants.integer(value).isPresent()
              ? Constants.integer(value).getAsLong()
              : value.span(),
          type);
    }
    Diagnostic error = context.diagnostic(value.span(), message, from, type, subject);
    return from.isAggregate() || from.isPointer() || from instanceof ProcedureType
        ? adviseOnStructure(error, value, type, message == OberonMessage.CANNOT_ASSIGN)
        : adviseOnBasic(error, value, type);
  }

  private Diagnostic adviseOnBasic(Diagnostic error, Expression value, Type type) {
    // Shortening an address would be bad advice.
    if (type.isInteger() && (value.isAddress() || isDeclaredAddress(value))) {
      return error.hint(OberonHint.USE_ADDRESS);
    }
    if (type.isInteger() && dividesIntegers(value)) {
      return error.hint(OberonHint.USE_DIV);
    }
    String conversion = conversion(value.type(), type);
    return conversion == null ? error : error.hint(OberonHint.USE_CONVERSION, conversion);
  }

  private Diagnostic adviseOnStructure(
      Diagnostic error, Expression value, Type type, boolean assigned) {
    Type from = value.type();
    if (from instanceof ProcedureType given
        && type instanceof ProcedureType wanted
        && given.isForeign() != wanted.isForeign()
        && TypeRelations.parametersMatch(given, wanted)) {
      return error.hint(CMessage.OTHER_CONVENTION);
    }

    if (from.isPointer()
        && type.isPointer()
        && isExtension(type, from)
        && !isExtension(from, type)) {
      return error.hint(OberonHint.USE_GUARD, context.typeNames.describe(type));
    }
    boolean characters =
        type.isCharacterArray() && Strings.asOperand(value, context).type().isString();
    if (characters && !assigned && context.has(Feature.STRING_SELECTOR)) {
      return error.hint(OberonHint.PASS_STRING);
    }
    if (characters && assigned && context.rules.dialect() != Dialect.OBERON_07) {
      return error.hint(
          OberonHint.USE_STRING_COPY,
          context.has(Feature.STRING_SELECTOR) ? "$ after it" : "COPY(source, target)");
    }
    if (assigned
        && from instanceof ArrayType
        && type instanceof ArrayType
        && (from.isOpenArray() || type.isOpenArray())
        && !context.has(Feature.OPEN_ARRAY_ASSIGNMENT)) {
      return error.hint(OberonHint.OPEN_ARRAY_ASSIGNMENT);
    }
    if ((from.isAggregate() || from.isPointer())
        && !from.isOpenArray()
        && context.typeNames.spellOut(from).equals(context.typeNames.spellOut(type))) {
      return error.hint(OberonHint.LOOKALIKE_TYPES);
    }
    if (type instanceof ProcedureType wanted) {
      return wanted.identity() == null
          ? error
          : error.hint(
              OberonHint.TYPE_IS,
              context.typeNames.describe(type),
              context.typeNames.spellOut(type));
    }
    return Assignments.withCallHint(error, value);
  }

  private static boolean dividesIntegers(Expression value) {
    return value instanceof Expression.Binary quotient
        && quotient.operation() == Operation.SLASH
        && quotient.operands().stream()
            .allMatch(
                operand ->
                    operand instanceof Expression.Literal
                        || (operand instanceof Expression.Convert converted
                            && converted.operand().type().isInteger()));
  }

  /** SYSTEM.ADDRESS is only another name of an integer type, so the declaration has to tell. */
  private static boolean isDeclaredAddress(Expression value) {
    Identity declared =
        value instanceof Expression.Variable variable
            ? variable.variable().identity()
            : value instanceof Expression.FieldOf field
                ? field.field().identity()
                : value instanceof Expression.Call call
                        && call.operands().get(0) instanceof Expression.ProcedureValue named
                    ? named.procedure().identity()
                    : null;
    Span name = declared == null ? null : declared.span();
    return name != null
        && ADDRESS_DECLARATION
            .matcher(name.file().text())
            .region(name.end(), name.file().text().length())
            .lookingAt();
  }

  private @Nullable String conversion(Type from, Type to) {
    boolean strict = !context.has(Feature.NUMERIC_INCLUSION);
    if (from.isReal() && to.isInteger()) {
      return strict ? "FLOOR" : "ENTIER";
    }
    if (from.isInteger() && to.isReal()) {
      return strict ? "FLT" : null;
    }
    if (from.isInteger() && to.isCharacter()) {
      return "CHR";
    }
    if (from.isCharacter() && to.isInteger()) {
      return "ORD";
    }
    if (context.has(Feature.STRING_TYPES)) {
      if (from == BasicType.SET && to.isInteger()) {
        return "ORD";
      }
      if (from.isInteger() && to == BasicType.SET) {
        return "BITS";
      }
      if (from == BasicType.STRING16 && to.isCharacterArray()) {
        return "SHORT";
      }
    }
    return from != to && includes(from, to) ? (strict ? "SYSTEM.VAL" : "SHORT") : null;
  }
}

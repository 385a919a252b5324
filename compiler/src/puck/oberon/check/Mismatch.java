package puck.oberon.check;

import static puck.oberon.types.TypeRelations.includes;
import static puck.oberon.types.TypeRelations.isExtension;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import puck.oberon.types.ProcedureType;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** Says why a value is not compatible with a type, and what would make it so. */
final class Mismatch {

  private static final int LONGEST_QUOTATION = 40;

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
    if (type.isInteger() && value.isAddress()) {
      return error.hint(OberonHint.USE_ADDRESS);
    }
    if (type.isInteger() && dividesIntegers(value)) {
      return withDiv(error, ((Expression.Binary) value).operator());
    }
    if (!context.has(Feature.NUMERIC_INCLUSION) && isNarrowing(value.type(), type)) {
      String name = context.typeNames.describe(type);
      return error.hint(
          OberonHint.USE_CONVERSION, "SYSTEM.VAL(" + name + ", " + quoted(value) + ")");
    }
    List<String> functions = conversion(value, type);
    return functions.isEmpty() ? error : withConversion(error, value, functions);
  }

  private static boolean isNarrowing(Type from, Type to) {
    return from != to && from.isInteger() && to.isInteger() && includes(from, to);
  }

  static Diagnostic withDiv(Diagnostic error, Span slash) {
    boolean isSpaced = slash.file().text().startsWith(" / ", slash.start() - 1);
    return error.hint(OberonHint.USE_DIV).fix(slash, isSpaced ? "DIV" : " DIV ");
  }

  /**
   * @param functions innermost first
   */
  static Diagnostic withConversion(Diagnostic error, Expression value, List<String> functions) {
    StringBuilder opening = new StringBuilder();
    functions.forEach(function -> opening.insert(0, function + "("));
    String closing = ")".repeat(functions.size());
    return error
        .hint(OberonHint.USE_CONVERSION, opening + quoted(value) + closing)
        .fix(value.span(), opening + value.span().text() + closing);
  }

  private static String quoted(Expression value) {
    String text = value.span().text();
    return text.length() <= LONGEST_QUOTATION && !text.contains("\n") ? text : "...";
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
      return withGuard(error, value, type);
    }
    if (from instanceof ArrayType source
        && type instanceof ArrayType target
        && source.isOpenArray()
        && source.isUntagged()
        && !target.isUntagged()) {
      return error.hint(OberonHint.NO_LENGTH);
    }
    boolean characters =
        type.isCharacterArray() && Strings.asOperand(value, context).type().isString();
    if (characters
        && from instanceof ArrayType source
        && !includes(((ArrayType) type).element(), source.element())
        && context.has(Feature.STRING_SELECTOR)) {
      String shortened = "SHORT(" + value.span().text() + "$)";
      return error.hint(OberonHint.USE_CONVERSION, shortened).fix(value.span(), shortened);
    }
    if (characters && !assigned && context.has(Feature.STRING_SELECTOR)) {
      return error.hint(OberonHint.PASS_STRING).fix(value.span().after(), "$");
    }
    if (characters && assigned && context.rules.dialect() != Dialect.OBERON_07) {
      return context.has(Feature.STRING_SELECTOR)
          ? error.hint(OberonHint.USE_STRING_COPY, "$ after it").fix(value.span().after(), "$")
          : error.hint(OberonHint.USE_STRING_COPY, "COPY(source, target)");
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

  /** A guard needs a name for its type. */
  private Diagnostic withGuard(Diagnostic error, Expression value, Type type) {
    if (((StructuredType) type).identity() == null) {
      return error.hint(OberonHint.NAME_FOR_GUARD);
    }
    String name = context.typeNames.describe(type);
    Diagnostic hinted = error.hint(OberonHint.USE_GUARD, name);
    return value instanceof Expression.Designator
        ? hinted.fix(value.span().after(), "(" + name + ")")
        : hinted;
  }

  private static boolean dividesIntegers(Expression value) {
    return value instanceof Expression.Binary quotient
        && quotient.operation() == Operation.SLASH
        && quotient.operands().stream()
            .allMatch(
                operand ->
                    (operand instanceof Expression.Literal && !operand.span().text().contains("."))
                        || (operand instanceof Expression.Convert converted
                            && converted.operand().type().isInteger()));
  }

  /** The predeclared functions that lead all the way to the type, innermost first. */
  private List<String> conversion(Expression value, Type to) {
    Type from = value.type();
    boolean hasInclusion = context.has(Feature.NUMERIC_INCLUSION);
    boolean hasStrings = context.has(Feature.STRING_TYPES);
    List<String> functions = new ArrayList<>();
    Type reached = from;
    if (from.isReal() && to.isInteger()) {
      functions.add(hasInclusion ? "ENTIER" : "FLOOR");
      reached = context.rules.longint();
    } else if (from.isInteger() && to.isReal() && !hasInclusion) {
      return List.of("FLT");
    } else if (from.isInteger() && to.isCharacter()) {
      functions.add("CHR");
      reached = context.rules.character();
    } else if (to.isInteger() && (from.isCharacter() || (from == BasicType.SET && hasStrings))) {
      functions.add("ORD");
      reached = hasStrings && from == BasicType.CHAR8 ? BasicType.INT16 : context.rules.integer();
    } else if (hasStrings && from.isInteger() && to == BasicType.SET) {
      return from == BasicType.INT64 ? List.of("SHORT", "BITS") : List.of("BITS");
    } else if (hasStrings && from == BasicType.STRING16 && to.isCharacterArray()) {
      return List.of("SHORT");
    }
    // A constant's type follows from its value, and Oberon-07 has no SHORT.
    boolean shortens = hasInclusion && !(value instanceof Expression.Literal);
    while (shortens
        && reached != to
        && includes(reached, to)
        && Conversions.shorter(reached) != null) {
      functions.add("SHORT");
      reached = Objects.requireNonNull(Conversions.shorter(reached));
    }
    return functions;
  }
}

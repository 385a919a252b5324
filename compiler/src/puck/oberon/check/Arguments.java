package puck.oberon.check;

import static puck.oberon.types.TypeRelations.arrayCompatible;
import static puck.oberon.types.TypeRelations.equalTypes;
import static puck.oberon.types.TypeRelations.isExtension;

import java.util.Optional;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;

/** "Parameter compatible" and "array compatible", of appendix A, for one formal parameter. */
final class Arguments {
  private final Context context;
  private final ProcedureType.Parameter formal;
  private final Type type;
  private final boolean written;
  private final boolean toC;

  /**
   * @param toC whether the procedure has C's convention, and so gets no lengths
   */
  Arguments(Context context, ProcedureType.Parameter formal, boolean toC) {
    this.toC = toC;
    this.context = context;
    this.formal = formal;
    this.type = formal.type();
    this.written = formal.isWritten();
  }

  /** The argument as the call passes it. */
  Expression parameterCompatible(Expression argument) {
    if (argument.type().isInDoubt() || type.isInDoubt()) {
      return argument;
    }
    if (argument.type() == BasicType.NIL
        && (formal.takesNil()
            || (type instanceof ArrayType array
                && array.isUntagged()
                && !formal.mode().isReference()))) {
      return argument;
    }
    Expression actual = followed(argument);
    if (actual instanceof Expression.Overlay overlay) {
      return overlay(overlay);
    }
    if (written && !context.variables.checkWritable(actual)) {
      return Expression.Literal.invalid(actual.span());
    }
    Volatility.checkArgument(actual, formal, context);
    if (passesAsItIs(actual)) {
      if (Assignments.onlyMatches(actual, type)) {
        context.require(Feature.MATCHING_PROCEDURE_VALUES, actual.span());
      }
      return context.assignments.procedureValue(actual);
    }
    if (!written && Utf8.needsRecoding(actual.type(), type)) {
      return parameterCompatible(Utf8.stringIn(actual, context));
    }
    if (!written && isByteTable(Strings.asText(actual))) {
      return new Expression.View(Strings.asText(actual), type, actual.span());
    }
    if (isSeenAsBytes(actual)) {
      if (CRules.hasNoLength(actual.type()) && !CRules.hasNoLength(type) && !toC) {
        return context.invalid(actual.span(), CMessage.UNKNOWN_SIZE, actual.span());
      }
      return new Expression.View(actual, type, actual.span());
    }
    if (written || (type.isOpenArray() && !Strings.asText(actual).type().isString())) {
      return mismatch(actual);
    }
    if (formal.mode() == Mode.IN
        && type.isCharacterArray()
        && !type.isOpenArray()
        && Strings.asText(actual).type().isString()) {
      context.require(Feature.STRING_FOR_FIXED_IN, actual.span());
    }
    return unsigned(actual)
        .orElseGet(
            () ->
                context.assignments.coerce(actual, type, OberonMessage.CANNOT_PASS, formal.name()));
  }

  /** The error for a constant that only the unsigned type of C with these bits could hold. */
  private Optional<Expression> unsigned(Expression actual) {
    long value = Constants.integer(actual).orElse(0);
    if (!toC
        || !(type instanceof BasicType basic && basic.isInteger())
        || basic.contains(value)
        || value >> basic.bits() != 0) {
      return Optional.empty();
    }
    String meant = String.valueOf(value - (1L << basic.bits()));
    return Optional.of(
        context.invalid(
            context
                .diagnostic(actual.span(), OberonMessage.DOES_NOT_FIT, value, type)
                .hint(OberonHint.SAME_BITS, meant)
                .fix(actual.span(), meant)));
  }

  private Expression followed(Expression argument) {
    return type.isAggregate() && context.has(Feature.IMPLICIT_DEREFERENCE) && !isByteArray()
        ? DesignatorChecker.followed(argument)
        : argument;
  }

  private boolean passesAsItIs(Expression actual) {
    Type from = actual.type();
    if (type.isOpenArray()) {
      return arrayCompatible(from, type);
    }
    if (equalTypes(from, type)) {
      return from == type
          || !type.isPointer()
          || (!written && context.assignments.pointerFits(from, type))
          || context.has(Feature.EQUAL_POINTERS);
    }
    if (type instanceof ArrayType) {
      return context.assignments.looksAlike(from, type);
    }
    if (type instanceof RecordType) {
      return formal.mode() != Mode.OUT && formal.mode().isReference() && isExtension(from, type);
    }
    if (type == BasicType.SYSTEM_BYTE) {
      return written && Assignments.isByteLike(from);
    }
    return written
        && from.isPointer()
        && (type == BasicType.SYSTEM_PTR || (formal.mode() == Mode.OUT && isExtension(type, from)));
  }

  private boolean isByteArray() {
    return type instanceof ArrayType array
        && array.isOpenArray()
        && array.element() == BasicType.SYSTEM_BYTE;
  }

  /** A constant is passed where it lies, which on a board is in flash. */
  private boolean isByteTable(Expression actual) {
    return context.has(Feature.BYTE_TABLES)
        && Constants.text(actual).isPresent()
        && type instanceof ArrayType array
        && array.isOpenArray()
        && array.element() == BasicType.UINT8;
  }

  private boolean isSeenAsBytes(Expression actual) {
    if (isByteArray()) {
      return Variables.isVariable(actual) || Constants.text(actual).isPresent();
    }
    return context.has(Feature.BYTE_BLOCKS)
        && Variables.isVariable(actual)
        && !actual.type().isOpenArray()
        && type instanceof ArrayType array
        && !array.isOpenArray()
        && array.element() == BasicType.UINT8
        && array.length() == context.representation.size(actual.type());
  }

  /** THISARRAY and THISRECORD take the type of the parameter. */
  private Expression overlay(Expression.Overlay overlay) {
    boolean fits =
        overlay.type().isOpenArray()
            ? type instanceof ArrayType array && array.openDimensions() == 1
            : type instanceof RecordType && formal.mode().isReference();
    return fits
        ? new Expression.Overlay(overlay.address(), overlay.tagOrLength(), type, overlay.span())
        : mismatch(overlay);
  }

  private Expression mismatch(Expression actual) {
    if (!written && !(actual instanceof Expression.Overlay)) {
      return context.invalid(
          new Mismatch(context).explain(actual, type, OberonMessage.CANNOT_PASS, formal.name()));
    }
    Diagnostic error =
        context.diagnostic(
            actual.span(), OberonMessage.CANNOT_PASS, actual.type(), type, formal.name());
    return context.invalid(
        written && !type.isOpenArray()
            ? error.hint(
                OberonHint.SAME_TYPE_NEEDED, formal.mode() == Mode.OUT ? "an OUT" : "a VAR")
            : error);
  }
}

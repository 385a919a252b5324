package puck.oberon.check;

import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** Type tests and type guards (sections 8.1 and 8.2.5). */
final class DynamicTypes {
  private final Context context;

  DynamicTypes(Context context) {
    this.context = context;
  }

  Expression test(Expression subject, ExpressionSyntax type, Span span) {
    return test(subject, narrowedType(subject, type), span);
  }

  static Expression test(Expression subject, Type narrowed, Span span) {
    RecordType wanted = RecordType.of(narrowed);
    return wanted == null
        ? Expression.Literal.invalid(span)
        : new Expression.TypeTest(subject, wanted, span);
  }

  Expression guard(Expression subject, List<ExpressionSyntax> arguments, Span span) {
    if (arguments.size() != 1) {
      return context.invalid(span, OberonMessage.GUARD_FORM);
    }
    RecordType record = RecordType.of(subject.type());
    if (record != null && !record.isTagged() && !record.isInDoubt()) {
      return cast(subject, arguments.get(0), span);
    }
    return new Expression.Guard(subject, narrowedType(subject, arguments.get(0)), false, span);
  }

  /**
   * The type that the subject has once it passes a test against the written type; INVALID if there
   * can be no such test.
   */
  Type narrowedType(Expression subject, ExpressionSyntax written) {
    Type type = context.designators.type(written);
    if (subject.type().isInDoubt() || type.isInDoubt()) {
      return BasicType.INVALID;
    }
    if (!hasDynamicType(subject)) {
      return context.invalid(subject.span(), OberonMessage.NOT_TESTABLE, subject.span()).type();
    }
    Type narrowed =
        subject.type().isPointer()
                && type instanceof RecordType
                && context.has(Feature.POINTER_TESTED_AS_RECORD)
            ? PointerType.to(null, type)
            : type;
    RecordType wanted = RecordType.of(narrowed);
    if (wanted != null
        && wanted.isTagged()
        && TypeRelations.isExtension(narrowed, subject.type())) {
      return narrowed;
    }
    Diagnostic error =
        context.diagnostic(written.span(), OberonMessage.NOT_AN_EXTENSION, type, subject.type());
    boolean namesRecord =
        subject.type().isPointer() && TypeRelations.isExtension(type, subject.type().followed());
    return context.invalid(namesRecord ? error.hint(OberonHint.TEST_POINTER) : error).type();
  }

  /** Without a tag there is nothing to check at run time. */
  private Expression cast(Expression subject, ExpressionSyntax written, Span span) {
    Type type = context.designators.type(written);
    return type.isInDoubt() || TypeRelations.isExtension(type, subject.type())
        ? new Expression.View(subject, type, span)
        : context.invalid(written.span(), OberonMessage.NOT_AN_EXTENSION, type, subject.type());
  }

  private boolean hasDynamicType(Expression subject) {
    RecordType record = RecordType.of(subject.type());
    if (record == null || !record.isTagged()) {
      return subject.type() == BasicType.SYSTEM_PTR;
    }
    if (subject instanceof Expression.Guard || subject.type().isPointer()) {
      return true;
    }
    if (subject instanceof Expression.Dereference) {
      return context.has(Feature.TESTS_ON_DEREFERENCES);
    }
    Mode mode = subject instanceof Expression.Variable variable ? variable.variable().mode() : null;
    // Where the parameter is a copy, it has no other type than its own.
    if (mode == Mode.VALUE
        && context.has(Feature.TESTS_ON_VALUE_RECORDS)
        && !context.has(Feature.WRITABLE_VALUE_PARAMETERS)) {
      context.testsValueRecords = true;
      return true;
    }
    return mode == Mode.VAR || mode == Mode.IN;
  }
}

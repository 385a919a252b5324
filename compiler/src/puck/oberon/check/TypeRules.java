package puck.oberon.check;

import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.TypeSyntax;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Type;
import puck.source.Span;

/** The rules of chapter 6 on where a type may be used. */
final class TypeRules {
  private final Context context;

  TypeRules(Context context) {
    this.context = context;
  }

  /** For the type of a variable or a field. */
  void checkVariable(Type type, Span span) {
    if (type instanceof ArrayType array && array.isOpenArray() && !array.isUntagged()) {
      context.error(span, OberonMessage.OPEN_ARRAY_HERE);
    }
    checkAllocation(type, span);
  }

  void checkElement(ArrayType array, Span span) {
    if (array.isOpenArray()) {
      checkConcrete(array.element(), span);
    } else {
      checkVariable(array.element(), span);
    }
  }

  /**
   * Oberon-07 names a parameter's type, but ARRAY n OF BYTE takes arguments even if written out.
   */
  void checkFormal(TypeSyntax syntax, Type type) {
    if (syntax instanceof TypeSyntax.Array written
        && type instanceof ArrayType array
        && array.isOpenArray()) {
      checkFormal(written.element(), array.element());
    } else if (!(syntax instanceof TypeSyntax.Named)
        && (type.isAggregate() || type.isPointer())
        && !(type instanceof ArrayType array && array.element() == BasicType.UINT8)) {
      context.require(Feature.WRITTEN_FORMAL_TYPES, syntax.span());
    }
  }

  void checkValueParameter(Type type, ProcedureType procedure, Span span) {
    if (procedure.isForeign()) {
      context.cRules.checkValue(type, span);
    }
    if (context.has(Feature.WRITABLE_VALUE_PARAMETERS)) {
      checkAllocation(type, span);
    } else {
      checkConcrete(type, span);
    }
  }

  /** The elements of an open array are allocated only by NEW, or as a value parameter. */
  void checkAllocation(Type type, Span span) {
    checkConcrete(type, span);
    Type content = type instanceof ArrayType array ? array.fixedElement() : type;
    if (content instanceof RecordType record
        && record.lineage().anyMatch(this::isLimitedElsewhere)) {
      context.error(span, OberonMessage.LIMITED_INSTANCE, record);
    }
  }

  private void checkConcrete(Type type, Span span) {
    if (type instanceof RecordType record && record.attribute() == Attribute.ABSTRACT) {
      context.error(span, OberonMessage.ABSTRACT_INSTANCE, record);
    }
  }

  /** Gives a record the base type written at {@code span}, which may be a pointer. */
  void extend(RecordType record, Type written, Span span) {
    Type type = written.followed();
    if (type == RecordType.ANYREC) {
      record.complete(null);
    } else if (type instanceof RecordType base && base.lineage().noneMatch(record::equals)) {
      checkBase(record, base, written, span);
      record.complete(base);
    } else {
      if (!type.isInvalid()) {
        context.error(
            span,
            type instanceof RecordType
                ? OberonMessage.EXTENDS_ITSELF
                : OberonMessage.BASE_NOT_RECORD,
            span);
      }
      record.completeInDoubt();
    }
  }

  private void checkBase(RecordType record, RecordType base, Type written, Span span) {
    // A record that another dialect declares inside a pointer type has no name of its own.
    if (written.isPointer()
        && (base.identity() != null || base.origin().module().equals(context.module))) {
      context.require(Feature.POINTER_AS_BASE, span);
    }
    if (base.isFinal()) {
      context.error(span, OberonMessage.BASE_FINAL, written);
    } else if (isLimitedElsewhere(base)) {
      context.error(span, OberonMessage.BASE_LIMITED, written);
    } else if (record.attribute() == Attribute.ABSTRACT && base.attribute() != Attribute.ABSTRACT) {
      context.error(span, OberonMessage.BASE_NOT_ABSTRACT, written);
    } else if (base.isTagged() && !record.isTagged()) {
      context.error(span, OberonMessage.BASE_TAGGED, written);
    } else if (base.attribute() == Attribute.LIMITED && record.attribute() != Attribute.LIMITED) {
      context.require(Feature.UNLIMITED_EXTENSIONS, span);
    } else if (context.has(Feature.ATTRIBUTES)
        && record.origin().exported()
        && !base.origin().exported()
        && isHidden(written)) {
      context.require(Feature.HIDDEN_BASE_TYPES, span);
    }
  }

  private boolean isHidden(Type type) {
    Identity name = ((StructuredType) type).identity();
    return name != null && name.module().equals(context.module) && !name.export().isVisible();
  }

  void checkNotInherited(Member member) {
    RecordType base = member.owner().base();
    if (base != null) {
      base.member(member.name(), context.module)
          .filter(inherited -> !(inherited instanceof Method && member instanceof Method))
          .ifPresent(
              inherited ->
                  context.diagnostics.report(
                      Context.seeAlso(
                          context.diagnostic(
                              member.identity().place(),
                              OberonMessage.INHERITED_NAME,
                              member.name(),
                              inherited.owner()),
                          inherited.identity())));
    }
  }

  private boolean isLimitedElsewhere(RecordType record) {
    return record.attribute() == Attribute.LIMITED
        && !record.origin().module().equals(context.module);
  }
}

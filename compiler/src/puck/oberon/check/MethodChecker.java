package puck.oberon.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.Export;
import puck.oberon.syntax.Mode;
import puck.oberon.syntax.ProcedureSyntax;
import puck.oberon.types.BasicType;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** The rules of section 10.2. Those on redefinition wait until all methods are declared. */
final class MethodChecker {
  private final Context context;
  private final Map<Method, ProcedureSyntax> methods = new LinkedHashMap<>();

  MethodChecker(Context context) {
    this.context = context;
  }

  /** Its type is INVALID if no method can be bound to it. */
  ProcedureType.Parameter receiver(ProcedureSyntax.Receiver syntax) {
    Type type = context.designators.type(syntax.type().name());
    RecordType record = RecordType.of(type);
    Span span = syntax.type().span();
    int errors = context.diagnostics.count();
    if (context.scope.owner() != null) {
      context.error(span, OberonMessage.LOCAL_METHOD);
    } else if (record == null || syntax.mode().isReference() == type.isPointer()) {
      if (!type.followed().isInvalid()) {
        context.error(span, OberonMessage.RECEIVER_TYPE);
      }
    } else if (!record.origin().module().equals(context.module)) {
      context.error(span, OberonMessage.RECEIVER_IMPORTED, type);
    } else if (!record.isTagged()) {
      context.error(span, OberonMessage.RECEIVER_UNTAGGED, type);
    }
    return new ProcedureType.Parameter(
        syntax.name(),
        syntax.mode(),
        context.diagnostics.count() == errors ? type : BasicType.INVALID,
        false);
  }

  void add(Method method, ProcedureSyntax syntax) {
    methods.put(method, syntax);
  }

  void finish() {
    methods.forEach(this::check);
    context.records.forEach(
        (record, span) -> {
          record.fields().forEach(context.typeRules::checkNotInherited);
          if (record.attribute() != Attribute.ABSTRACT) {
            checkImplemented(record, span);
          }
        });
  }

  private void check(Method method, ProcedureSyntax syntax) {
    Span span = syntax.name().span();
    RecordType base = method.owner().base();
    context.typeRules.checkNotInherited(method);
    if (base != null && inherited(base, method.name()).orElse(null) instanceof Method inherited) {
      method.redefine(inherited);
      if (syntax.isNew()) {
        context.error(span, OberonMessage.NEEDLESS_NEW, method.name(), inherited.receiver().type());
      }
      redefinitionFault(method, inherited, span)
          .ifPresent(
              error -> context.diagnostics.report(Context.seeAlso(error, inherited.identity())));
    } else if (context.has(Feature.ATTRIBUTES) && method.name().equals(Method.FINALIZE)) {
      method.markFinalizer();
      if (syntax.isNew()) {
        context.error(span, OberonMessage.NEEDLESS_NEW, method.name(), RecordType.ANYREC);
      }
      if (method.receiver().mode().isReference()
          || !method.type().parameters().isEmpty()
          || method.type().isFunction()) {
        context.error(span, OberonMessage.FINALIZE_HEADING);
      } else if (lacksExport(method)) {
        context.error(span, OberonMessage.REDEFINITION_HIDDEN, method.name());
      }
    } else if (context.has(Feature.ATTRIBUTES) && !syntax.isNew() && !method.owner().isInDoubt()) {
      context.diagnostics.report(
          context
              .diagnostic(span, OberonMessage.MISSING_NEW, method.name())
              .suggest(method.name(), redefinable(base)));
    }
    checkAttribute(method, syntax.isNew(), span);
    if (context.has(Feature.ATTRIBUTES)) {
      checkMark(method, span);
    }
  }

  /** The rules on export marks that the final report adds. */
  private void checkMark(Method method, Span span) {
    Export mark = method.identity().export();
    Method inherited = method.redefines();
    Export wanted =
        method.isFinalizer()
            ? Export.RESTRICTED
            : inherited == null ? mark : method.original().identity().export();
    if (mark.isVisible() && mark != wanted) {
      context.require(Feature.FREE_METHOD_MARKS, span);
    } else if (!mark.isVisible()
        && method.attribute() == Attribute.ABSTRACT
        && method.owner().origin().exported()) {
      context.require(Feature.HIDDEN_ABSTRACT_METHODS, span);
    }
  }

  private List<String> redefinable(@Nullable RecordType base) {
    return Stream.concat(
            Stream.of(Method.FINALIZE),
            Stream.ofNullable(base)
                .flatMap(RecordType::lineage)
                .flatMap(record -> record.methods().stream())
                .filter(method -> method.identity().isVisibleIn(context.module))
                .map(Method::name))
        .toList();
  }

  /** FINALIZE can be redefined even where an earlier redefinition of it is hidden. */
  private Optional<Member> inherited(RecordType base, String name) {
    return base.member(name, context.module)
        .or(
            () ->
                base.lineage()
                    .flatMap(record -> record.declared(name).stream())
                    .filter(member -> member instanceof Method method && method.isFinalizer())
                    .findFirst());
  }

  private Optional<Diagnostic> redefinitionFault(Method method, Method inherited, Span span) {
    Type result = method.type().result();
    Type inheritedResult = inherited.type().result();
    boolean covariant =
        context.has(Feature.COVARIANCE)
            && result.isPointer()
            && TypeRelations.isExtension(result, inheritedResult);
    Diagnostic fault = null;
    if (inherited.attribute() == Attribute.FINAL) {
      fault =
          context.diagnostic(
              span, OberonMessage.REDEFINES_FINAL, method.name(), inherited.receiver().type());
    } else if (method.receiver().mode() != inherited.receiver().mode()) {
      fault = context.diagnostic(span, OberonMessage.REDEFINITION_RECEIVER, method.name());
    } else if (!TypeRelations.parametersMatch(method.type(), inherited.type())) {
      fault =
          context.diagnostic(
              span, OberonMessage.REDEFINITION_PARAMETERS, method.name(), inherited.type());
    } else if (!covariant && !TypeRelations.equalTypes(result, inheritedResult)) {
      fault =
          context.diagnostic(
              span, OberonMessage.REDEFINITION_RESULT, method.name(), inheritedResult);
    } else if (inherited.identity().export().isVisible() && lacksExport(method)) {
      fault = context.diagnostic(span, OberonMessage.REDEFINITION_HIDDEN, method.name());
    } else if (method.attribute() == Attribute.ABSTRACT
        && inherited.attribute() != Attribute.ABSTRACT) {
      fault = context.diagnostic(span, OberonMessage.REDEFINITION_ABSTRACT);
    } else if (method.attribute() == Attribute.EMPTY
        && inherited.attribute() == Attribute.EXTENSIBLE) {
      fault = context.diagnostic(span, OberonMessage.REDEFINITION_EMPTY);
    }
    return Optional.ofNullable(fault);
  }

  private static boolean lacksExport(Method method) {
    return method.owner().origin().exported() && !method.identity().export().isVisible();
  }

  private void checkAttribute(Method method, boolean isNew, Span span) {
    RecordType owner = method.owner();
    Type receiver = method.receiver().type();
    if (method.attribute() == Attribute.ABSTRACT && owner.attribute() != Attribute.ABSTRACT) {
      context.error(span, OberonMessage.ABSTRACT_METHOD, receiver);
    } else if (owner.isFinal()
        && (method.attribute() == Attribute.EXTENSIBLE
            || (method.attribute() == Attribute.EMPTY && isNew))) {
      context.error(
          span,
          OberonMessage.EXTENSIBLE_METHOD,
          receiver,
          method.attribute() == Attribute.EMPTY ? "a new EMPTY" : "an EXTENSIBLE");
    } else if (method.attribute() == Attribute.EMPTY
        && (method.type().isFunction()
            || method.type().parameters().stream()
                .anyMatch(parameter -> parameter.mode() == Mode.OUT))) {
      context.error(span, OberonMessage.EMPTY_WITH_RESULT);
    }
  }

  private void checkImplemented(RecordType record, Span span) {
    RecordType base = record.base();
    // The methods that a concrete base type lacks have been reported there.
    if (base == null || base.attribute() != Attribute.ABSTRACT) {
      return;
    }
    List<Method> missing =
        record.methodTable().stream()
            .filter(method -> method.attribute() == Attribute.ABSTRACT && method.owner() != record)
            .toList();
    Diagnostic error =
        context.diagnostic(
            span,
            OberonMessage.UNIMPLEMENTED,
            record,
            missing.stream()
                .map(Method::name)
                .collect(
                    Collectors.joining(", ", missing.size() == 1 ? "method " : "methods ", "")),
            base);
    for (Method method : missing) {
      error = Context.seeAlso(error, method.identity());
    }
    if (!missing.isEmpty()) {
      context.diagnostics.report(error);
    }
  }
}

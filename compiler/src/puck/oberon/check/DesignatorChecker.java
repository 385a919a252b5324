package puck.oberon.check;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Message;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.ExpressionSyntax.Designator;
import puck.oberon.syntax.ExpressionSyntax.Selector;
import puck.oberon.syntax.Name;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Field;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/** Follows the selectors of a designator (section 8.1). */
final class DesignatorChecker {
  private final Context context;

  DesignatorChecker(Context context) {
    this.context = context;
  }

  Denotation denote(ExpressionSyntax syntax) {
    return denote(syntax, Names.Use.ANY);
  }

  Denotation denote(ExpressionSyntax syntax, Names.Use use) {
    if (!(syntax instanceof Designator designator)) {
      return new Denotation.Value(context.expressions.check(syntax));
    }
    boolean qualifies =
        !designator.selectors().isEmpty()
            && designator.selectors().get(0) instanceof ExpressionSyntax.Member;
    Denotation denotation =
        denote(context.names.resolve(designator.name(), qualifies, use), designator.name().span());
    for (Selector selector : designator.selectors()) {
      if (denotation instanceof Denotation.Value value
          && value.expression() instanceof Expression.Call) {
        context.require(Feature.CALL_SELECTORS, selector.span());
      }
      denotation = select(denotation, selector, denotation.span().to(selector.span()));
    }
    return denotation;
  }

  Type type(ExpressionSyntax syntax) {
    return type(denote(syntax, Names.Use.TYPE));
  }

  Type type(Denotation denotation) {
    if (denotation instanceof Denotation.TypeName name) {
      return name.type();
    }
    if (!denotation.isInvalid()) {
      context.error(denotation.span(), OberonMessage.NOT_A_TYPE, denotation.span());
    }
    return BasicType.INVALID;
  }

  Expression value(Denotation denotation) {
    if (!(denotation instanceof Denotation.Value value)) {
      Diagnostic error =
          context.diagnostic(
              denotation.span(), OberonMessage.NOT_A_VALUE, denotation.span(), denotation.kind());
      return context.invalid(
          denotation instanceof Denotation.BoundMethod bound && bound.method().type().isFunction()
              ? error.hint(OberonHint.FORGOT_PARENTHESES).fix(denotation.span().after(), "()")
              : error);
    }
    return value.expression().type() == BasicType.NONE
        ? context.invalid(value.span(), OberonMessage.NO_RESULT, value.span())
        : value.expression();
  }

  /** What a pointer points to; anything else as it is. */
  static Expression followed(Expression subject) {
    return subject.type() instanceof PointerType pointer
        ? new Expression.Dereference(subject, pointer.base(), subject.span())
        : subject;
  }

  private Denotation denote(Symbol symbol, Span span) {
    if (symbol instanceof Symbol.NamedType type) {
      return new Denotation.TypeName(type.type(), span);
    }
    if (symbol instanceof Symbol.Import module) {
      return new Denotation.ModuleName(module, span);
    }
    if (symbol instanceof Symbol.Predeclared procedure) {
      return new Denotation.PredeclaredName(procedure.key(), span);
    }
    if (symbol instanceof Symbol.NamedConstant constant) {
      return new Denotation.Value(Constants.imported(constant, span, context));
    }
    if (symbol instanceof Symbol.Procedure procedure) {
      return new Denotation.Value(
          procedure.type().isComputed()
              ? Computed.read(procedure, List.of(), span)
              : new Expression.ProcedureValue(procedure, span));
    }
    if (symbol instanceof Symbol.Variable variable) {
      Expression plain = new Expression.Variable(variable, span);
      Type narrowed = context.narrowed.get(variable);
      return new Denotation.Value(
          narrowed == null ? plain : new Expression.Guard(plain, narrowed, true, span));
    }
    return new Denotation.Value(Expression.Literal.invalid(span));
  }

  private Denotation select(Denotation base, Selector selector, Span span) {
    if (selector instanceof ExpressionSyntax.Member member) {
      return base instanceof Denotation.ModuleName module
          ? denote(context.names.resolveIn(module.module(), member.name()), span)
          : member(followable(base), member.name(), span);
    }
    if (selector instanceof ExpressionSyntax.Arguments list) {
      return new Denotation.Value(context.calls.apply(base, list.arguments(), span));
    }
    if (selector instanceof ExpressionSyntax.Arrow
        && base instanceof Denotation.BoundMethod method
        && !method.isSuper()) {
      return superMethod(method, span);
    }
    Expression subject = followable(base);
    if (selector instanceof ExpressionSyntax.Indices list) {
      return new Denotation.Value(elements(subject, list.indices(), span));
    }
    return new Denotation.Value(
        selector instanceof ExpressionSyntax.Arrow
            ? dereference(subject, span)
            : string(followed(subject), span));
  }

  /** A pointer whose base type had an error is invalid itself. */
  private Expression followable(Denotation base) {
    Expression subject = value(base);
    return subject.type().followed().isInvalid()
        ? Expression.Literal.invalid(base.span())
        : subject;
  }

  private Denotation member(Expression subject, Name name, Span span) {
    Expression record = followed(subject);
    if (!(record.type() instanceof RecordType type)) {
      return new Denotation.Value(mismatch(subject, name.span(), OberonMessage.NOT_A_RECORD, name));
    }
    Member member = type.member(name.text(), context.module).orElse(null);
    if (member != null) {
      context.index.use(name, member);
    }
    Symbol.Procedure computed = type.computedFields().get(name.text());
    if (member == null
        && computed != null
        && record instanceof Expression.Dereference target
        && computed.identity().isVisibleIn(context.module)) {
      return new Denotation.Value(Computed.read(computed, List.of(target.pointer()), span));
    }
    if (member instanceof Method method) {
      return new Denotation.BoundMethod(subject, method, type, false, span);
    }
    return new Denotation.Value(
        member instanceof Field field
            ? new Expression.FieldOf(record, field, span)
            : missingMember(subject.type(), type, name));
  }

  private Expression missingMember(Type written, RecordType record, Name name) {
    if (record.isInDoubt()) {
      return Expression.Literal.invalid(name.span());
    }
    if (record.lineage().anyMatch(type -> type.declared(name.text()).isPresent())) {
      return context.invalid(name.span(), OberonMessage.HIDDEN_MEMBER, name, written);
    }
    Name later = context.names.laterMethod(record, name.text()).orElse(null);
    if (later != null) {
      return context.invalid(
          context
              .diagnostic(name.span(), OberonMessage.DECLARED_LATER, name)
              .note(later.span(), OberonMessage.DECLARED_HERE, name)
              .hint(OberonHint.FORWARD_METHOD));
    }
    Diagnostic error = context.diagnostic(name.span(), OberonMessage.NO_SUCH_MEMBER, written, name);
    if (isFinalize(name.text())) {
      return context.invalid(error.hint(OberonHint.FINALIZER_CALL));
    }
    return context.invalid(
        context.diagnostics.suggest(
            error, name.text(), () -> record.members(context.module).map(Member::name).toList()));
  }

  private boolean isFinalize(String name) {
    return context.has(Feature.ATTRIBUTES) && name.equals(Method.FINALIZE);
  }

  private Denotation superMethod(Denotation.BoundMethod bound, Span span) {
    Expression subject = bound.subject().unnarrowed();
    if (!(subject instanceof Expression.Variable variable
        && variable.variable().equals(context.receiver))) {
      return new Denotation.Value(context.invalid(span, OberonMessage.SUPER_NOT_RECEIVER));
    }
    RecordType own = Objects.requireNonNull(RecordType.of(variable.type()));
    RecordType base = own.base();
    String name = bound.method().name();
    if (base == null
        || !(base.member(name, context.module).orElse(null) instanceof Method inherited)) {
      return new Denotation.Value(
          own.isInDoubt()
              ? Expression.Literal.invalid(span)
              : isFinalize(name)
                  ? context.invalid(span, OberonMessage.SUPER_BODILESS, name, Attribute.EMPTY)
                  : context.invalid(span, OberonMessage.SUPER_MISSING, variable.type(), name));
    }
    if (inherited.attribute() == Attribute.ABSTRACT || inherited.attribute() == Attribute.EMPTY) {
      return new Denotation.Value(
          context.invalid(span, OberonMessage.SUPER_BODILESS, name, inherited.attribute()));
    }
    return new Denotation.BoundMethod(subject, inherited, base, true, span);
  }

  private Expression elements(Expression array, List<ExpressionSyntax> indices, Span span) {
    Expression part = array;
    for (int i = 0; i < indices.size(); i++) {
      Expression index = context.expressions.integer(indices.get(i));
      Expression row = indexable(part);
      part =
          i == 0 || row.type() instanceof ArrayType || row.type().isInvalid()
              ? element(row, index, span)
              : context.invalid(
                  index.span(),
                  OberonMessage.TOO_MANY_INDICES,
                  array.span(),
                  Calls.count(i, "dimension"));
    }
    return part;
  }

  private Expression indexable(Expression subject) {
    return Constants.text(subject)
        .filter(text -> context.has(Feature.INDEXED_STRINGS))
        .<Expression>map(
            text ->
                new Expression.View(
                    subject,
                    ArrayType.of(text.length() + 1, context.rules.character()),
                    subject.span()))
        .orElseGet(() -> followed(subject));
  }

  private Expression element(Expression array, Expression index, Span span) {
    if (!(array.type() instanceof ArrayType type)) {
      return mismatch(array, span, OberonMessage.NOT_AN_ARRAY);
    }
    OptionalLong known = Constants.integer(index);
    if (known.isPresent()
        && !type.isOpenArray()
        && (known.getAsLong() < 0 || known.getAsLong() >= type.length())) {
      context.error(
          index.span(), OberonMessage.INDEX_OUTSIDE, known.getAsLong(), type.length() - 1);
    } else if (known.isPresent() && known.getAsLong() < 0 && !type.isUntagged()) {
      context.error(index.span(), OberonMessage.NEGATIVE_INDEX, known.getAsLong());
    }
    context.cRules.checkElement(array, type, known.isPresent() && known.getAsLong() == 0);
    return new Expression.Element(array, index, type.element(), span);
  }

  private Expression dereference(Expression pointer, Span span) {
    return pointer.type() instanceof PointerType type
        ? new Expression.Dereference(pointer, type.base(), span)
        : mismatch(pointer, span, OberonMessage.NOT_A_POINTER);
  }

  private Expression string(Expression array, Span span) {
    return array.type().isCharacterArray()
        ? Strings.inArray(array, span, context)
        : mismatch(array, span, OberonMessage.NOT_CHARACTERS);
  }

  private Expression mismatch(Expression subject, Span span, Message message, Object... more) {
    if (subject.type().isInvalid()) {
      return Expression.Literal.invalid(span);
    }
    return context.invalid(
        span,
        message,
        Stream.concat(Stream.of(subject.span(), subject.type()), Stream.of(more)).toArray());
  }
}

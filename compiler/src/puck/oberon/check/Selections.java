package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.StatementSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Statement;
import puck.oberon.types.BasicType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;

/** Checks one CASE or WITH statement (sections 9.5 and 9.11). */
final class Selections {
  private final Context context;
  private final StatementChecker statements;

  /** The labels so far, by their lowest value. */
  private final NavigableMap<Long, Statement.Label> labels = new TreeMap<>();

  Selections(Context context, StatementChecker statements) {
    this.context = context;
    this.statements = statements;
  }

  Statement check(StatementSyntax.With statement) {
    List<Statement.Guarded> arms = new ArrayList<>();
    Expression subject = null;
    for (StatementSyntax.WithArm arm : statement.arms()) {
      subject = context.expressions.check(arm.variable());
      arms.add(narrowed(subject, arm.type(), arm.body()));
    }
    List<StatementSyntax> otherwise = statement.otherwise();
    return new Statement.If(
        arms,
        otherwise == null
            ? List.of(new Statement.Unmatched(subject, statement.span()))
            : statements.sequence(otherwise),
        statement.span());
  }

  Statement check(StatementSyntax.Case statement) {
    Expression selector = Strings.asCharacter(context.expressions.check(statement.selector()));
    if (selector.type().isPointer() || selector.type() instanceof RecordType) {
      return caseOnTypes(selector, statement);
    }
    if (selector instanceof Expression.Literal && !selector.type().isInvalid()) {
      // A constant's minimal type says nothing about which labels make sense.
      selector =
          Constants.convert(
              selector,
              selector.type().isInteger()
                  ? BasicType.INT64
                  : selector.type().isCharacter() ? BasicType.CHAR16 : selector.type());
    }
    Type type = selector.type();
    if (!type.isInteger() && !type.isCharacter() && !type.isInvalid()) {
      type =
          context
              .invalid(selector.span(), OberonMessage.EXPECTED, "an integer or a character", type)
              .type();
    }
    List<Statement.CaseArm> arms = new ArrayList<>();
    for (StatementSyntax.CaseArm arm : statement.arms()) {
      List<Statement.Label> own = new ArrayList<>();
      for (ExpressionSyntax.Range range :
          type.isInvalid() ? List.<ExpressionSyntax.Range>of() : arm.labels()) {
        label(range, (BasicType) type).ifPresent(own::add);
      }
      arms.add(new Statement.CaseArm(own, statements.sequence(arm.body())));
    }
    return new Statement.Case(
        selector,
        arms,
        statement.otherwise() == null ? null : statements.sequence(statement.otherwise()),
        statement.span());
  }

  private Optional<Statement.Label> label(ExpressionSyntax.Range range, BasicType type) {
    OptionalLong low = value(range.low(), type);
    OptionalLong high = range.high() == null ? low : value(range.high(), type);
    if (low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    Statement.Label label = new Statement.Label(low.getAsLong(), high.getAsLong());
    Map.Entry<Long, Statement.Label> below = labels.floorEntry(label.high());
    if (label.low() > label.high()) {
      if (!context.has(Feature.EMPTY_LABEL_RANGES)) {
        context.error(range.span(), OberonMessage.LABEL_DESCENDS);
      }
      return Optional.empty();
    }
    if (below != null && below.getValue().high() >= label.low()) {
      context.error(
          range.span(),
          OberonMessage.LABEL_TWICE,
          show(Math.max(label.low(), below.getKey()), type));
    } else {
      labels.put(label.low(), label);
    }
    return Optional.of(label);
  }

  private OptionalLong value(ExpressionSyntax syntax, BasicType type) {
    Expression label = Strings.asCharacter(context.expressions.constant(syntax));
    if (label.type().isInvalid()) {
      return OptionalLong.empty();
    }
    if (type.isInteger() ? !label.type().isInteger() : !label.type().isCharacter()) {
      return Constants.ordinal(
          context.invalid(syntax.span(), OberonMessage.LABEL_TYPE, label.type(), type));
    }
    if (!isPlain(syntax)) {
      context.require(Feature.LABEL_EXPRESSIONS, syntax.span());
    } else if (syntax instanceof ExpressionSyntax.Unary) {
      context.require(Feature.SIGNED_LABELS, syntax.span());
    }
    long value = Constants.ordinal(label).orElseThrow();
    return Constants.ordinal(
        type.contains(value)
            ? label
            : context.invalid(syntax.span(), OberonMessage.DOES_NOT_FIT, show(value, type), type));
  }

  /** A literal or a name, perhaps with a sign. */
  private static boolean isPlain(ExpressionSyntax label) {
    return label instanceof ExpressionSyntax.Literal
        || (label instanceof ExpressionSyntax.Unary signed && isPlain(signed.operand()))
        || (label instanceof ExpressionSyntax.Designator name
            && name.selectors().stream().allMatch(ExpressionSyntax.Member.class::isInstance));
  }

  private static String show(long value, BasicType type) {
    if (type.isInteger()) {
      return String.valueOf(value);
    }
    return value > ' ' && value <= '~' && value != '"'
        ? "\"" + (char) value + "\""
        : String.format(Locale.ROOT, "0%XX", value);
  }

  private Statement caseOnTypes(Expression subject, StatementSyntax.Case statement) {
    context.require(Feature.TYPE_CASE, subject.span());
    List<Statement.Guarded> arms = new ArrayList<>();
    for (StatementSyntax.CaseArm arm : statement.arms()) {
      ExpressionSyntax.Range label = arm.labels().get(0);
      if (arm.labels().size() > 1 || label.high() != null) {
        context.error(label.span(), OberonMessage.TYPE_LABEL);
      }
      arms.add(narrowed(subject, label.low(), arm.body()));
    }
    return new Statement.If(
        arms,
        statements.sequence(Objects.requireNonNullElse(statement.otherwise(), List.of())),
        statement.span());
  }

  /** A type test, and statements in which the tested variable has that type. */
  private Statement.Guarded narrowed(
      Expression subject, ExpressionSyntax written, List<StatementSyntax> body) {
    Type type = context.dynamicTypes.narrowedType(subject, written);
    Expression test = DynamicTypes.test(subject, type, written.span());
    if (!(subject.unnarrowed() instanceof Expression.Variable named)) {
      // Without the narrowing, the body would be full of errors that follow from this one.
      if (!subject.type().isInvalid()) {
        context.error(subject.span(), OberonMessage.NARROWING_SUBJECT);
      }
      return new Statement.Guarded(test, List.of());
    }
    context.index.narrow(written.span(), body, named.variable(), type);
    Type outer = context.narrowed.put(named.variable(), type);
    List<Statement> checked = statements.sequence(body);
    context.narrowed.compute(named.variable(), (variable, inner) -> outer);
    return new Statement.Guarded(test, checked);
  }
}

package puck.oberon.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonBaseVisitor;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.oberon.syntax.ExpressionSyntax.Designator;
import puck.oberon.syntax.ExpressionSyntax.LiteralKind;
import puck.source.Span;

/** Builds the syntax trees of expressions. */
final class ExpressionBuilder extends OberonBaseVisitor<ExpressionSyntax> {
  private final Features features;
  private final Diagnostics diagnostics;

  ExpressionBuilder(Features features, Diagnostics diagnostics) {
    this.features = features;
    this.diagnostics = diagnostics;
  }

  static Name name(ParserRuleContext word) {
    return new Name(word.getStart().getText(), span(word));
  }

  static Designator designator(OberonParser.IdentContext ident) {
    return new Designator(name(ident), List.of(), span(ident));
  }

  static Designator designator(OberonParser.QualidentContext qualident) {
    OberonParser.IdentContext member = qualident.ident(1);
    return new Designator(
        name(qualident.ident(0)),
        member == null
            ? List.of()
            : List.of(new ExpressionSyntax.Member(name(member), span(member))),
        span(qualident));
  }

  List<ExpressionSyntax> list(OberonParser.@Nullable ExpressionsContext list) {
    return list == null ? List.of() : list.expression().stream().map(this::visit).toList();
  }

  List<ExpressionSyntax.Range> ranges(List<OberonParser.RangeContext> ranges) {
    return ranges.stream()
        .map(
            range ->
                new ExpressionSyntax.Range(
                    visit(range.expression(0)),
                    range.expression(1) == null ? null : visit(range.expression(1)),
                    span(range)))
        .toList();
  }

  @Override
  public ExpressionSyntax visitExpression(OberonParser.ExpressionContext expression) {
    ExpressionSyntax left = visit(expression.sum(0));
    return expression.relation == null
        ? left
        : binary(expression.relation, left, visit(expression.sum(1)));
  }

  @Override
  public ExpressionSyntax visitSum(OberonParser.SumContext sum) {
    List<OberonParser.TermContext> terms = sum.term();
    ExpressionSyntax first = visit(terms.get(0));
    if (sum.sign != null) {
      first =
          new ExpressionSyntax.Unary(
              Operation.written(sum.sign.getText()), first, spanOf(sum.sign).to(first.span()));
    }
    return chain(first, sum.operators, terms);
  }

  @Override
  public ExpressionSyntax visitTerm(OberonParser.TermContext term) {
    List<OberonParser.FactorContext> factors = term.factor();
    return chain(visit(factors.get(0)), term.operators, factors);
  }

  private ExpressionSyntax chain(
      ExpressionSyntax first, List<Token> operators, List<? extends ParserRuleContext> operands) {
    ExpressionSyntax result = first;
    for (int i = 0; i < operators.size(); i++) {
      result = binary(operators.get(i), result, visit(operands.get(i + 1)));
    }
    return result;
  }

  private static ExpressionSyntax binary(
      Token operator, ExpressionSyntax left, ExpressionSyntax right) {
    return new ExpressionSyntax.Binary(
        Operation.written(operator.getText()),
        spanOf(operator),
        left,
        right,
        left.span().to(right.span()));
  }

  @Override
  public ExpressionSyntax visitLiteral(OberonParser.LiteralContext literal) {
    LiteralKind kind =
        switch (literal.value.getType()) {
          case OberonParser.INTEGER -> LiteralKind.INTEGER;
          case OberonParser.REAL -> LiteralKind.REAL;
          case OberonParser.CHARACTER -> LiteralKind.CHARACTER;
          case OberonParser.STRING -> LiteralKind.STRING;
          case OberonParser.HEX_STRING -> LiteralKind.HEX_STRING;
          default -> LiteralKind.NIL;
        };
    return new ExpressionSyntax.Literal(kind, literal.value.getText(), span(literal));
  }

  @Override
  public ExpressionSyntax visitSet(OberonParser.SetContext set) {
    return new ExpressionSyntax.SetConstructor(ranges(set.range()), span(set));
  }

  @Override
  public ExpressionSyntax visitParenthesized(OberonParser.ParenthesizedContext inner) {
    return new ExpressionSyntax.Parenthesized(visit(inner.expression()), span(inner));
  }

  @Override
  public ExpressionSyntax visitNegation(OberonParser.NegationContext negation) {
    return new ExpressionSyntax.Unary(Operation.NOT, visit(negation.factor()), span(negation));
  }

  @Override
  public ExpressionSyntax visitSignedFactor(OberonParser.SignedFactorContext signed) {
    features.require(Feature.SIGNED_FACTORS, span(signed), diagnostics);
    return new ExpressionSyntax.Unary(
        Operation.written(signed.sign.getText()), visit(signed.factor()), span(signed));
  }

  @Override
  public Designator visitDesignator(OberonParser.DesignatorContext designator) {
    return new Designator(
        name(designator.ident()),
        designator.selector().stream().map(this::selector).toList(),
        span(designator));
  }

  private ExpressionSyntax.Selector selector(OberonParser.SelectorContext selector) {
    Span span = span(selector);
    if (selector instanceof OberonParser.FieldSelectorContext field) {
      return new ExpressionSyntax.Member(name(field.ident()), span);
    }
    if (selector instanceof OberonParser.IndexSelectorContext index) {
      return new ExpressionSyntax.Indices(list(index.expressions()), span);
    }
    if (selector instanceof OberonParser.ArgumentSelectorContext call) {
      return new ExpressionSyntax.Arguments(list(call.expressions()), span);
    }
    if (selector instanceof OberonParser.DereferenceSelectorContext) {
      return new ExpressionSyntax.Arrow(span);
    }
    features.require(Feature.STRING_SELECTOR, span, diagnostics);
    return new ExpressionSyntax.Dollar(span);
  }
}

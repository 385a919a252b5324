package puck.pascal.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.pascal.syntax.ExpressionBuilder.name;

import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import puck.grammar.PascalBaseVisitor;
import puck.grammar.PascalParser.CompoundContext;
import puck.grammar.PascalParser.ConstantPartContext;
import puck.grammar.PascalParser.DeclarationsContext;
import puck.grammar.PascalParser.FormalContext;
import puck.grammar.PascalParser.HeadingContext;
import puck.grammar.PascalParser.InCContext;
import puck.grammar.PascalParser.InclusionContext;
import puck.grammar.PascalParser.RoutineContext;
import puck.grammar.PascalParser.SectionContext;
import puck.grammar.PascalParser.TypeDefinitionContext;
import puck.grammar.PascalParser.TypePartContext;
import puck.grammar.PascalParser.UnitContext;
import puck.grammar.PascalParser.VariablePartContext;
import puck.source.Span;

/** Parse trees of units and declarations to syntax trees. */
final class DeclarationBuilder extends PascalBaseVisitor<Stream<Declaration>> {
  private final DenoterBuilder types = new DenoterBuilder();

  static Declaration.Source unit(UnitContext tree) {
    return new Declaration.Source(
        tree.PROGRAM() != null,
        name(tree.NAME().getSymbol()),
        tree.names() == null ? List.of() : DenoterBuilder.names(tree.names()),
        new DeclarationBuilder()
            .block(tree.declarations(), tree.compound(), spanOf(tree.getStop())));
  }

  private Declaration.Block block(
      DeclarationsContext tree, @Nullable CompoundContext body, Span end) {
    return new Declaration.Block(
        tree.INTEGER().stream().map(label -> ExpressionBuilder.integer(label.getSymbol())).toList(),
        tree.declaration().stream().flatMap(this::visit).toList(),
        body == null ? List.of() : new StatementBuilder().sequence(body.statements()),
        end);
  }

  @Override
  public Stream<Declaration> visitConstantPart(ConstantPartContext tree) {
    return tree.constantDefinition().stream()
        .map(
            constant ->
                new Declaration.Constant(
                    name(constant.getStart()), ExpressionBuilder.build(constant.expression())));
  }

  @Override
  public Stream<Declaration> visitTypePart(TypePartContext tree) {
    return tree.typeDefinition().stream().map(this::definition);
  }

  private Declaration definition(TypeDefinitionContext tree) {
    List<Declaration.Variables> parameters =
        tree.typeParameters().stream()
            .map(
                group ->
                    new Declaration.Variables(
                        DenoterBuilder.names(group.names()), types.visit(group.type()), null))
            .toList();
    return new Declaration.TypeDefinition(
        name(tree.getStart()), parameters, types.visit(tree.type()));
  }

  @Override
  public Stream<Declaration> visitVariablePart(VariablePartContext tree) {
    return tree.variables().stream().map(types::variables);
  }

  @Override
  public Stream<Declaration> visitRoutine(RoutineContext tree) {
    Declaration.Heading heading = heading(tree.heading());
    return Stream.of(
        tree.directive != null
            ? new Declaration.Procedure(heading, name(tree.directive), inC(tree.inC()), null)
            : new Declaration.Procedure(
                heading,
                null,
                null,
                block(tree.declarations(), tree.compound(), spanOf(tree.compound().getStop()))));
  }

  @Override
  public Stream<Declaration> visitSection(SectionContext tree) {
    return Stream.of(
        new Declaration.Section(
            tree.EXPORT() != null,
            tree.declaration().stream().flatMap(this::visit).toList(),
            spanOf(tree.word)));
  }

  @Override
  public Stream<Declaration> visitInclusion(InclusionContext tree) {
    return Stream.of();
  }

  private Declaration.Heading heading(HeadingContext tree) {
    return new Declaration.Heading(
        tree.FUNCTION() != null,
        name(tree.NAME().getSymbol()),
        tree.formals() == null
            ? List.of()
            : tree.formals().formal().stream().map(this::formal).toList(),
        tree.typeName() == null ? null : types.visitTypeName(tree.typeName()));
  }

  private Declaration.Formal formal(FormalContext tree) {
    return tree.heading() != null
        ? heading(tree.heading())
        : new Declaration.Parameters(
            tree.VAR() != null, DenoterBuilder.names(tree.names()), types.visit(tree.formalType()));
  }

  private static @Nullable CDirective inC(@Nullable InCContext tree) {
    if (tree == null) {
      return null;
    }
    return tree.word == null
        ? new CDirective(unquoted(tree.library), null, null)
        : new CDirective(unquoted(tree.library), name(tree.word), unquoted(tree.symbol));
  }

  private static Name unquoted(Token string) {
    return new Name(Scanner.unquote(string.getText()), spanOf(string));
  }
}

package puck.pascal.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;
import static puck.pascal.syntax.ExpressionBuilder.build;
import static puck.pascal.syntax.ExpressionBuilder.name;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import puck.grammar.PascalBaseVisitor;
import puck.grammar.PascalParser.ArrayTypeContext;
import puck.grammar.PascalParser.EnumerationTypeContext;
import puck.grammar.PascalParser.FieldListContext;
import puck.grammar.PascalParser.FileTypeContext;
import puck.grammar.PascalParser.FormalTypeContext;
import puck.grammar.PascalParser.IndexSpecificationContext;
import puck.grammar.PascalParser.NamesContext;
import puck.grammar.PascalParser.PackingContext;
import puck.grammar.PascalParser.PointerTypeContext;
import puck.grammar.PascalParser.RecordTypeContext;
import puck.grammar.PascalParser.SetTypeContext;
import puck.grammar.PascalParser.SubrangeTypeContext;
import puck.grammar.PascalParser.TypeNameContext;
import puck.grammar.PascalParser.VariablesContext;
import puck.grammar.PascalParser.VariantPartContext;

/** Parse trees of types to syntax trees. */
final class DenoterBuilder extends PascalBaseVisitor<Denoter> {
  static List<Name> names(NamesContext tree) {
    return tree.NAME().stream().map(node -> name(node.getSymbol())).toList();
  }

  Declaration.Variables variables(VariablesContext tree) {
    return new Declaration.Variables(
        names(tree.names()),
        visit(tree.type()),
        tree.expression() == null ? null : build(tree.expression()));
  }

  @Override
  public Denoter.Named visitTypeName(TypeNameContext tree) {
    return new Denoter.Named(
        name(tree.getStart()),
        tree.expressions() == null ? List.of() : ExpressionBuilder.list(tree.expressions()),
        span(tree));
  }

  @Override
  public Denoter visitEnumerationType(EnumerationTypeContext tree) {
    return new Denoter.Enumeration(names(tree.names()), span(tree));
  }

  @Override
  public Denoter visitSubrangeType(SubrangeTypeContext tree) {
    return new Denoter.Subrange(build(tree.sum(0)), build(tree.sum(1)), span(tree));
  }

  @Override
  public Denoter visitPointerType(PointerTypeContext tree) {
    return new Denoter.Pointer(visitTypeName(tree.typeName()), span(tree));
  }

  @Override
  public Denoter visitArrayType(ArrayTypeContext tree) {
    List<Denoter> types = tree.type().stream().map(this::visit).toList();
    int last = types.size() - 1;
    return new Denoter.Array(
        packing(tree.packing()), types.subList(0, last), types.get(last), span(tree));
  }

  @Override
  public Denoter visitRecordType(RecordTypeContext tree) {
    return new Denoter.Fields(packing(tree.packing()), fields(tree.fieldList()), span(tree));
  }

  @Override
  public Denoter visitSetType(SetTypeContext tree) {
    return new Denoter.SetOf(packing(tree.packing()), visit(tree.type()), span(tree));
  }

  @Override
  public Denoter visitFileType(FileTypeContext tree) {
    return new Denoter.FileOf(packing(tree.packing()), visit(tree.type()), span(tree));
  }

  @Override
  public Denoter visitFormalType(FormalTypeContext tree) {
    Denoter type = tree.typeName() == null ? visit(tree.formalType()) : visit(tree.typeName());
    Packing packing = tree.PACKED() == null ? Packing.NONE : Packing.PACKED;
    for (int i = tree.indexSpecification().size() - 1; i >= 0; i--) {
      IndexSpecificationContext index = tree.indexSpecification(i);
      type =
          new Denoter.Conformant(
              packing, name(index.low), name(index.high), named(index.index), type, span(tree));
    }
    return type;
  }

  private Denoter.FieldList fields(FieldListContext tree) {
    return new Denoter.FieldList(
        tree.variables().stream().map(this::variables).toList(),
        tree.variantPart() == null ? null : variants(tree.variantPart()));
  }

  private Denoter.VariantPart variants(VariantPartContext tree) {
    return new Denoter.VariantPart(
        tree.tag == null ? null : name(tree.tag),
        named(tree.tagType),
        tree.variant().stream()
            .map(
                variant ->
                    new Denoter.Variant(
                        ExpressionBuilder.list(variant.expressions()), fields(variant.fieldList())))
            .toList());
  }

  private static Denoter.Named named(Token token) {
    return new Denoter.Named(name(token), List.of(), spanOf(token));
  }

  private static Packing packing(@Nullable PackingContext tree) {
    if (tree == null) {
      return Packing.NONE;
    }
    return tree.BIT() == null ? Packing.PACKED : Packing.BITS;
  }
}

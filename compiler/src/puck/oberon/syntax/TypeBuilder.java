package puck.oberon.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonBaseVisitor;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.source.Span;

/** Builds the syntax trees of types and parameter lists. */
final class TypeBuilder extends OberonBaseVisitor<TypeSyntax> {
  private final Features features;
  private final Diagnostics diagnostics;
  private final ExpressionBuilder expressions;

  TypeBuilder(Features features, Diagnostics diagnostics, ExpressionBuilder expressions) {
    this.features = features;
    this.diagnostics = diagnostics;
    this.expressions = expressions;
  }

  @Override
  public TypeSyntax visitNamedType(OberonParser.NamedTypeContext type) {
    return named(type.qualident());
  }

  @Override
  public TypeSyntax visitArrayType(OberonParser.ArrayTypeContext array) {
    List<ExpressionSyntax> lengths = expressions.list(array.expressions());
    TypeSyntax type = visit(array.type());
    for (int i = lengths.size() - 1; i > 0; i--) {
      type = new TypeSyntax.Array(flags(array.flags()), lengths.get(i), type, span(array));
    }
    return new TypeSyntax.Array(
        flags(array.flags()), lengths.isEmpty() ? null : lengths.get(0), type, span(array));
  }

  @Override
  public TypeSyntax visitRecordType(OberonParser.RecordTypeContext record) {
    List<TypeSyntax.Fields> fields =
        record.fieldList().stream()
            .map(
                list ->
                    new TypeSyntax.Fields(
                        list.identDef().stream().map(name -> definition(name, null)).toList(),
                        visit(list.type())))
            .toList();
    return new TypeSyntax.Record(
        attribute(record.attribute),
        flags(record.flags()),
        record.qualident() == null ? null : named(record.qualident()),
        fields,
        spanOf(record.RECORD().getSymbol()));
  }

  @Override
  public TypeSyntax visitPointerType(OberonParser.PointerTypeContext pointer) {
    return new TypeSyntax.Pointer(flags(pointer.flags()), visit(pointer.type()), span(pointer));
  }

  @Override
  public TypeSyntax visitProcedureType(OberonParser.ProcedureTypeContext type) {
    return heading(type.flags(), type.formalParameters(), span(type));
  }

  TypeSyntax.Procedure heading(
      OberonParser.@Nullable FlagsContext flags,
      OberonParser.@Nullable FormalParametersContext formals,
      Span span) {
    if (formals == null) {
      return new TypeSyntax.Procedure(flags(flags), List.of(), null, span);
    }
    List<TypeSyntax.Parameters> sections =
        formals.parameterSection().stream()
            .map(
                section ->
                    new TypeSyntax.Parameters(
                        mode(section.passing),
                        flags(section.flags()),
                        section.ident().stream().map(ExpressionBuilder::name).toList(),
                        visit(section.type())))
            .toList();
    return new TypeSyntax.Procedure(
        flags(flags), sections, formals.type() == null ? null : visit(formals.type()), span);
  }

  Declaration.Definition definition(
      OberonParser.IdentDefContext identDef, @Nullable String external) {
    Export export =
        identDef.mark == null
            ? Export.HIDDEN
            : identDef.mark.getText().equals("*") ? Export.FULL : Export.RESTRICTED;
    if (export == Export.RESTRICTED) {
      features.require(Feature.READ_ONLY_MARK, spanOf(identDef.mark), diagnostics);
    }
    return new Declaration.Definition(ExpressionBuilder.name(identDef.ident()), export, external);
  }

  Mode mode(@Nullable Token word) {
    Mode mode = word == null ? Mode.VALUE : Mode.valueOf(word.getText());
    if (word != null && mode != Mode.VAR) {
      features.require(Feature.IN_OUT_PARAMETERS, spanOf(word), diagnostics);
    }
    return mode;
  }

  Attribute attribute(@Nullable Token word) {
    if (word == null) {
      return Attribute.FINAL;
    }
    features.require(Feature.ATTRIBUTES, spanOf(word), diagnostics);
    return Attribute.valueOf(word.getText());
  }

  private static TypeSyntax.Named named(OberonParser.QualidentContext name) {
    return new TypeSyntax.Named(ExpressionBuilder.designator(name), span(name));
  }

  private static List<Name> flags(OberonParser.@Nullable FlagsContext flags) {
    return flags == null
        ? List.of()
        : flags.flag().stream().map(flag -> new Name(flag.getText(), span(flag))).toList();
  }
}

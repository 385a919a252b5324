package puck.oberon.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.diagnostic.DeviceMessage;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.OberonMessage;
import puck.grammar.OberonParser;
import puck.ir.c.CImports;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.oberon.syntax.ProcedureSyntax.Form;

/** Builds the syntax tree of a module, and reports the forms that its dialect lacks. */
final class DeclarationBuilder {
  private static final List<String> SECTION_ORDER = List.of("CONST", "TYPE", "VAR");

  private final Features features;
  private final Diagnostics diagnostics;
  private final ExpressionBuilder expressions;
  private final StatementBuilder statements;
  private final TypeBuilder types;
  private final CImports cImports = new CImports();
  private boolean isInterface;
  private boolean describesRuntime;

  DeclarationBuilder(Features features, Diagnostics diagnostics) {
    this.features = features;
    this.diagnostics = diagnostics;
    this.expressions = new ExpressionBuilder(features, diagnostics);
    this.statements = new StatementBuilder(features, diagnostics, expressions);
    this.types = new TypeBuilder(features, diagnostics, expressions);
  }

  ModuleSyntax module(OberonParser.ModuleContext module) {
    Name name = ExpressionBuilder.name(module.first);
    checkClosingName(name, module.last);
    if (features.level().isStrict()) {
      new StrictSyntax(features, diagnostics).check(module);
    }
    OberonParser.InterfaceBodyContext foreign = module.interfaceBody();
    if (foreign != null) {
      isInterface = true;
      describesRuntime = unquoted(foreign.externalName().STRING(0)).equals(CImports.RUNTIME);
      return new ModuleSyntax(
          name,
          library(foreign.externalName().STRING(0)),
          imports(foreign.imports()),
          block(foreign, List.of(), module.END()),
          List.of(),
          cImports);
    }
    OberonParser.ModuleBodyContext body = module.moduleBody();
    statements.require(Feature.CLOSE_SECTION, body.CLOSE());
    return new ModuleSyntax(
        name,
        null,
        imports(body.imports()),
        block(body.declarations(), statements.sequence(body.body), module.END()),
        statements.sequence(body.close),
        cImports);
  }

  private static List<ModuleSyntax.Import> imports(OberonParser.@Nullable ImportsContext imports) {
    return imports == null
        ? List.of()
        : imports.importItem().stream()
            .map(
                item ->
                    new ModuleSyntax.Import(
                        ExpressionBuilder.name(item.ident(0)),
                        ExpressionBuilder.name(item.ident(item.ident().size() - 1))))
            .toList();
  }

  private BlockSyntax block(
      ParserRuleContext parent, List<StatementSyntax> body, TerminalNode end) {
    List<Declaration> declarations = new ArrayList<>();
    List<ProcedureSyntax> procedures = new ArrayList<>();
    int lastSection = -1;
    for (ParserRuleContext child : parent.getRuleContexts(ParserRuleContext.class)) {
      if (child instanceof OberonParser.SectionContext section) {
        Token word = section.getStart();
        if (!procedures.isEmpty() && !features.has(Feature.LATE_SECTIONS)) {
          diagnostics.error(spanOf(word), OberonMessage.SECTION_AFTER_PROCEDURE, word.getText());
        } else if (SECTION_ORDER.indexOf(word.getText()) <= lastSection) {
          features.require(Feature.FREE_SECTION_ORDER, spanOf(word), diagnostics);
        }
        lastSection = SECTION_ORDER.indexOf(word.getText());
        addSection(section, declarations);
      } else if (child instanceof OberonParser.ProcedureContext procedure) {
        lastSection = -1;
        procedures.add(
            procedure.heading() == null
                ? procedure(procedure)
                : forward(procedure.heading(), procedure.attributes()));
      } else if (child instanceof OberonParser.ForeignProcedureContext foreign) {
        procedures.add(
            new ProcedureSyntax(
                Form.FOREIGN,
                null,
                definition(foreign.identDef(), foreign.externalName()),
                types.heading(
                    foreign.flags(), foreign.formalParameters(), span(foreign.identDef())),
                false,
                Attribute.FINAL,
                false,
                null));
      }
    }
    return new BlockSyntax(declarations, procedures, body, spanOf(end.getSymbol()));
  }

  private void addSection(OberonParser.SectionContext section, List<Declaration> declarations) {
    section
        .constantDeclaration()
        .forEach(
            constant ->
                declarations.add(
                    new Declaration.Constant(
                        types.definition(constant.identDef(), null),
                        expressions.visit(constant.expression()))));
    section
        .typeDeclaration()
        .forEach(
            type ->
                declarations.add(
                    new Declaration.NamedType(
                        types.definition(type.identDef(), null), types.visit(type.type()))));
    for (OberonParser.VariableDeclarationContext variables : section.variableDeclaration()) {
      List<Declaration.Definition> names =
          variables.variable().stream()
              .map(variable -> definition(variable.identDef(), variable.externalName()))
              .toList();
      names.stream()
          .map(Declaration.Definition::external)
          .filter(Objects::nonNull)
          .filter(unused -> !describesRuntime)
          .forEach(cImports::addVariable);
      declarations.add(new Declaration.Variables(names, types.visit(variables.type())));
    }
  }

  private ProcedureSyntax procedure(OberonParser.ProcedureContext procedure) {
    Declaration.Definition definition =
        procedure.definedName() == null
            ? definition(procedure.identDef(), procedure.externalName())
            : definedSymbol(procedure);
    OberonParser.ProcedureBodyContext body = procedure.procedureBody();
    Form form =
        body != null
            ? Form.WRITTEN
            : procedure.CODE() != null
                ? Form.MACHINE_CODE
                : procedure.externalName() != null ? Form.FOREIGN : Form.ABSTRACT_OR_EMPTY;
    statements.require(Feature.ATTRIBUTES, procedure.NEW());
    return new ProcedureSyntax(
        form,
        receiver(procedure.receiver()),
        definition,
        types.heading(procedure.flags(), procedure.formalParameters(), definition.name().span()),
        procedure.NEW() != null,
        attribute(procedure),
        procedure.handlerMark() != null
            && features.require(Feature.ASTROBE_FORMS, span(procedure.handlerMark()), diagnostics),
        body == null ? null : body(definition.name(), body));
  }

  private Declaration.Definition definedSymbol(OberonParser.ProcedureContext procedure) {
    String symbol = unquoted(procedure.definedName().STRING());
    if (procedure.procedureBody() == null) {
      diagnostics.error(span(procedure.definedName()), DeviceMessage.TWO_C_NAMES);
    } else if (!CImports.isSymbol(symbol)) {
      diagnostics.error(span(procedure.definedName()), CMessage.NOT_A_SYMBOL, symbol);
    }
    return types.definition(procedure.identDef(), symbol);
  }

  private ProcedureSyntax forward(
      OberonParser.HeadingContext heading, OberonParser.AttributesContext attributes) {
    Declaration.Definition definition = types.definition(heading.identDef(), null);
    features.require(Feature.FORWARD_DECLARATIONS, span(heading.identDef()), diagnostics);
    return new ProcedureSyntax(
        Form.FORWARD,
        receiver(heading.receiver()),
        definition,
        types.heading(heading.flags(), heading.formalParameters(), definition.name().span()),
        attributes.NEW() != null,
        attribute(attributes),
        false,
        null);
  }

  private Attribute attribute(ParserRuleContext rule) {
    return types.attribute(
        Stream.of(OberonParser.ABSTRACT, OberonParser.EMPTY, OberonParser.EXTENSIBLE)
            .map(type -> rule.getToken(type, 0))
            .filter(Objects::nonNull)
            .map(TerminalNode::getSymbol)
            .findFirst()
            .orElse(null));
  }

  private BlockSyntax body(Name name, OberonParser.ProcedureBodyContext body) {
    checkClosingName(name, body.ident());
    return block(
        body.declarations(),
        body.returnStatement() == null
            ? statements.sequence(body.statements())
            : List.of(statements.returnClause(body.returnStatement())),
        body.END());
  }

  private ProcedureSyntax.@Nullable Receiver receiver(
      OberonParser.@Nullable ReceiverContext receiver) {
    if (receiver == null) {
      return null;
    }
    features.require(Feature.METHODS, span(receiver), diagnostics);
    return new ProcedureSyntax.Receiver(
        types.mode(receiver.passing),
        ExpressionBuilder.name(receiver.ident(0)),
        new TypeSyntax.Named(
            ExpressionBuilder.designator(receiver.ident(1)), span(receiver.ident(1))));
  }

  /**
   * The brackets hold the name in C, perhaps after a library. An empty name is the declared one.
   */
  private Declaration.Definition definition(
      OberonParser.IdentDefContext identifier,
      OberonParser.@Nullable ExternalNameContext brackets) {
    if (brackets == null && !isInterface) {
      return types.definition(identifier, null);
    }
    List<TerminalNode> strings = brackets == null ? List.of() : brackets.STRING();
    if (strings.size() > 1) {
      library(strings.get(0));
    }
    String written = strings.isEmpty() ? "" : unquoted(strings.get(strings.size() - 1));
    String symbol = written.isEmpty() ? identifier.ident().getText() : written;
    if (!CImports.isSymbol(symbol)) {
      diagnostics.error(span(identifier), CMessage.NOT_A_SYMBOL, symbol);
    }
    cImports.addSymbol(symbol, span(identifier.ident()));
    return types.definition(identifier, symbol);
  }

  private String library(TerminalNode string) {
    cImports.addLibrary(unquoted(string), spanOf(string.getSymbol()));
    return unquoted(string);
  }

  private static String unquoted(TerminalNode string) {
    return string.getText().substring(1, string.getText().length() - 1);
  }

  private void checkClosingName(Name opening, OberonParser.IdentContext closing) {
    if (!closing.getText().equals(opening.text())) {
      diagnostics.error(span(closing), OberonMessage.CLOSING_NAME, closing.getText(), opening);
    }
  }
}

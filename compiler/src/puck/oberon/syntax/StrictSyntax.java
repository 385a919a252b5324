package puck.oberon.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.parsing.SourceToken;

/** Reports the forms that the grammar takes, and every level but {@code --strict} too. */
final class StrictSyntax {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*");
  private static final Set<Integer> ATTRIBUTES =
      Set.of(
          OberonParser.ABSTRACT, OberonParser.EMPTY, OberonParser.EXTENSIBLE, OberonParser.LIMITED);

  private final Features features;
  private final Diagnostics diagnostics;

  /** A name is reported where it first stands. */
  private final Set<String> names = new HashSet<>();

  StrictSyntax(Features features, Diagnostics diagnostics) {
    this.features = features;
    this.diagnostics = diagnostics;
  }

  void check(ParserRuleContext rule) {
    switch (rule.getRuleIndex()) {
      case OberonParser.RULE_module, OberonParser.RULE_procedure -> heading(rule);
      case OberonParser.RULE_flags, OberonParser.RULE_externalName, OberonParser.RULE_definedName ->
          require(Feature.SYSTEM_FLAGS, rule);
      case OberonParser.RULE_ident -> name(rule.getStart());
      case OberonParser.RULE_statements -> statements((OberonParser.StatementsContext) rule);
      case OberonParser.RULE_formalParameters ->
          formals((OberonParser.FormalParametersContext) rule);
      case OberonParser.RULE_type -> type(rule);
      default -> {
        if (rule instanceof OberonParser.WithStatementContext with
            && with.withArm().size() <= with.BAR().size()) {
          require(Feature.EMPTY_WITH_ARMS, with);
        }
      }
    }
    rule.getRuleContexts(ParserRuleContext.class).forEach(this::check);
  }

  private void heading(ParserRuleContext rule) {
    if (rule.getChild(1) instanceof TerminalNode mark && mark.getText().equals("*")) {
      require(Feature.STARS, mark.getSymbol());
    } else if (rule.getToken(OberonParser.CODE, 0) != null) {
      require(Feature.SYSTEM_FLAGS, rule);
    }
  }

  private void name(Token word) {
    if (!names.add(word.getText())) {
      return;
    }
    if (ATTRIBUTES.contains(word.getType())) {
      require(Feature.ATTRIBUTES_AS_NAMES, word);
    } else if (!PLAIN_NAME.matcher(word.getText()).matches()) {
      require(Feature.WIDE_NAMES, word);
    }
  }

  private void statements(OberonParser.StatementsContext sequence) {
    List<OberonParser.StepContext> steps = sequence.step();
    if (!steps.isEmpty()
        && steps.get(steps.size() - 1).returnStatement() != null
        && sequence.getStop().getType() == OberonParser.SEMICOLON) {
      require(Feature.SPARE_SEMICOLONS, sequence.getStop());
    }
  }

  private void formals(OberonParser.FormalParametersContext formals) {
    if (formals.type() != null && !(formals.type() instanceof OberonParser.NamedTypeContext)) {
      require(Feature.WRITTEN_RESULT_TYPES, formals.type());
    }
    for (OberonParser.ParameterSectionContext section : formals.parameterSection()) {
      OberonParser.TypeContext type = section.type();
      while (type instanceof OberonParser.ArrayTypeContext array && array.expressions() == null) {
        type = array.type();
      }
      if (type instanceof OberonParser.ProcedureTypeContext
          || type instanceof OberonParser.ArrayTypeContext) {
        require(Feature.WRITTEN_PROCEDURE_TYPES, type);
      }
    }
  }

  private void type(ParserRuleContext type) {
    if (type instanceof OberonParser.RecordTypeContext record
        && record.SEMICOLON().size() >= Math.max(1, record.fieldList().size())) {
      require(Feature.SPARE_SEMICOLONS, spareSemicolon(record));
    } else if (type instanceof OberonParser.ArrayTypeContext array
        && array.expressions() == null
        && array.getParent() instanceof OberonParser.TypeDeclarationContext) {
      require(Feature.NAMED_OPEN_ARRAYS, array);
    }
  }

  private static Token spareSemicolon(OberonParser.RecordTypeContext record) {
    List<TerminalNode> semicolons = record.SEMICOLON();
    return semicolons.stream()
        .filter(
            each ->
                !(record.getChild(record.children.indexOf(each) + 1)
                    instanceof OberonParser.FieldListContext))
        .findFirst()
        .orElse(semicolons.get(0))
        .getSymbol();
  }

  private void require(Feature feature, ParserRuleContext rule) {
    require(feature, rule.getStart());
  }

  private void require(Feature feature, Token token) {
    features.require(feature, SourceToken.spanOf(token), diagnostics);
  }
}

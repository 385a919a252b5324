package puck.tools.format;

import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import puck.grammar.OberonParser;

/** How the three Oberon dialects are laid out. Inner nodes come first, as they may add lines. */
final class OberonStyle {
  /** Those that divide or end a statement, and stand under its first word. */
  private static final Set<String> DIVIDERS = Set.of("ELSIF", "ELSE", "|", "END", "UNTIL");

  private static final Set<String> OPENERS = Set.of("THEN", "DO", "OF");
  private static final Set<String> BODY_WORDS = Set.of("BEGIN", "CLOSE", "END");

  private final Layout layout;

  private OberonStyle(Layout layout) {
    this.layout = layout;
  }

  static void apply(OberonParser.ModuleContext module, Layout layout) {
    new OberonStyle(layout).visit(module);
  }

  private void visit(ParserRuleContext rule) {
    for (ParseTree child : Layout.children(rule)) {
      if (child instanceof ParserRuleContext inner) {
        visit(inner);
      } else {
        space(rule, (TerminalNode) child);
      }
    }
    switch (rule.getRuleIndex()) {
      case OberonParser.RULE_module -> block(rule, rule, true);
      case OberonParser.RULE_procedure -> block(rule, rule, layout.hasSeveralLines(rule));
      case OberonParser.RULE_formalParameters -> layout.hangDeeper(rule.getChild(0));
      case OberonParser.RULE_section -> list(rule, rule);
      case OberonParser.RULE_type -> record(rule);
      case OberonParser.RULE_statement -> statement(rule, rule, layout.hasSeveralLines(rule));
      default -> {}
    }
  }

  private void space(ParserRuleContext rule, TerminalNode word) {
    boolean first = rule.getChild(0) == word;
    switch (rule.getRuleIndex()) {
      case OberonParser.RULE_selector -> {
        if (first) {
          layout.noSpaceBefore(word);
        }
      }
      case OberonParser.RULE_sum, OberonParser.RULE_factor, OberonParser.RULE_flag -> {
        if (first && Set.of("+", "-").contains(word.getText())) {
          layout.noSpaceAfter(word);
        }
      }
      case OberonParser.RULE_identDef, OberonParser.RULE_procedure, OberonParser.RULE_module -> {
        if (Set.of("*", "-", "^").contains(word.getText())) {
          layout.noSpaceBefore(word);
        }
      }
      default -> {}
    }
  }

  /** The parts of a module or a procedure. */
  private void block(ParserRuleContext part, ParserRuleContext owner, boolean spread) {
    for (ParseTree child : Layout.children(part)) {
      if (child instanceof ParserRuleContext rule) {
        switch (rule.getRuleIndex()) {
          case OberonParser.RULE_moduleBody,
              OberonParser.RULE_interfaceBody,
              OberonParser.RULE_procedureBody,
              OberonParser.RULE_declarations ->
              block(rule, owner, spread);
          case OberonParser.RULE_imports,
              OberonParser.RULE_section,
              OberonParser.RULE_procedure,
              OberonParser.RULE_foreignProcedure -> {
            layout.item(rule, owner, 1);
            if (spread) {
              layout.startLine(rule);
            }
          }
          case OberonParser.RULE_statements -> statements(rule, owner, 1);
          case OberonParser.RULE_returnStatement -> layout.item(rule, owner, 1);
          default -> {}
        }
      } else if (BODY_WORDS.contains(child.getText())) {
        layout.closer(child, owner, spread);
      }
    }
  }

  /** The declarations of a section, or the fields of a record. */
  private void list(ParserRuleContext rule, ParseTree anchor) {
    for (ParserRuleContext item : rule.getRuleContexts(ParserRuleContext.class)) {
      if (item.getRuleIndex() == OberonParser.RULE_fieldList
          || rule.getRuleIndex() == OberonParser.RULE_section) {
        layout.item(item, anchor, 1);
        if (layout.hasSeveralLines(item)) {
          layout.startLine(item);
        }
      }
    }
  }

  private void record(ParserRuleContext type) {
    if (type instanceof OberonParser.RecordTypeContext record) {
      list(record, record.RECORD());
      layout.closer(record.END(), record.RECORD(), layout.hasSeveralLines(record));
    }
  }

  /** A structured statement, or one of its arms. */
  private void statement(ParserRuleContext part, ParserRuleContext owner, boolean spread) {
    boolean isCaseArm = part.getRuleIndex() == OberonParser.RULE_caseArm;
    for (ParseTree child : Layout.children(part)) {
      if (child instanceof ParserRuleContext rule) {
        switch (rule.getRuleIndex()) {
          case OberonParser.RULE_statements -> statements(rule, owner, isCaseArm ? 2 : 1);
          case OberonParser.RULE_thenArm,
              OberonParser.RULE_doArm,
              OberonParser.RULE_withArm,
              OberonParser.RULE_caseArm -> {
            layout.item(rule, owner, 1);
            if (rule instanceof OberonParser.ThenArmContext
                || rule instanceof OberonParser.DoArmContext) {
              layout.hangDeeper(rule);
            }
            statement(rule, owner, spread);
          }
          case OberonParser.RULE_range -> layout.indent(rule, owner, 1);
          default -> {}
        }
      } else if (DIVIDERS.contains(child.getText())) {
        layout.closer(child, owner, spread);
      } else if (OPENERS.contains(child.getText())) {
        layout.indent(child, owner, 0);
      }
    }
  }

  private void statements(ParserRuleContext sequence, ParserRuleContext owner, int levels) {
    for (OberonParser.StepContext step : sequence.getRuleContexts(OberonParser.StepContext.class)) {
      for (ParseTree statement : step.children) {
        layout.item(statement, owner, levels);
        if (layout.hasSeveralLines(statement)) {
          layout.startLine(statement);
        }
      }
    }
  }
}

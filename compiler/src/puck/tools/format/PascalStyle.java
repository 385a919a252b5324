package puck.tools.format;

import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import puck.grammar.PascalParser;

/** How Pascal is laid out. Inner nodes come first, as they may add lines. */
final class PascalStyle {
  private static final Set<String> CLOSERS = Set.of("end", "until");
  private static final Set<String> OPENERS = Set.of("then", "do", "of");

  /** The rules in which a parenthesis follows a name. */
  private static final Set<Integer> CALL_LIKE =
      Set.of(
          PascalParser.RULE_unit,
          PascalParser.RULE_typeDefinition,
          PascalParser.RULE_typeName,
          PascalParser.RULE_formals,
          PascalParser.RULE_designator);

  private final Layout layout;

  private PascalStyle(Layout layout) {
    this.layout = layout;
  }

  static void apply(PascalParser.FileContext file, Layout layout) {
    new PascalStyle(layout).visit(file);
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
      case PascalParser.RULE_unit -> {
        layout.item(rule, rule.getParent(), 0);
        layout.startLine(rule);
        block(rule, rule, true);
      }
      case PascalParser.RULE_declaration -> declaration(rule);
      case PascalParser.RULE_formals -> layout.hangDeeper(rule.getChild(0));
      case PascalParser.RULE_type -> record(rule);
      case PascalParser.RULE_variant ->
          fields(((PascalParser.VariantContext) rule).fieldList(), rule);
      case PascalParser.RULE_compound, PascalParser.RULE_action -> statement(rule, rule);
      case PascalParser.RULE_arm -> body(((PascalParser.ArmContext) rule).statement(), rule, 1);
      default -> {}
    }
  }

  private void space(ParserRuleContext rule, TerminalNode word) {
    int kind = rule.getRuleIndex();
    int type = word.getSymbol().getType();
    boolean first = rule.getChild(0) == word;
    if ((type == PascalParser.LEFT && CALL_LIKE.contains(kind))
        || (first && kind == PascalParser.RULE_selector)) {
      layout.noSpaceBefore(word);
    }
    if ((first && kind == PascalParser.RULE_sum)
        || (type == PascalParser.ARROW && kind != PascalParser.RULE_selector)
        || (type == PascalParser.COLON && kind == PascalParser.RULE_argument)) {
      layout.noSpaceAfter(word);
    }
  }

  private void declaration(ParserRuleContext rule) {
    boolean spread = layout.hasSeveralLines(rule);
    if (rule instanceof PascalParser.RoutineContext) {
      block(rule, rule, spread);
      return;
    }
    for (ParseTree child : Layout.children(rule)) {
      if (child instanceof ParserRuleContext item) {
        item(item, rule, 1);
      } else if (isOneOf(child, CLOSERS)) {
        layout.closer(child, rule, spread);
      }
    }
  }

  /** The parts of a program, a module or a routine. Only a routine's routines are indented. */
  private void block(ParserRuleContext part, ParserRuleContext owner, boolean spread) {
    for (ParseTree child : Layout.children(part)) {
      if (child instanceof PascalParser.DeclarationsContext declarations) {
        block(declarations, owner, spread);
      } else if (child instanceof PascalParser.DeclarationContext
          || isOneOf(child, Set.of("label", "include"))) {
        boolean nested =
            child instanceof PascalParser.RoutineContext
                && owner instanceof PascalParser.RoutineContext;
        layout.item(child, owner, nested ? 1 : 0);
        if (spread) {
          layout.startLine(child);
        }
      } else if (child instanceof PascalParser.CompoundContext || isOneOf(child, CLOSERS)) {
        layout.closer(child, owner, spread);
      }
    }
  }

  private void record(ParserRuleContext type) {
    if (type instanceof PascalParser.RecordTypeContext record) {
      fields(record.fieldList(), record.RECORD());
      layout.closer(record.END(), record.RECORD(), layout.hasSeveralLines(record));
    }
  }

  private void fields(PascalParser.FieldListContext fields, ParseTree anchor) {
    fields.variables().forEach(field -> item(field, anchor, 1));
    PascalParser.VariantPartContext variants = fields.variantPart();
    if (variants != null) {
      variants.variant().forEach(variant -> item(variant, variants, 1));
      item(variants, anchor, 1);
    }
  }

  /**
   * A structured statement.
   *
   * @param anchor the statement itself, or the one in whose line it begins
   */
  private void statement(ParserRuleContext rule, ParseTree anchor) {
    for (ParseTree child : Layout.children(rule)) {
      if (child instanceof PascalParser.StatementsContext sequence) {
        sequence.statement().forEach(statement -> listed(statement, anchor));
      } else if (child instanceof PascalParser.StatementContext statement) {
        body(statement, anchor, 0);
      } else if (child instanceof PascalParser.OtherArmContext other) {
        layout.closer(other, anchor, layout.hasSeveralLines(rule));
        other.statements().statement().forEach(statement -> listed(statement, anchor));
      } else if (child instanceof PascalParser.ArmContext arm) {
        item(arm, anchor, 1);
      } else if (child instanceof PascalParser.ExpressionContext
          && !(rule instanceof PascalParser.SimpleStatementContext)) {
        layout.hangDeeper(child);
      } else if (isOneOf(child, OPENERS)) {
        layout.indent(child, anchor, 0);
      } else if (isOneOf(child, Set.of("else"))) {
        layout.closer(child, anchor, false);
      } else if (isOneOf(child, CLOSERS)) {
        layout.closer(child, anchor, layout.hasSeveralLines(rule));
      }
    }
  }

  /** A statement of a sequence. Its label stands out. */
  private void listed(PascalParser.StatementContext statement, ParseTree anchor) {
    if (statement.COLON() == null) {
      item(statement, anchor, 1);
      return;
    }
    layout.item(statement, anchor, 0);
    if (layout.hasSeveralLines(statement)) {
      layout.startLine(statement);
    }
    if (statement.action() != null) {
      item(statement.action(), anchor, 1);
    }
  }

  /** What follows then, else, do or a case label. */
  private void body(PascalParser.StatementContext statement, ParseTree owner, int compoundLevels) {
    PascalParser.ActionContext action = statement.action();
    if (action instanceof PascalParser.CompoundStatementContext compound) {
      layout.item(statement, owner, compoundLevels);
      if (!layout.startsLine(statement)) {
        // The condition before it may have several lines.
        statement(compound.compound(), owner);
      }
    } else {
      layout.item(statement, owner, 1);
    }
  }

  private void item(ParseTree item, ParseTree anchor, int levels) {
    layout.item(item, anchor, levels);
    if (layout.hasSeveralLines(item)) {
      layout.startLine(item);
    }
  }

  private static boolean isOneOf(ParseTree node, Set<String> words) {
    return node instanceof TerminalNode leaf
        && leaf.getSymbol().getType() != PascalParser.NAME
        && words.contains(leaf.getText().toLowerCase(Locale.ROOT));
  }
}

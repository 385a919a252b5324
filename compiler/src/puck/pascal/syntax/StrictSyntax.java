package puck.pascal.syntax;

import static puck.grammar.PascalParser.NAME;
import static puck.grammar.PascalParser.OTHERWISE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.runtime.tree.Trees;
import puck.diagnostic.Diagnostics;
import puck.grammar.PascalParser;
import puck.parsing.SourceToken;

/** Refuses the spellings that the reports lack. */
final class StrictSyntax {
  private StrictSyntax() {}

  static void check(List<SourceToken> tokens, Diagnostics diagnostics) {
    Set<String> underscored = new HashSet<>();
    for (SourceToken token : tokens) {
      token.comments().stream()
          .filter(comment -> comment.text().startsWith("//"))
          .forEach(comment -> diagnostics.report(Liberty.LINE_COMMENT.refusal(comment)));
      if (token.getType() == OTHERWISE) {
        diagnostics.report(Liberty.OTHER_ARM.refusal(token.span()));
      } else if (token.getType() == NAME
          && token.getText().contains("_")
          && underscored.add(Name.key(token.getText()))) {
        diagnostics.report(Liberty.UNDERSCORE.refusal(token.span()));
      }
    }
  }

  static void check(PascalParser.FileContext tree, Diagnostics diagnostics) {
    for (ParseTree node : Trees.findAllRuleNodes(tree, PascalParser.RULE_typeDefinition)) {
      List<TerminalNode> semicolons = ((PascalParser.TypeDefinitionContext) node).SEMICOLON();
      if (semicolons.size() > 1) {
        diagnostics.report(
            Liberty.PARAMETER_SEMICOLON.refusal(SourceToken.spanOf(semicolons.get(0).getSymbol())));
      }
    }
  }
}

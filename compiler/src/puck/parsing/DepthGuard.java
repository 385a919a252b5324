package puck.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.SyntaxMessage;
import puck.source.Limits;

/** Stops a parser before it makes a tree that is too deep for the stages that recurse over it. */
final class DepthGuard implements ParseTreeListener {
  /** A limit is passed. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Diagnostic error;

    private Exceeded(Diagnostic error) {
      super(error.text(), null, false, false);
      this.error = error;
    }
  }

  /** A rule that is being parsed. */
  private static final class Open {
    boolean nests;

    /** The links of the chains that lead to this place. */
    int links;

    /** The items of lists that lead to this place and nest, like the lengths of an array. */
    int items;
  }

  private final Grammar<?, ?> grammar;
  private final Parser parser;
  private final int[] levels;
  private final Deque<Open> open = new ArrayDeque<>();

  DepthGuard(Grammar<?, ?> grammar, Parser parser) {
    this.grammar = grammar;
    this.parser = parser;
    this.levels = new int[parser.getRuleNames().length];
    open.push(new Open());
  }

  /** A parser may look through nested parentheses, slowly, before it enters any rule for them. */
  static void checkParentheses(List<SourceToken> tokens) {
    int depth = 0;
    for (SourceToken token : tokens) {
      depth += token.getText().equals("(") ? 1 : token.getText().equals(")") && depth > 0 ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw new Exceeded(Diagnostic.of(token.span(), SyntaxMessage.TOO_DEEP, Limits.NESTING));
      }
    }
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    Open outer = Objects.requireNonNull(open.peek());
    Token previous = parser.getTokenStream().LT(-1);
    Open inner = new Open();
    inner.nests = previous == null || !grammar.isLink(rule, previous.getType());
    inner.links = inner.nests ? outer.links : ++outer.links;
    if (previous != null
        && previous.getText().equals(",")
        && grammar.isNestingList(rule.getParent())) {
      outer.items++;
    }
    inner.items = outer.items;
    open.push(inner);
    if (inner.nests && ++levels[rule.getRuleIndex()] + inner.items > Limits.NESTING) {
      throw exceeded(rule, SyntaxMessage.TOO_DEEP, Limits.NESTING);
    }
    if (inner.links > Limits.CHAIN) {
      throw exceeded(rule, SyntaxMessage.CHAIN_TOO_LONG, Limits.CHAIN);
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    Open closed = open.pop();
    // A list in a rule of its own still encloses what follows it, such as an element type.
    if (grammar.isNestingList(rule)) {
      Objects.requireNonNull(open.peek()).items = closed.items;
    }
    if (closed.nests) {
      levels[rule.getRuleIndex()]--;
    }
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}

  private Exceeded exceeded(ParserRuleContext rule, SyntaxMessage message, int limit) {
    parser.removeParseListeners();
    return new Exceeded(Diagnostic.of(SourceToken.spanOf(rule.getStart()), message, limit));
  }
}

package puck.tools.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import puck.parsing.Lexeme;
import puck.parsing.SourceToken;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * The words of a file, and what a language's style asks for each. A style names words by the nodes
 * of the parse tree; those of included files are passed over.
 */
final class Layout {
  private final SourceFile file;
  private final List<Word> words = new ArrayList<>();
  private final Map<Integer, Word> byOffset = new HashMap<>();

  /** What follows the last token, which is not read. */
  private final String rest;

  Layout(SourceFile file, List<Lexeme> lexemes) {
    this.file = file;
    List<Span> comments = new ArrayList<>();
    int done = 0;
    int tokenEnd = 0;
    for (Lexeme lexeme : lexemes) {
      Span span = lexeme.span();
      Span unread = trimmed(done, span.start());
      if (unread.start() < unread.end()) {
        comments.add(unread);
      }
      if (lexeme.kind() == Lexeme.Kind.COMMENT) {
        comments.add(span);
      } else {
        Word word = new Word(words.size(), span, List.copyOf(comments), tokenEnd);
        words.add(word);
        byOffset.put(span.start(), word);
        comments.clear();
        tokenEnd = span.end();
      }
      done = span.end();
    }
    rest = file.text().substring(tokenEnd);
  }

  List<Word> words() {
    return words;
  }

  String rest() {
    return rest;
  }

  /** If the node starts a line, that is so many levels deeper than the line of the anchor. */
  void indent(ParseTree node, ParseTree anchor, int levels) {
    Word word = first(node);
    Word base = first(anchor);
    if (word != null && base != null && base.index < word.index) {
      word.anchor = base;
      word.levels = levels;
    }
  }

  /** The same for a statement or a declaration, whose further lines go one level deeper. */
  void item(ParseTree node, ParseTree anchor, int levels) {
    indent(node, anchor, levels);
    Word word = first(node);
    Word last = last(node);
    if (word != null && last != null) {
      word.itemEnd = Math.max(word.itemEnd, last.index);
    }
  }

  /** The further lines of a condition or a parameter list stand clear of the body below them. */
  void hangDeeper(ParseTree node) {
    item(node, node, 0);
    Word word = first(node);
    if (word != null) {
      word.hang = 2;
    }
  }

  /** For END and its like: under the anchor, and on a new line if the whole has several. */
  void closer(ParseTree node, ParseTree anchor, boolean startsLine) {
    indent(node, anchor, 0);
    Word word = first(node);
    if (word != null) {
      word.closes = true;
    }
    if (startsLine) {
      startLine(node);
    }
  }

  void startLine(ParseTree node) {
    Word word = first(node);
    if (word != null && word.index > 0 && !word.followsBreak) {
      word.forced = true;
    }
  }

  boolean startsLine(ParseTree node) {
    Word word = first(node);
    return word != null && word.breaks();
  }

  boolean hasSeveralLines(ParseTree node) {
    Word word = first(node);
    Word last = last(node);
    return word != null
        && last != null
        && word.index < last.index
        && words.subList(word.index + 1, last.index + 1).stream().anyMatch(Word::breaks);
  }

  void noSpaceBefore(ParseTree node) {
    Word word = first(node);
    if (word != null) {
      word.tightLeft = true;
    }
  }

  void noSpaceAfter(ParseTree node) {
    Word word = last(node);
    if (word != null) {
      word.tightRight = true;
    }
  }

  static List<ParseTree> children(ParserRuleContext rule) {
    return rule.children == null ? List.of() : rule.children;
  }

  static boolean isEmpty(ParseTree node) {
    return node.getSourceInterval().length() == 0;
  }

  private @Nullable Word first(ParseTree node) {
    return isEmpty(node)
        ? null
        : word(
            node instanceof TerminalNode leaf
                ? leaf.getSymbol()
                : ((ParserRuleContext) node).getStart());
  }

  private @Nullable Word last(ParseTree node) {
    return isEmpty(node)
        ? null
        : word(
            node instanceof TerminalNode leaf
                ? leaf.getSymbol()
                : ((ParserRuleContext) node).getStop());
  }

  private @Nullable Word word(Token token) {
    Span span = SourceToken.spanOf(token);
    return span.file() == file && token.getType() != Token.EOF ? byOffset.get(span.start()) : null;
  }

  private Span trimmed(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Formatter.isBlank(file.text().charAt(start))) {
      start++;
    }
    while (start < end && Formatter.isBlank(file.text().charAt(end - 1))) {
      end--;
    }
    return new Span(file, start, end);
  }
}

package puck.oberon.syntax;

import java.util.List;
import java.util.stream.Stream;
import puck.grammar.OberonLexer;
import puck.oberon.dialect.Dialect;
import puck.parsing.SourceToken;

/** The part of a module's text that can matter to its importers. */
public final class Outline {
  private final List<SourceToken> tokens;
  private final StringBuilder kept = new StringBuilder();
  private int next;
  private int counted;
  private int records;

  private Outline(List<SourceToken> tokens) {
    this.tokens = tokens;
  }

  /**
   * The words of the module, without comments, bodies, and procedures that are hidden. A hidden
   * method has a slot, and so it stays.
   */
  public static String of(ModuleSyntax syntax, Dialect dialect) {
    Outline outline = new Outline(new ModuleText(syntax, dialect).tokens);
    syntax.block().procedures().forEach(outline::add);
    int end =
        Stream.concat(syntax.block().statements().stream(), syntax.close().stream())
            .findFirst()
            .map(StatementSyntax::span)
            .orElse(syntax.block().end())
            .start();
    int last = outline.indexAt(end);
    while (last > outline.next
        && (outline.is(last - 1, "BEGIN") || outline.is(last - 1, "CLOSE"))) {
      last--;
    }
    outline.keepUpTo(last);
    return outline.kept.toString();
  }

  private void add(ProcedureSyntax procedure) {
    BlockSyntax block = procedure.block();
    if (block == null) {
      return;
    }
    boolean hidden = procedure.receiver() == null && !procedure.definition().export().isVisible();
    int name = indexAt(procedure.name().span().start());
    keepUpTo(hidden ? keywordBefore(name) : endOfHeading(procedure, name));
    // END, the name and a semicolon.
    next = indexAt(block.end().start()) + 3;
  }

  private int keywordBefore(int name) {
    int index = name;
    while (tokens.get(index).getType() != OberonLexer.PROCEDURE) {
      index--;
    }
    return index;
  }

  /** Parameters and a result may have semicolons of their own, and attributes follow them. */
  private int endOfHeading(ProcedureSyntax procedure, int name) {
    TypeSyntax result = procedure.heading().result();
    int index = result == null ? name : indexAt(result.span().end());
    for (int depth = 0; depth > 0 || !is(index, ";"); index++) {
      depth += is(index, "(") ? 1 : is(index, ")") ? -1 : 0;
    }
    return index + 1;
  }

  private boolean is(int index, String word) {
    return tokens.get(index).span().text().equals(word);
  }

  private int indexAt(int offset) {
    int index = next;
    while (tokens.get(index).span().start() < offset) {
      index++;
    }
    return index;
  }

  private void keepUpTo(int end) {
    for (; next < end; next++) {
      kept.append(tokens.get(next).span().text()).append('\n');
      if (tokens.get(next).getType() == OberonLexer.RECORD) {
        kept.append(recordsBefore(next)).append('\n');
      }
    }
  }

  /** A record without a name is linked by its number, for which the hidden ones count too. */
  private int recordsBefore(int index) {
    for (; counted < index; counted++) {
      records += tokens.get(counted).getType() == OberonLexer.RECORD ? 1 : 0;
    }
    return records;
  }
}

package puck.pascal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostics;
import puck.grammar.PascalParser;
import puck.parsing.RepairingParser;
import puck.parsing.SourceToken;
import puck.parsing.Tokens;
import puck.source.SourceFile;
import puck.source.Span;

/** The export sections of a file's modules as they are written, without the code of procedures. */
public final class ExportText {
  private final List<SourceToken> tokens;
  private final Map<Span, Integer> indices = new HashMap<>();

  private ExportText(List<SourceToken> tokens) {
    this.tokens = tokens;
    for (int i = 0; i < tokens.size(); i++) {
      indices.putIfAbsent(tokens.get(i).span(), i);
    }
  }

  /** A DEFINITION for each module of a file without errors. */
  public static List<String> of(SourceFile file) {
    Diagnostics none = new Diagnostics();
    List<SourceToken> tokens = Scanner.scan(file, none, SourceFile::read).orElseThrow();
    return RepairingParser.parse(new PascalSyntax(), tokens, none).orElseThrow().unit().stream()
        .filter(unit -> unit.MODULE() != null)
        .map(new ExportText(tokens)::definition)
        .toList();
  }

  private String definition(PascalParser.UnitContext module) {
    String name = module.NAME().getText();
    Token headingEnd = module.SEMICOLON(0).getSymbol();
    StringBuilder text = new StringBuilder("DEFINITION " + name + ";\n");
    tokens
        .get(indexOf(headingEnd) + 1)
        .comments()
        .forEach(comment -> text.append("  ").append(comment.text()).append('\n'));
    for (PascalParser.DeclarationContext declaration : module.declarations().declaration()) {
      if (declaration instanceof PascalParser.SectionContext section && section.EXPORT() != null) {
        section.declaration().stream()
            .filter(part -> !(part instanceof PascalParser.InclusionContext))
            .forEach(part -> text.append('\n').append(declaration(part)));
      }
    }
    return text + "\nEND " + name + ".\n";
  }

  /** With the comments before it, and those on its last line. */
  private String declaration(PascalParser.DeclarationContext declaration) {
    int first = indexOf(declaration.getStart());
    Span start = tokens.get(first).span();
    List<Span> above =
        tokens.get(first).comments().stream().skip(trailing(first - 1).isEmpty() ? 0 : 1).toList();
    String before = above.isEmpty() ? "" : above.get(0).to(above.get(above.size() - 1)).text();
    String code =
        declaration instanceof PascalParser.RoutineContext routine
            ? source(routine.heading()) + ";"
            : source(declaration);
    String text =
        (before.isEmpty() ? "" : before + "\n") + code + trailing(indexOf(declaration.getStop()));
    return ("  " + text.replaceAll("\n[ \t]{0," + (start.column() - 1) + "}", "\n  "))
            .replaceAll("(?m)[ \t]+$", "")
        + "\n";
  }

  private static String source(ParserRuleContext rule) {
    return Tokens.span(rule).text();
  }

  /** The comment that follows a token on its line, with the blanks before it. */
  private String trailing(int token) {
    Span end = tokens.get(token).span().after();
    return tokens.get(token + 1).comments().stream()
        .limit(1)
        .filter(comment -> comment.file() == end.file() && comment.line() == end.line())
        .map(comment -> end.to(comment).text())
        .findFirst()
        .orElse("");
  }

  private int indexOf(Token token) {
    return Objects.requireNonNull(indices.get(SourceToken.spanOf(token)));
  }
}

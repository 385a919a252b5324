package puck.pascal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern COMMENT = Pattern.compile("(?s)(\\{|\\(\\*).*?(\\}|\\*\\))");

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
    COMMENT
        .matcher(gapBefore(indexOf(headingEnd) + 1))
        .results()
        .forEach(comment -> text.append("  ").append(comment.group()).append('\n'));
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
    String before = gapBefore(first);
    before = before.substring(startsFile(first) ? 0 : restOfLine(before).length()).strip();
    String code =
        declaration instanceof PascalParser.RoutineContext routine
            ? source(routine.heading()) + ";"
            : source(declaration);
    String text =
        (before.isEmpty() ? "" : before + "\n")
            + code
            + restOfLine(gapBefore(indexOf(declaration.getStop()) + 1));
    return ("  " + text.replaceAll("\n[ \t]{0," + (start.column() - 1) + "}", "\n  "))
            .replaceAll("(?m)[ \t]+$", "")
        + "\n";
  }

  private static String source(ParserRuleContext rule) {
    return Tokens.span(rule).text();
  }

  private static String restOfLine(String gap) {
    Matcher comment = COMMENT.matcher(gap);
    return comment.find() && gap.lastIndexOf('\n', comment.start()) < 0
        ? gap.substring(0, comment.end())
        : "";
  }

  private int indexOf(Token token) {
    return Objects.requireNonNull(indices.get(SourceToken.spanOf(token)));
  }

  private boolean startsFile(int token) {
    return tokens.get(token).span().file() != tokens.get(token - 1).span().file();
  }

  /** The blanks and comments before a token. */
  private String gapBefore(int token) {
    Span next = tokens.get(token).span();
    String gap =
        next.file()
            .text()
            .substring(startsFile(token) ? 0 : tokens.get(token - 1).span().end(), next.start());
    // The name of an included file, and all before it, has no token.
    return COMMENT.matcher(gap).replaceAll("").isBlank() ? gap : "";
  }
}

package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Spelling;
import puck.diagnostic.SyntaxMessage;
import puck.source.Span;

/** Proposes repairs for a syntax error at one token, the likeliest first. */
final class Repairs {
  /** A miswritten keyword passes as a name, so the error may show only this much later. */
  private static final int KEYWORD_REACH = 200;

  private static final int LONGEST_DELETION = 6;

  /** A statement that has lost its first word may read like another for this long. */
  private static final int OPENER_REACH = 40;

  private final Grammar<?, ?> grammar;
  private final List<SourceToken> tokens;
  private final int at;
  private final SourceToken found;

  Repairs(Grammar<?, ?> grammar, List<SourceToken> tokens, int at) {
    this.grammar = grammar;
    this.tokens = tokens;
    this.at = at;
    this.found = tokens.get(at);
  }

  /** Capitalises a keyword near the error. */
  List<Repair> keywordCase() {
    List<Repair> repairs = new ArrayList<>();
    for (int i = at; i >= Math.max(0, at - KEYWORD_REACH); i--) {
      SourceToken token = tokens.get(i);
      String capitals = token.getText().toUpperCase(Locale.ROOT);
      if (token.getType() == grammar.identifier() && grammar.keywords().containsKey(capitals)) {
        repairs.add(keyword(i, capitals, SyntaxMessage.KEYWORD_CASE));
      }
    }
    return repairs;
  }

  /** Opens or closes a block where the layout suggests it. */
  List<Repair> byIndentation() {
    List<Repair> repairs = new ArrayList<>();
    for (Indentation.Gap gap : Indentation.gaps(grammar.blocks(), tokens.subList(0, at + 1))) {
      Repair plain = insertion(gap.index(), gap.type());
      SourceToken partner = tokens.get(gap.partner());
      String wanted = grammar.describe(gap.type());
      Diagnostic error =
          Diagnostic.of(
                  plain.error().span(),
                  SyntaxMessage.MISSING_PARTNER,
                  wanted,
                  partner.getText(),
                  partner.span().line())
              .note(partner.span(), SyntaxMessage.UNMATCHED, partner.getText(), wanted);
      repairs.add(new Repair(gap.index(), 0, plain.inserted(), error, false));
    }
    return repairs;
  }

  List<Repair> others() {
    List<Repair> repairs = new ArrayList<>(misspeltKeywords());
    grammar.insertable().forEach(type -> repairs.add(insertion(at, type)));
    if (found.getType() != Token.EOF) {
      repairs.add(deletion(1));
      grammar.insertable().forEach(type -> repairs.add(replacement(type)));
    }
    if (at > 0) {
      grammar.insertable().forEach(type -> repairs.add(insertion(at - 1, type)));
    }
    for (int i = at - 2; i >= Math.max(1, at - OPENER_REACH); i--) {
      int index = i;
      if (tokens.get(i - 1).span().line() != tokens.get(i).span().line()
          || tokens.get(i - 1).getText().equals(";")) {
        grammar.insertable().stream()
            .filter(grammar.keywords()::containsValue)
            .forEach(type -> repairs.add(insertion(index, type)));
        break;
      }
    }
    for (int count = 2; count <= LONGEST_DELETION && at + count < tokens.size(); count++) {
      repairs.add(deletion(count));
    }
    return repairs;
  }

  Diagnostic unexpected() {
    if (found.getType() == Token.EOF) {
      return Diagnostic.of(
          found.span(), at == 0 ? SyntaxMessage.EMPTY_FILE : SyntaxMessage.EARLY_END);
    }
    return Diagnostic.of(found.span(), SyntaxMessage.UNEXPECTED_TOKEN, quote(found));
  }

  List<Repair> knownMistakes() {
    List<Repair> repairs = new ArrayList<>();
    for (int i = at; i >= Math.max(0, at - KEYWORD_REACH); i--) {
      for (Substitution mistake : grammar.substitutions()) {
        if (spells(i, mistake.words())) {
          repairs.add(substitution(i, mistake));
        }
      }
    }
    return repairs;
  }

  private boolean spells(int index, List<String> words) {
    return index + words.size() <= tokens.size()
        && IntStream.range(0, words.size())
            .allMatch(i -> tokens.get(index + i).getText().equalsIgnoreCase(words.get(i)));
  }

  private Repair substitution(int index, Substitution mistake) {
    int count = mistake.words().size();
    Span span = tokens.get(index).span().to(tokens.get(index + count - 1).span());
    String wanted = grammar.describe(mistake.type());
    return new Repair(
        index,
        count,
        List.of(new SourceToken(mistake.type(), wanted, span)),
        withFix(Diagnostic.of(span, mistake.message(), span.text(), wanted), span, mistake.type()),
        false);
  }

  private List<Repair> misspeltKeywords() {
    List<Repair> repairs = new ArrayList<>();
    for (int i = at; i >= Math.max(0, at - 1); i--) {
      int index = i;
      if (tokens.get(i).getType() == grammar.identifier()) {
        Spelling.closest(tokens.get(i).getText(), grammar.keywords().keySet())
            .ifPresent(word -> repairs.add(keyword(index, word, SyntaxMessage.MISSPELT_KEYWORD)));
      }
    }
    return repairs;
  }

  private Repair keyword(int index, String word, SyntaxMessage message) {
    SourceToken token = tokens.get(index);
    int type = Objects.requireNonNull(grammar.keywords().get(word));
    Diagnostic error =
        Diagnostic.of(token.span(), message, token.getText())
            .hint(SyntaxMessage.DID_YOU_MEAN, word)
            .fix(token.span(), word);
    return new Repair(
        index,
        1,
        List.of(new SourceToken(type, word, token.span())),
        error,
        message == SyntaxMessage.KEYWORD_CASE);
  }

  private Repair insertion(int index, int type) {
    SourceToken next = tokens.get(index);
    Span gap = index == 0 ? next.span() : tokens.get(index - 1).span().after();
    boolean endsLine = gap.line() != next.span().line();
    String wanted = grammar.describe(type);
    boolean repeats =
        index > 0
            && tokens.get(index - 1).getType() == type
            && grammar.keywords().containsValue(type);
    Diagnostic error =
        Diagnostic.of(
            endsLine ? gap : next.span(),
            repeats ? SyntaxMessage.MISSING_ANOTHER : SyntaxMessage.MISSING_TOKEN,
            wanted,
            quote(next));
    return new Repair(
        index,
        0,
        List.of(new SourceToken(type, wanted, gap)),
        withFix(error, gap, type),
        endsLine && index == at && wanted.equals("';'"));
  }

  private Repair replacement(int type) {
    String wanted = grammar.describe(type);
    Diagnostic error =
        type == grammar.identifier() && grammar.keywords().containsValue(found.getType())
            ? Diagnostic.of(found.span(), SyntaxMessage.RESERVED_WORD, found.getText())
            : Diagnostic.of(found.span(), SyntaxMessage.WRONG_TOKEN, wanted, quote(found));
    return new Repair(
        at,
        1,
        List.of(new SourceToken(type, wanted, found.span())),
        withFix(error, found.span(), type),
        false);
  }

  /** A missing name or number is for the author to choose. */
  private Diagnostic withFix(Diagnostic error, Span place, int type) {
    String spelling = grammar.describe(type);
    if (grammar.keywords().containsValue(type)) {
      return error.fix(place, place.text().isEmpty() ? " " + spelling : spelling);
    }
    return spelling.startsWith("'")
        ? error.fix(place, spelling.substring(1, spelling.length() - 1))
        : error;
  }

  private Repair deletion(int count) {
    return new Repair(at, count, List.of(), unexpected(), false);
  }

  private String quote(SourceToken token) {
    if (token.getType() == Token.EOF) {
      return "the end of the file";
    }
    String text = token.getText();
    boolean standsOut =
        grammar.keywords().containsValue(token.getType())
            || text.startsWith("'")
            || text.startsWith("\"");
    return standsOut ? text : "'" + text + "'";
  }
}

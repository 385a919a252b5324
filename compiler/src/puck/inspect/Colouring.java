package puck.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.parsing.Lexeme;

/** Splits the lines of a text into the pieces that a page colours. */
final class Colouring {
  /** The names of the pattern's groups, which are classes in theme.css. */
  private static final List<String> KINDS =
      List.of(
          "comment", "string", "keyword", "number", "symbol", "register", "label", "type", "aside");

  /** Both IRs. */
  private static final Pattern IR =
      Pattern.compile(
          String.join(
              "|",
              "(?<comment>(?<!\\S);.*+)",
              "(?<symbol>@(?:\"[^\"\n]*+\"|[-\\p{L}\\w.$]++))",
              "(?<register>%(?:\"[^\"\n]*+\"|[-\\w.$]++))",
              "(?<string>c?\"[^\"\n]*+\")",
              "(?<label>(?m:^[-\\w.]++:$))",
              "(?<aside>(?:, )?!\\w[\\w.]*+(?: !\\d++)?|#\\d++|<[^<>{ \n]*+>)",
              "(?<type>\\b(?:[if]\\d++|ptr|void|bool|float|double|label)\\b)",
              "(?<keyword>(?:(?<==[ ])|(?m:^)|(?<=\n[ ]{2}))[a-z_]++)",
              "(?<number>(?<![\\w.])-?\\d[\\w.]*+)"));

  /**
   * @param kind null for plain text
   */
  record Piece(String text, @Nullable String kind) {}

  private final String text;
  private final List<List<Piece>> lines = new ArrayList<>(List.of(new ArrayList<>()));
  private int done;

  private Colouring(String text) {
    this.text = text;
  }

  static List<List<Piece>> ofSource(String text, List<Lexeme> lexemes) {
    Colouring colouring = new Colouring(text);
    for (Lexeme lexeme : lexemes) {
      if (lexeme.kind() != Lexeme.Kind.NAME && lexeme.kind() != Lexeme.Kind.SYMBOL) {
        colouring.colour(
            lexeme.span().start(),
            lexeme.span().end(),
            lexeme.kind().name().toLowerCase(Locale.ROOT));
      }
    }
    return colouring.finish();
  }

  static List<List<Piece>> ofIr(String text) {
    Colouring colouring = new Colouring(text);
    Matcher token = IR.matcher(text);
    while (token.find()) {
      colouring.colour(
          token.start(),
          token.end(),
          KINDS.stream().filter(kind -> token.group(kind) != null).findFirst().orElseThrow());
    }
    return colouring.finish();
  }

  private void colour(int start, int end, String kind) {
    add(text.substring(done, start), null);
    add(text.substring(start, end), kind);
    done = end;
  }

  private List<List<Piece>> finish() {
    add(text.substring(done), null);
    return text.endsWith("\n") ? lines.subList(0, lines.size() - 1) : lines;
  }

  private void add(String piece, @Nullable String kind) {
    String[] parts = piece.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        lines.add(new ArrayList<>());
      }
      if (!parts[i].isEmpty()) {
        lines.get(lines.size() - 1).add(new Piece(parts[i], kind));
      }
    }
  }
}

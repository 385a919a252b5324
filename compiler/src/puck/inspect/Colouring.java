package puck.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the lines of a text into the pieces that a page colours. */
final class Colouring {
  /** The names of the patterns' groups, which are classes in page.css. */
  private static final List<String> KINDS =
      List.of(
          "comment", "string", "keyword", "number", "symbol", "register", "label", "type", "aside");

  /** The Oberon dialects write their words in capitals. */
  private static final String OBERON_WORDS =
      "ABSTRACT ARRAY BEGIN BY CASE CLOSE CONST DIV DO ELSE ELSIF EMPTY END EXIT EXTENSIBLE FOR IF IMPORT IN IS LIMITED LOOP MOD MODULE NIL OF OR OUT POINTER PROCEDURE RECORD REPEAT RETURN THEN TO TYPE UNTIL VAR WHILE WITH";

  private static final String PASCAL_WORDS =
      "and array begin case const div do downto else end file for function goto if in label mod module nil not of or packed procedure program record repeat set then to type until var while with";

  static final Colouring OBERON =
      new Colouring(
          "(?<comment>\\(\\*)",
          "(?<string>\"[^\"\n]*+\"|'[^'\n]*+')",
          words(OBERON_WORDS),
          "(?<number>\\b\\d[\\dA-FHLX]*+)");
  static final Colouring PASCAL =
      new Colouring(
          "(?<comment>(?s:(?:\\{|\\(\\*).*?(?:}|\\*\\))))",
          "(?<string>'[^'\n]*+')",
          "(?i:" + words(PASCAL_WORDS) + ")",
          "(?<number>\\b\\d++)");

  /** Both IRs. */
  static final Colouring IR =
      new Colouring(
          "(?<comment>(?<!\\S);.*+)",
          "(?<symbol>@(?:\"[^\"\n]*+\"|[-\\p{L}\\w.$]++))",
          "(?<register>%(?:\"[^\"\n]*+\"|[-\\w.$]++))",
          "(?<string>c?\"[^\"\n]*+\")",
          "(?<label>(?m:^[-\\w.]++:$))",
          "(?<aside>(?:, )?!\\w[\\w.]*+(?: !\\d++)?|#\\d++|<[^<>{ \n]*+>)",
          "(?<type>\\b(?:[if]\\d++|ptr|void|bool|float|double|label)\\b)",
          "(?<keyword>(?:(?<==[ ])|(?m:^)|(?<=\n[ ]{2}))[a-z_]++)",
          "(?<number>(?<![\\w.])-?\\d[\\w.]*+)");

  /**
   * @param kind null for plain text
   */
  record Piece(String text, @Nullable String kind) {}

  private final Pattern pattern;
  private final List<String> kinds;

  private Colouring(String... groups) {
    pattern = Pattern.compile(String.join("|", groups));
    kinds = KINDS.stream().filter(kind -> pattern.pattern().contains("(?<" + kind + ">")).toList();
  }

  private static String words(String words) {
    return "(?<keyword>\\b(?:" + words.replace(' ', '|') + ")\\b)";
  }

  List<List<Piece>> lines(String text) {
    List<List<Piece>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher token = pattern.matcher(text);
    int done = 0;
    while (token.find(done)) {
      add(text.substring(done, token.start()), null, lines);
      done = token.group().equals("(*") ? endOfComment(text, token.end()) : token.end();
      add(
          text.substring(token.start(), done),
          kinds.stream().filter(kind -> token.group(kind) != null).findFirst().orElseThrow(),
          lines);
    }
    add(text.substring(done), null, lines);
    return text.endsWith("\n") ? lines.subList(0, lines.size() - 1) : lines;
  }

  /** Oberon's comments nest. */
  private static int endOfComment(String text, int start) {
    int end = start;
    for (int depth = 1; depth > 0 && end < text.length(); ) {
      int change = text.startsWith("(*", end) ? 1 : text.startsWith("*)", end) ? -1 : 0;
      depth += change;
      end += change == 0 ? 1 : 2;
    }
    return end;
  }

  private static void add(String text, @Nullable String kind, List<List<Piece>> lines) {
    String[] parts = text.split("\n", -1);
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

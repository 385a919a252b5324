package puck.e2e;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.source.SourceFile;
import puck.source.Span;

/** Damages programs. Most changes keep the syntax, so that the later stages get their share. */
final class Mutations {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\(\\*.*?\\*\\)|\"[^\"\n]*\"|(?:'[^'\n]*')+|\\d+\\.\\d+(?:[EeD][-+]?\\d+)?|[\\p{L}\\w]+|:=|<=|>=|<>|\\.\\.|\\S");
  private static final Pattern PASCAL_TOKEN = Pattern.compile("\\{[^}]*}|" + TOKEN.pattern());
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "(-1)",
          "31",
          "32",
          "64",
          "255",
          "256",
          "65536",
          "2147483647",
          "(-2147483647-1)",
          "9223372036854775807",
          "0.0",
          "1.0E308",
          "0X",
          "\"\"",
          "\"ab\"",
          "'a'",
          "{}",
          "[]",
          "NIL",
          "TRUE",
          "MAX(INTEGER)",
          "MIN(LONGINT)",
          "maxint");
  private static final List<String> OPERATORS =
      List.of(
          "+", "-", "*", "/", "DIV", "MOD", "&", "OR", "=", "#", "<", ">=", "IN", "IS", "and",
          "<>");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)array|begin|case|const|do|else|elsif|end|for|function|if|import|module|of|pointer|procedure|program|record|repeat|return|then|to|type|until|var|while|with");

  private final Random random;

  Mutations(long seed) {
    this.random = new Random(seed);
  }

  /** Roughly the lexer's. */
  static List<Span> tokens(SourceFile file) {
    return (Stages.suffix(file).equals("pas") ? PASCAL_TOKEN : TOKEN)
        .matcher(file.text())
        .results()
        .filter(found -> !found.group().matches("(?s)\\(\\*.*|\\{.+"))
        .map(found -> new Span(file, found.start(), found.end()))
        .toList();
  }

  static SourceFile replace(Span span, String text) {
    SourceFile file = span.file();
    return new SourceFile(
        file.path(),
        file.name(),
        file.text().substring(0, span.start()) + text + file.text().substring(span.end()));
  }

  <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  SourceFile of(SourceFile file) {
    SourceFile changed = once(file);
    return random.nextInt(3) == 0 ? of(changed) : changed;
  }

  /** Overwrites a few bytes, often with those that make lengths and offsets extreme. */
  byte[] of(byte[] bytes) {
    byte[] changed = bytes.clone();
    for (int i = random.nextInt(3); i >= 0; i--) {
      changed[random.nextInt(changed.length)] =
          any(List.of(0, 1, 0x7F, 0x80, 0xFF, random.nextInt())).byteValue();
    }
    return changed;
  }

  private SourceFile once(SourceFile file) {
    List<Span> tokens = tokens(file);
    if (tokens.isEmpty()) {
      return file;
    }
    Span token = any(tokens);
    Span line =
        new Span(
            file,
            file.lineStart(token.line()),
            file.lineStart(token.line()) + file.line(token.line()).length());
    return switch (random.nextInt(16)) {
      case 0 -> replace(token, "");
      case 1 -> replace(token, any(tokens).text());
      case 2 ->
          replace(
              token.after(),
              Character.toString(random.nextInt(random.nextBoolean() ? 0x80 : 0x2100)));
      case 3 -> replace(line, "");
      case 4 -> replace(line.after(), "\n" + file.line(any(tokens).line()));
      case 5, 6 -> replace(like(tokens, OPERATORS::contains), any(OPERATORS));
      case 7, 8, 9 -> replace(like(tokens, text -> text.matches("[\\d'\"].*")), any(VALUES));
      case 10 -> replace(like(tokens, Mutations::isName), any(VALUES));
      case 11 ->
          replace(
              like(tokens, Mutations::isName).after(),
              any(
                  List.of(
                      "^",
                      "[0]",
                      "$",
                      "()",
                      "." + like(tokens, Mutations::isName).text(),
                      "(" + like(tokens, Mutations::isName).text() + ")")));
      default -> replace(like(tokens, Mutations::isName), like(tokens, Mutations::isName).text());
    };
  }

  private Span like(List<Span> tokens, Predicate<String> kind) {
    return Stream.generate(() -> any(tokens))
        .limit(100)
        .filter(token -> kind.test(token.text()))
        .findFirst()
        .orElse(tokens.get(0));
  }

  private static boolean isName(String text) {
    return Character.isLetter(text.charAt(0)) && !KEYWORD.matcher(text).matches();
  }
}

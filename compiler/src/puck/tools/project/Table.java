package puck.tools.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.SourceErrors;
import puck.source.SourceFile;
import puck.source.SourceReader;
import puck.source.Span;

/** A table of a TOML file, which throws {@link SourceErrors} when a value is not as expected. */
final class Table {
  private static final Pattern WORD = Pattern.compile("\"[^\"\n]*\"|'[^'\n]*'|[\\w-]+|.?");

  /** The library recurses for each bracket, and no sensible file has this many open. */
  private static final Pattern DEEP = Pattern.compile("(?:[\\[{][^\\]}\\[{]*+){64}");

  private final SourceFile file;
  private final TomlTable table;

  /** Its own key. */
  private final Setting name;

  private Table(SourceFile file, TomlTable table, Setting name) {
    this.file = file;
    this.table = table;
    this.name = name;
  }

  static Table read(Path path, Path shown, SourceReader reader) {
    SourceFile file;
    try {
      file = reader.read(path, shown.toString(), null);
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, shown, BuildFailure.reason(problem));
    }
    Matcher deep = DEEP.matcher(file.text());
    if (deep.find()) {
      throw new Setting("", new Span(file, deep.start(), deep.start() + 1))
          .error(ProjectMessage.TOML, "too many brackets are open here");
    }
    TomlParseResult result = Toml.parse(file.text());
    Table top = new Table(file, result, new Setting("", new Span(file, 0, 0)));
    if (result.hasErrors()) {
      String text = Objects.requireNonNullElse(result.errors().get(0).getMessage(), "Not TOML");
      throw new Setting("", top.span(result.errors().get(0).position()))
          .error(
              ProjectMessage.TOML,
              text.replaceFirst("^Unexpected", "unexpected").replaceFirst("^Invalid", "invalid"));
    }
    return top;
  }

  Setting name() {
    return name;
  }

  /** In the order of the text. */
  List<Setting> keys() {
    return table.keySet().stream()
        .map(this::key)
        .sorted(Comparator.comparingInt(key -> key.span().start()))
        .toList();
  }

  Table allowing(String... known) {
    for (Setting key : keys()) {
      if (!List.of(known).contains(key.text())) {
        throw new SourceErrors(
            List.of(
                Diagnostic.of(key.span(), ProjectMessage.UNKNOWN_KEY, key.text())
                    .suggest(key.text(), List.of(known))));
      }
    }
    return this;
  }

  Optional<Setting> string(String key) {
    return value(key, String.class, "a string in quotes")
        .map(text -> new Setting(text, afterEquals(key(key).span())));
  }

  Optional<Long> integer(String key) {
    return value(key, Long.class, "a number");
  }

  Optional<List<Setting>> strings(String key) {
    String expected = "a list of strings, such as [\"a\", \"b\"]";
    return value(key, TomlArray.class, expected)
        .map(
            array -> {
              List<Setting> all = new ArrayList<>();
              for (int i = 0; i < array.size(); i++) {
                Span span = span(array.inputPositionOf(i));
                if (!(array.get(i) instanceof String text)) {
                  throw new Setting("", span).error(ProjectMessage.WRONG_TYPE, key, expected);
                }
                all.add(new Setting(text, span));
              }
              return all;
            });
  }

  /** The tables within one. */
  List<Table> tables(String key) {
    return table(key).stream()
        .flatMap(
            outer -> outer.keys().stream().flatMap(inner -> outer.table(inner.text()).stream()))
        .toList();
  }

  private Optional<Table> table(String key) {
    return value(key, TomlTable.class, "a table, such as { key = \"value\" }")
        .map(inner -> new Table(file, inner, key(key)));
  }

  private <T> Optional<T> value(String key, Class<T> type, String expected) {
    Object value = table.get(List.of(key));
    if (value != null && !type.isInstance(value)) {
      throw key(key).error(ProjectMessage.WRONG_TYPE, key, expected);
    }
    return Optional.ofNullable(type.cast(value));
  }

  Setting key(String key) {
    return new Setting(key, span(table.inputPositionOf(List.of(key))));
  }

  private Span afterEquals(Span key) {
    Matcher equals =
        Pattern.compile("[ \t]*=").matcher(file.text()).region(key.end(), file.text().length());
    return equals.lookingAt() ? word(equals.end()) : key;
  }

  private Span span(@Nullable TomlPosition position) {
    int end = file.text().length();
    if (position == null) {
      return name.span();
    }
    if (position.line() > new Span(file, end, end).line()) {
      return new Span(file, end, end);
    }
    String line = file.line(position.line());
    int column = Math.min(position.column() - 1, line.codePointCount(0, line.length()));
    return word(file.lineStart(position.line()) + line.offsetByCodePoints(0, column));
  }

  /** The key or value that starts here, or after blanks. */
  private Span word(int from) {
    int start = from;
    while (start < file.text().length() && " \t".indexOf(file.text().charAt(start)) >= 0) {
      start++;
    }
    Matcher word = WORD.matcher(file.text()).region(start, file.text().length());
    return new Span(file, start, word.lookingAt() ? word.end() : start);
  }
}

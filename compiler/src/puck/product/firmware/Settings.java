package puck.product.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * The lines of a board file and of those that it starts from: {@code key = value} or {@code key
 * subject = value}, with comments after {@code #}.
 */
final class Settings {
  record Setting(Span key, @Nullable Span subject, Span value) {}

  private static final Pattern SETTING =
      Pattern.compile("\\s*([\\w-]+)(?:\\s+([\\p{L}\\p{N}_.]+))?\\s*=\\s*(\\S.*?)\\s*");
  private static final List<String> KEYS =
      List.of(
          "base",
          "cpu",
          "flash",
          "ram",
          "stack",
          "place",
          "modules",
          "console",
          "input",
          "trap",
          "interrupt",
          "linker-script",
          "boot",
          "emulator",
          "emulator-chip",
          "uf2-family",
          "uf2-board",
          "openocd",
          "probe-rs");
  private static final Set<String> WITH_SUBJECT = Set.of("interrupt", "place");

  private final Host host;
  private final Diagnostics diagnostics;
  private final List<SourceFile> files = new ArrayList<>();

  /** A file's own come before those of its base. */
  private final List<Setting> all = new ArrayList<>();

  Settings(Path name, Host host, Diagnostics diagnostics) {
    this.host = host;
    this.diagnostics = diagnostics;
    read(name);
  }

  List<SourceFile> files() {
    return List.copyOf(files);
  }

  Optional<Span> value(String key) {
    return values(key).stream().findFirst();
  }

  /** One from each file that has the key. */
  List<Span> values(String key) {
    return all.stream()
        .filter(setting -> setting.key.text().equals(key) && setting.subject == null)
        .map(Setting::value)
        .toList();
  }

  /** Those with a subject. Of two for one subject, the first counts. */
  List<Setting> each(String key) {
    return all.stream()
        .filter(setting -> setting.key.text().equals(key) && setting.subject != null)
        .toList();
  }

  static Span part(Span whole, Matcher parts, int group) {
    return new Span(
        whole.file(), whole.start() + parts.start(group), whole.start() + parts.end(group));
  }

  /** A path as the file that has it means it, and as messages show it. */
  static Path beside(Span value) {
    return Path.of(value.file().name()).resolveSibling(value.text().replace('\0', '?'));
  }

  private void read(Path name) {
    SourceFile file;
    try {
      file = SourceFile.read(host.directory().resolve(name).normalize(), name.toString());
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, BuildFailure.reason(problem));
    }
    files.add(file);
    Set<String> seen = new HashSet<>();
    Pattern.compile("(?m)^\\h*([^#\\s][^#\\r\\n]*)")
        .matcher(file.text())
        .results()
        .forEach(line -> readSetting(new Span(file, line.start(1), line.end(1)), seen));
    values("base").stream().filter(base -> base.file() == file).forEach(this::readBase);
  }

  /** A file called pico.board can start from the named board, since the name has no suffix. */
  private void readBase(Span value) {
    Path base =
        Files.isRegularFile(host.directory().resolve(beside(value)))
            ? beside(value)
            : Boards.named(value.text(), host).orElse(null);
    if (base == null) {
      List<String> names = Boards.names(host);
      diagnostics.report(
          Diagnostic.of(value, BoardMessage.NO_SUCH_BOARD, value.text(), String.join(", ", names))
              .suggest(value.text(), names));
    } else if (files.stream()
        .anyMatch(file -> file.path().equals(host.directory().resolve(base).normalize()))) {
      diagnostics.error(value, BoardMessage.BASE_CYCLE);
    } else {
      read(base);
    }
  }

  private void readSetting(Span line, Set<String> seen) {
    Matcher parts = SETTING.matcher(line.text());
    if (!parts.matches()
        || ((parts.group(2) != null) != WITH_SUBJECT.contains(parts.group(1))
            && !parts.group(1).equals("ram"))) {
      diagnostics.error(line, TargetMessage.NOT_A_SETTING);
      return;
    }
    Span key = part(line, parts, 1);
    Span subject = parts.group(2) == null ? null : part(line, parts, 2);
    String whole = subject == null ? key.text() : key.text() + " " + subject.text();
    if (!KEYS.contains(key.text())) {
      diagnostics.report(
          Diagnostic.of(key, TargetMessage.UNKNOWN_KEY, key.text(), String.join(", ", KEYS))
              .suggest(key.text(), KEYS));
    } else if (!seen.add(whole)) {
      diagnostics.error(subject == null ? key : subject, TargetMessage.SET_TWICE, whole);
    } else {
      all.add(new Setting(key, subject, part(line, parts, 3)));
    }
  }
}

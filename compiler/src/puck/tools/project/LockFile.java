package puck.tools.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tomlj.Toml;
import puck.diagnostic.ProjectMessage;
import puck.host.WholeFile;
import puck.source.SourceReader;

/** puck.lock: the commit of each dependency from git, at any depth. */
final class LockFile {
  static final String COMMIT = "[0-9a-f]{40}|[0-9a-f]{64}";

  private static final long VERSION = 1;

  /** A commit holds for as long as the same is asked for. */
  private record Pin(String git, String rev, String commit) {}

  private final Path path;
  private final Path shown;
  private final Map<String, Pin> found = new TreeMap<>();
  private final Map<String, Pin> used = new TreeMap<>();

  LockFile(Manifest project, SourceReader reader) {
    path = project.folder().resolve("puck.lock");
    shown = project.shown(path);
    if (Files.exists(path)) {
      Table table = Table.read(path, shown, reader);
      if (table.integer("version").orElse(VERSION) > VERSION) {
        throw table.key("version").error(ProjectMessage.LOCK_VERSION);
      }
      table.allowing("version", "dependencies").tables("dependencies").forEach(this::read);
    }
  }

  private void read(Table entry) {
    Setting commit =
        entry
            .allowing("git", "rev", "commit")
            .string("commit")
            .orElse(new Setting("", entry.name().span()));
    if (!commit.text().matches(COMMIT)) {
      throw commit.error(ProjectMessage.BAD_COMMIT);
    }
    found.put(
        entry.name().text(),
        new Pin(
            entry.string("git").map(Setting::text).orElse(""),
            entry.string("rev").map(Setting::text).orElse("HEAD"),
            commit.text()));
  }

  Optional<String> commit(Dependency dependency) {
    return Optional.ofNullable(found.get(dependency.name().text()))
        .filter(pin -> pin.equals(pin(dependency, pin.commit)))
        .map(Pin::commit);
  }

  void keep(Dependency dependency, String commit) {
    used.put(dependency.name().text(), pin(dependency, commit));
  }

  boolean has(String name) {
    return used.containsKey(name);
  }

  /** Writes what has been kept, if that is news. */
  void save() {
    if (used.equals(found)) {
      return;
    }
    StringBuilder text =
        new StringBuilder(
            "# Written by Puck. Keep it under version control.\nversion = " + VERSION + "\n");
    used.forEach(
        (name, pin) ->
            text.append(
                "\n[dependencies.\"%s\"]\ngit = \"%s\"\nrev = \"%s\"\ncommit = \"%s\"\n"
                    .formatted(name, Toml.tomlEscape(pin.git), pin.rev, pin.commit)));
    WholeFile.write(path, shown, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static Pin pin(Dependency dependency, String commit) {
    return new Pin(dependency.source().text(), dependency.revision(), commit);
  }
}

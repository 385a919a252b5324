package puck.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.tomlj.Toml;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.program.Language;
import puck.program.SourceFolders;
import puck.source.SourceFile;

/** Writes the files of templates/tools/init.stg. It replaces none. */
public final class NewProject {
  private final STGroup templates =
      new STGroupFile(
          Objects.requireNonNull(NewProject.class.getResource("/templates/tools/init.stg")),
          "UTF-8",
          '$',
          '$');
  private final Path shown;
  private final Path folder;
  private final Language language;
  private final String name;
  private final String module;

  public NewProject(Path folder, Language language, Host host) {
    this.shown = folder;
    this.folder = host.directory().resolve(folder).normalize();
    this.language = language;
    this.name = String.valueOf(this.folder.getFileName());
    if (this.folder.getFileName() == null || !name.matches("[A-Za-z][\\w.-]*")) {
      throw BuildFailure.usage(ProjectMessage.INIT_NAME, name);
    }
    String joined =
        Stream.of(name.split("[._-]+", -1))
            .filter(part -> !part.isEmpty())
            .map(part -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1))
            .collect(Collectors.joining());
    this.module = isTaken(joined, host) ? joined + "App" : joined;
  }

  public Path folder() {
    return folder;
  }

  public String name() {
    return name;
  }

  public void write(List<String> flags) {
    String suffix = "." + language.usualSuffix();
    String family = language == Language.PASCAL ? "pascal" : "oberon";
    // The executable lies beside these folders.
    String program = name.matches("src|test|doc") ? name + "-app" : name;
    String main = "src/" + module + suffix;
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        Manifest.FILE,
        templates
                .getInstanceOf("manifest")
                .add("name", program)
                .add("main", main)
                .add("flags", flags.stream().map(Toml::tomlEscape).toList())
                .render(Locale.ROOT)
            + "\n");
    files.put(main, source(family + "Main"));
    files.put("src/" + module + "Sums" + suffix, source(family + "Sums"));
    files.put("test/" + module + "Test" + suffix, source(family + "Test"));
    for (String file : files.keySet()) {
      if (exists(file)) {
        throw BuildFailure.usage(ProjectMessage.INIT_EXISTS, shown.resolve(file).normalize());
      }
    }
    if (!exists(".gitignore")) {
      files.put(".gitignore", "/" + program + "\n/doc/\n");
    }
    files.forEach(this::create);
  }

  private boolean exists(String file) {
    return Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS);
  }

  private void create(String file, String text) {
    Path path = folder.resolve(file);
    try {
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_WRITE, shown.resolve(file), BuildFailure.reason(problem));
    }
  }

  private String source(String template) {
    return templates.getInstanceOf(template).add("name", module).render(Locale.ROOT) + "\n";
  }

  /** By the language, by a module of the library or of a board, or by the rule for tests. */
  private boolean isTaken(String word, Host host) {
    SourceFile text = new SourceFile(folder, name, word);
    return word.matches("(?i).*test|integer|output|writeln")
        || word.equals(word.toUpperCase(Locale.ROOT))
        || PascalTokens.lexemes(text).get(0).kind() == Lexeme.Kind.KEYWORD
        || Stream.of(host.library(), host.home().resolve("boards"))
            .flatMap(root -> SourceFolders.expand(root, host).stream())
            .anyMatch(file -> Language.stem(file).equals(word));
  }
}

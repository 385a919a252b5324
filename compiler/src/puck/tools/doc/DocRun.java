package puck.tools.doc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.host.WholeFile;
import puck.pascal.syntax.ExportText;
import puck.pipeline.Compilation;
import puck.program.Language;
import puck.program.OberonModule;
import puck.program.Program;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.tools.project.Selection;
import puck.tools.test.TestRun;

/** One run of {@code puck doc}. */
public final class DocRun {
  private static final List<String> GROUPS = List.of("Modules", "Dependencies", "Library");
  private static final int MARK_WITHIN = 100;

  private final Selection selection;
  private final Host host;
  private final List<Path> files;
  private final Set<Path> own;
  private final Map<String, Interface> modules = new HashMap<>();

  public DocRun(Selection selection, Host host) {
    this.selection = selection;
    this.host = host;
    this.files =
        selection.files().stream()
            .filter(
                file -> !selection.hasFolders() || !TestRun.isTestName(Language.stem(file), file))
            .toList();
    this.own =
        files.stream()
            .map(file -> host.directory().resolve(file).normalize())
            .collect(Collectors.toSet());
  }

  /** Replaces the pages of an earlier run, and nothing else. Throws {@link SourceErrors}. */
  public void write(Path name) {
    List<Diagnostic> found = selection.check(files, this::collect);
    if (found.stream().anyMatch(Diagnostic::isError)) {
      throw new SourceErrors(found);
    }
    if (modules.isEmpty()) {
      throw BuildFailure.usage(ToolMessage.NOTHING_TO_DOCUMENT);
    }
    Map<String, Interface> sorted = new LinkedHashMap<>();
    modules.values().stream()
        .sorted(
            Comparator.<Interface>comparingInt(module -> GROUPS.indexOf(module.group))
                .thenComparing(module -> module.name))
        .forEach(module -> sorted.put(module.name, module));
    String title =
        selection.project().map(project -> project.manifest().name()).orElse("Interfaces");
    Map<String, String> pages = new Site(title, sorted).files();
    Path folder = host.directory().resolve(name);
    try {
      for (String page : pages.keySet()) {
        if (Files.exists(folder.resolve(page), LinkOption.NOFOLLOW_LINKS)
            && !isGenerated(folder.resolve(page))) {
          throw BuildFailure.usage(ToolMessage.NOT_A_PAGE, name.resolve(page));
        }
      }
      Files.createDirectories(folder);
      pages.forEach(
          (page, text) ->
              WholeFile.write(
                  folder.resolve(page), name.resolve(page), text.getBytes(StandardCharsets.UTF_8)));
      removeStale(folder, pages.keySet());
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_WRITE, name, BuildFailure.reason(problem));
    }
  }

  private static void removeStale(Path folder, Set<String> current) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.toList()) {
        String page = String.valueOf(file.getFileName());
        if (page.endsWith(".html") && !current.contains(page) && isGenerated(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private static boolean isGenerated(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MARK_WITHIN), StandardCharsets.ISO_8859_1)
          .contains(Site.MARK);
    }
  }

  /** Of the library, only the modules whose types an interface has get a page. */
  private void collect(Compilation compilation) {
    Program program = compilation.program();
    List<OberonModule> all = program.frontend().oberonModules();
    if (all.isEmpty()) {
      program.units().stream()
          .map(Unit::file)
          .filter(file -> !group(file).equals(GROUPS.get(2)))
          .forEach(
              file ->
                  ExportText.of(file).forEach(text -> add(new Interface(text, true, group(file)))));
    }
    Deque<OberonModule> waiting =
        all.stream()
            .filter(module -> !group(module.unit().file()).equals(GROUPS.get(2)))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      OberonModule next = waiting.remove();
      if (!modules.containsKey(next.unit().name())) {
        Interface described = new Interface(next.definition(all), false, group(next.unit().file()));
        add(described);
        all.stream()
            .filter(other -> described.imports.contains(other.unit().name()))
            .forEach(waiting::add);
      }
    }
  }

  private void add(Interface module) {
    modules.putIfAbsent(module.name, module);
  }

  private String group(SourceFile file) {
    boolean isPucks =
        Stream.of(host.library(), host.home().resolve("boards")).anyMatch(file.path()::startsWith);
    return GROUPS.get(own.contains(file.path()) ? 0 : isPucks ? 2 : 1);
  }
}

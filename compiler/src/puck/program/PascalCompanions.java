package puck.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.host.Host;
import puck.parsing.Lexeme;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Name;
import puck.pascal.syntax.PascalSyntax;
import puck.pascal.syntax.PascalTokens;
import puck.source.SourceFile;
import puck.source.SourceReader;

/**
 * Stands in for the command line, in an editor or a project: finds the file that includes a Pascal
 * file, and the modules beside it or under -I that export what it imports.
 */
public record PascalCompanions(Host host, SourceOptions options, SourceReader reader) {
  private static final Pattern UNIT = Pattern.compile("(?im)^\\s*(program|module)\\s+\\w+\\s*[(;]");
  private static final Pattern EXPORT = Pattern.compile("(?i)\\b(export|include)\\b");

  /** Whether it has a program or a module, and is not only for others to include. */
  public static boolean isUnit(SourceFile file) {
    return heading(file).size() == 2;
  }

  /** In lower case; empty unless the file starts with a module. */
  public static List<String> moduleNames(SourceFile file) {
    List<String> heading = heading(file);
    return heading.indexOf("module") == 0 ? heading.subList(1, 2) : List.of();
  }

  private static List<String> heading(SourceFile file) {
    List<String> words =
        PascalTokens.lexemes(file).stream()
            .filter(lexeme -> lexeme.kind() != Lexeme.Kind.COMMENT)
            .limit(2)
            .map(lexeme -> Name.key(lexeme.text()))
            .toList();
    return words.size() == 2 && words.get(0).matches("program|module") ? words : List.of();
  }

  /**
   * The files to check, each after those that it imports from; the given one or its includer last.
   */
  public List<SourceFile> around(SourceFile file) {
    SourceFile main = UNIT.matcher(file.text()).find() ? file : includer(file).orElse(file);
    Map<String, SourceFile> exporters = new HashMap<>();
    if (!names(parse(main), false).isEmpty()) {
      for (SourceFile other :
          neighbours(main).filter(each -> EXPORT.matcher(each.text()).find()).toList()) {
        List<Declaration.Source> units = parse(other);
        if (units.stream().noneMatch(Declaration.Source::isProgram)) {
          names(units, true).forEach(name -> exporters.putIfAbsent(name, other));
        }
      }
    }
    List<SourceFile> files = new ArrayList<>();
    collect(main, exporters, new HashSet<>(), files);
    return files;
  }

  private void collect(
      SourceFile file,
      Map<String, SourceFile> exporters,
      Set<SourceFile> seen,
      List<SourceFile> files) {
    if (seen.add(file)) {
      List<Declaration.Source> units = parse(file);
      exporters.keySet().removeAll(names(units, true));
      for (String name : new TreeSet<>(names(units, false))) {
        Optional.ofNullable(exporters.get(name))
            .ifPresent(other -> collect(other, exporters, seen, files));
      }
      files.add(file);
    }
  }

  private Optional<SourceFile> includer(SourceFile part) {
    Pattern inclusion =
        Pattern.compile(
            "(?i:include)\\s*'([^'\n]*/)?"
                + Pattern.quote(String.valueOf(part.path().getFileName()))
                + "'");
    return neighbours(part)
        .filter(file -> UNIT.matcher(file.text()).find() && inclusion.matcher(file.text()).find())
        .findFirst();
  }

  /** Only a test gets the library's comparisons, whose names others may use for their own ends. */
  private Stream<SourceFile> neighbours(SourceFile file) {
    boolean isTest = Language.stem(file.path()).matches("(?i).+test");
    return Stream.of(
            List.of(ModuleSearch.folderOf(file.path())),
            options.includes(),
            isTest ? List.of(host.library().resolve(Language.PASCAL.flag())) : List.<Path>of())
        .flatMap(List::stream)
        .map(folder -> host.directory().resolve(folder).normalize())
        .distinct()
        .flatMap(folder -> filesIn(folder).stream())
        .filter(
            path ->
                !path.equals(file.path())
                    && Language.bySuffix(path).equals(Optional.of(Language.PASCAL)))
        .flatMap(this::read);
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private Stream<SourceFile> read(Path path) {
    try {
      return Stream.of(reader.read(path, path.toString(), options.at(path).codePage()));
    } catch (IOException unreadable) {
      return Stream.of();
    }
  }

  private List<Declaration.Source> parse(SourceFile file) {
    return PascalSyntax.salvage(file, reader).orElse(List.of());
  }

  /** The keys of what the units export, or else of what they import. */
  private static Set<String> names(List<Declaration.Source> units, boolean exported) {
    return units.stream()
        .flatMap(unit -> unit.block().declarations().stream())
        .flatMap(declaration -> crossing(declaration, exported))
        .flatMap(PascalCompanions::names)
        .map(Name::key)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Stream<Declaration> crossing(Declaration declaration, boolean exported) {
    if (declaration instanceof Declaration.Section section && section.exports() == exported) {
      return section.declarations().stream();
    }
    boolean external =
        declaration instanceof Declaration.Procedure procedure
            && procedure.inC() == null
            && procedure.directive() != null
            && procedure.directive().key().equals("external");
    return external && !exported ? Stream.of(declaration) : Stream.of();
  }

  private static Stream<Name> names(Declaration declaration) {
    if (declaration instanceof Declaration.Constant constant) {
      return Stream.of(constant.name());
    }
    if (declaration instanceof Declaration.TypeDefinition type) {
      return Stream.of(type.name());
    }
    if (declaration instanceof Declaration.Procedure procedure) {
      return Stream.of(procedure.heading().name());
    }
    return declaration instanceof Declaration.Variables variables
        ? variables.names().stream()
        : Stream.of();
  }
}

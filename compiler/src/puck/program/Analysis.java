package puck.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TooManyErrors;
import puck.host.Host;
import puck.index.NameIndex;
import puck.oberon.syntax.ModuleParser;
import puck.pascal.syntax.PascalSyntax;
import puck.source.SourceFile;
import puck.source.SourceReader;

/**
 * What an editor needs to know about one file and those that it depends on.
 *
 * @param diagnostics those of {@code puck check}
 * @param broken the files with syntax errors, of which the index has what could be salvaged
 */
public record Analysis(List<Diagnostic> diagnostics, NameIndex index, Set<Path> broken) {
  public static Analysis of(
      SourceFile file, Language language, Host host, SourceOptions options, SourceReader reader) {
    SourceOptions own = options.readingAs(language, options.level());
    List<SourceFile> files =
        language == Language.PASCAL
            ? new PascalCompanions(host, options, reader).around(file)
            : List.of(file);
    Diagnostics errors = new Diagnostics();
    NameIndex index = NameIndex.full();
    Frontend frontend = Frontend.of(language, host, own, errors, new Survey(reader, index, false));
    check(frontend, files);
    if (!frontend.brokenFiles().isEmpty()) {
      index = NameIndex.full();
      check(
          Frontend.of(language, host, own, new Diagnostics(), new Survey(reader, index, true)),
          files);
    }
    return new Analysis(
        errors.isEmpty() ? frontend.warnings() : errors.all(), index, frontend.brokenFiles());
  }

  public static Set<String> reservedWords(Language language) {
    return language == Language.PASCAL
        ? PascalSyntax.reservedWords()
        : ModuleParser.reservedWords(OberonSources.dialect(language));
  }

  private static void check(Frontend frontend, List<SourceFile> files) {
    try {
      frontend.check(files);
    } catch (TooManyErrors enough) {
      // The errors and names so far are all that such a text yields.
    }
  }
}

package puck.program;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Level;
import puck.target.Target;

/**
 * How to find and read a program.
 *
 * @param language for the named files, and for imported files of the same suffix; null to go by
 *     suffix
 * @param level how much more than the reports the sources may use, apart from the library
 * @param checkVariants not an option of the code alone, since it changes the layout of records
 * @param codePage of the files that are not Unicode; null for Windows-1252
 */
public record SourceOptions(
    @Nullable Language language,
    Level level,
    List<Path> includes,
    boolean classicSizes,
    boolean packFiles,
    boolean checkVariants,
    Target target,
    @Nullable Charset codePage) {
  /** The same for another reading of the named files. */
  SourceOptions readingAs(Language newLanguage, Level newLevel) {
    return new SourceOptions(
        newLanguage, newLevel, includes, classicSizes, packFiles, checkVariants, target, codePage);
  }

  SourceOptions withSizes(boolean classic) {
    return new SourceOptions(
        language, level, includes, classic, packFiles, checkVariants, target, codePage);
  }
}

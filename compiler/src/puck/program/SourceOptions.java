package puck.program;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
 * @param folders where other rules hold; of two for one folder, the later wins
 */
public record SourceOptions(
    @Nullable Language language,
    Level level,
    List<Path> includes,
    boolean classicSizes,
    boolean packFiles,
    boolean checkVariants,
    Target target,
    @Nullable Charset codePage,
    List<FolderOptions> folders) {
  /** The same for another reading of the named files. */
  SourceOptions readingAs(@Nullable Language newLanguage, Level newLevel) {
    return new SourceOptions(
        newLanguage,
        newLevel,
        includes,
        classicSizes,
        packFiles,
        checkVariants,
        target,
        codePage,
        folders);
  }

  SourceOptions withSizes(boolean classic) {
    return new SourceOptions(
        language, level, includes, classic, packFiles, checkVariants, target, codePage, folders);
  }

  public SourceOptions with(List<Path> moreIncludes, List<FolderOptions> moreFolders) {
    return new SourceOptions(
        language,
        level,
        Stream.concat(includes.stream(), moreIncludes.stream()).distinct().toList(),
        classicSizes,
        packFiles,
        checkVariants,
        target,
        codePage,
        Stream.concat(folders.stream(), moreFolders.stream()).toList());
  }

  /** What holds for one file, given by its absolute path. */
  public Reading at(Path file) {
    Reading given = new Reading(null, level, classicSizes, codePage, false);
    Reading reading = given;
    for (FolderOptions folder :
        folders.stream()
            .filter(each -> file.startsWith(each.folder()))
            .sorted(Comparator.comparingInt(each -> each.folder().getNameCount()))
            .toList()) {
      // A project, such as an example, may lie within the folder of its dependency.
      reading = (folder.role() == FolderOptions.Role.PROJECT ? given : reading).within(folder);
    }
    boolean isAmbiguous = Language.bySuffix(file).orElse(Language.OBERON_2) == Language.OBERON_2;
    return isAmbiguous && reading.language != Language.PASCAL
        ? reading
        : new Reading(
            null, reading.level, reading.classicSizes, reading.codePage, reading.inDependency);
  }

  /**
   * How one file is read.
   *
   * @param language null unless its folder decides
   */
  public record Reading(
      @Nullable Language language,
      Level level,
      boolean classicSizes,
      @Nullable Charset codePage,
      boolean inDependency) {
    private Reading within(FolderOptions folder) {
      Reading outer =
          folder.role() == FolderOptions.Role.DEPENDENCY
              ? new Reading(Language.OBERON_2, Level.DEFAULT, false, null, true)
              : this;
      return new Reading(
          folder.language() == null ? outer.language : folder.language(),
          Objects.requireNonNullElse(folder.level(), outer.level),
          Objects.requireNonNullElse(folder.classicSizes(), outer.classicSizes),
          folder.codePage() == null ? outer.codePage : folder.codePage(),
          outer.inDependency);
    }
  }
}

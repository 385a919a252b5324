package puck.tools.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.ProjectMessage;
import puck.program.FolderOptions;
import puck.program.Language;
import puck.source.Level;

/** Of a list of flags, those that belong to the source files and go wherever they are used. */
final class ReadingFlags {
  private @Nullable Language language;
  private @Nullable Level level;
  private @Nullable Boolean classicSizes;
  private @Nullable Charset codePage;
  private final List<String> libraries = new ArrayList<>();
  private final List<Setting> others = new ArrayList<>();

  /** Later flags win. */
  ReadingFlags(List<Setting> flags) {
    for (Iterator<Setting> rest = flags.iterator(); rest.hasNext(); ) {
      Setting flag = rest.next();
      switch (flag.text().split("=", 2)[0]) {
        case "--permissive" -> level = Level.PERMISSIVE;
        case "--strict" -> level = Level.STRICT;
        case "--lang" -> {
          Setting name = value(flag, rest);
          language =
              Language.named(name.text())
                  .orElseThrow(
                      () ->
                          name.error(
                              ProjectMessage.FLAG_VALUE,
                              "--lang",
                              "cp, oberon2, oberon07 or pascal"));
        }
        case "--sizes" -> {
          Setting model = value(flag, rest);
          if (!model.text().matches("wide|classic")) {
            throw model.error(ProjectMessage.FLAG_VALUE, "--sizes", "wide or classic");
          }
          classicSizes = model.text().equals("classic");
        }
        case "--encoding" -> codePage = charset(value(flag, rest));
        case "-l" -> libraries.add(value(flag, rest).text());
        default -> {
          if (flag.text().startsWith("-l")) {
            libraries.add(flag.text().substring(2));
          } else {
            others.add(flag);
          }
        }
      }
    }
  }

  /** For a list that may have no other flags. */
  static FolderOptions ofFolder(Path folder, List<Setting> flags) {
    ReadingFlags reading = new ReadingFlags(flags);
    Optional<Setting> other =
        flags.stream()
            .filter(flag -> reading.others.contains(flag) || flag.text().startsWith("-l"))
            .findFirst();
    if (other.isPresent()) {
      throw other.get().error(ProjectMessage.NOT_FOR_FOLDER);
    }
    return reading.at(folder, FolderOptions.Role.PART);
  }

  FolderOptions at(Path folder, FolderOptions.Role role) {
    return new FolderOptions(folder, language, level, classicSizes, codePage, role);
  }

  @Nullable Language language() {
    return language;
  }

  List<String> libraries() {
    return libraries;
  }

  private static Setting value(Setting flag, Iterator<Setting> rest) {
    int equals = flag.text().indexOf('=');
    if (equals >= 0) {
      return new Setting(flag.text().substring(equals + 1), flag.span());
    }
    if (!rest.hasNext()) {
      throw flag.error(ProjectMessage.FLAG_VALUE, flag.text(), "a value after it");
    }
    return rest.next();
  }

  private static Charset charset(Setting name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException unknown) {
      throw name.error(
          ProjectMessage.FLAG_VALUE, "--encoding", "the name of an encoding, such as koi8-r");
    }
  }
}

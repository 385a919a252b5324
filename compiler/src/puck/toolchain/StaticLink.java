package puck.toolchain;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.CMessage;
import puck.host.BuildFailure;

/** Links a program for Linux that needs no other file, or says why it cannot. */
final class StaticLink {
  private static final Pattern SHARED =
      Pattern.compile("attempted static link of dynamic object (.*)");
  private static final Pattern MISSING = Pattern.compile("unable to find library -l(.*)");

  private StaticLink() {}

  /** Takes those of an ordinary link. */
  static List<String> arguments(List<String> usual, Toolchain toolchain) {
    return Stream.of(List.of("-static"), LetterTables.objects(toolchain), usual)
        .flatMap(List::stream)
        .toList();
  }

  static Path explaining(Toolchain toolchain, List<String> arguments, Supplier<Path> link) {
    try {
      return link.get();
    } catch (BuildFailure failure) {
      String output = String.valueOf(failure.getMessage());
      Optional<String> shared =
          Stream.concat(
                  SHARED.matcher(output).results().map(found -> found.group(1)),
                  MISSING
                      .matcher(output)
                      .results()
                      .map(found -> "lib" + found.group(1) + ".so")
                      .filter(file -> exists(file, arguments, toolchain)))
              .findFirst();
      throw shared.map(file -> BuildFailure.program(CMessage.ONLY_SHARED, file)).orElse(failure);
    }
  }

  private static boolean exists(String file, List<String> arguments, Toolchain toolchain) {
    return toolchain.library(file).isPresent()
        || arguments.stream()
            .filter(word -> word.startsWith("-L"))
            .anyMatch(word -> new File(word.substring(2), file).exists());
  }
}

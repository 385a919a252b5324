package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Keeps the manual true. Each page is followed in a folder that looks like the repository's root:
 *
 * <ul>
 *   <li>A block that holds a whole module or program is saved under that name, with the block's
 *       language as its suffix. If no command names the file, it must pass {@code puck check}.
 *   <li>The commands in a block marked "console" must print what follows them.
 *   <li>Any other line that runs Puck on a file in examples or tests must succeed.
 * </ul>
 */
class ManualTest {
  private static final Map<String, String> SUFFIXES = Map.of("oberon", "cp", "pascal", "pas");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```");
  private static final Pattern EXAMPLE = Pattern.compile("(?m)^ *puck .*\\b(?:examples|tests)/.*");
  private static final Pattern UNIT = Pattern.compile("(?i)\\A(?:module|program) (\\w+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#]+)");

  @TestFactory
  Stream<DynamicTest> programsAndCommandsWorkAsShown() throws IOException {
    assertThat(pages()).contains(Puck.PROJECT.resolve("docs/tour.md"));
    return pages().stream()
        .map(page -> dynamicTest(page.toString(), () -> follow(Files.readString(page))));
  }

  @Test
  void linksLeadToFiles() throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
          .results()
          .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
    }
    assertThat(targets).isNotEmpty().allSatisfy(target -> assertThat(target).exists());
  }

  private static void follow(String page) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      for (String name : List.of("README.md", "examples", "tests")) {
        Files.createSymbolicLink(scratch.path().resolve(name), Puck.PROJECT.resolve(name));
      }
      Puck puck =
          new Puck(scratch.path())
              .with("PATH", Puck.LAUNCHER.getParent() + File.pathSeparator + System.getenv("PATH"));
      for (MatchResult block : BLOCK.matcher(page).results().toList()) {
        String language = block.group(1);
        Matcher unit = UNIT.matcher(block.group(2));
        if (language.equals("console")) {
          replay(block.group(2), puck);
        } else if (unit.find()) {
          String file = unit.group(1) + "." + SUFFIXES.getOrDefault(language, language);
          puck.write(file, block.group(2));
          if (page.lines().noneMatch(line -> line.startsWith("$ ") && line.contains(file))) {
            assertThat(puck.compile("check", file)).isEqualTo(new Puck.Outcome(0, "", ""));
          }
        }
      }
      for (MatchResult command : EXAMPLE.matcher(page).results().toList()) {
        Puck.Outcome outcome = puck.execute("sh", "-c", command.group());
        assertThat(outcome.status()).as("%s%n%s", command.group(), outcome.err()).isZero();
      }
    }
  }

  private static void replay(String dialogue, Puck puck) throws IOException, InterruptedException {
    for (MatchResult command : COMMAND.matcher(dialogue).results().toList()) {
      String printed = puck.execute("sh", "-c", "{ " + command.group(1) + "\n} 2>&1").out();
      assertThat(new String(printed.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
          .as(command.group(1))
          .isEqualTo(command.group(2));
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Puck.PROJECT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Puck.PROJECT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .sorted()
          .toList();
    }
  }
}

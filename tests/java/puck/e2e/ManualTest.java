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
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Keeps the manual true. On each page, a block marked with a language's suffix is saved under the
 * name of its module, and the commands in a block marked "console" must print what follows them.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```");
  private static final Pattern UNIT = Pattern.compile("(?i)\\A(?:module|program) (\\w+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#]+)");

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      if (text.contains("```console")) {
        tests.add(dynamicTest(page.toString(), () -> follow(text)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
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
      Puck puck =
          new Puck(scratch.path())
              .with("PATH", Puck.LAUNCHER.getParent() + File.pathSeparator + System.getenv("PATH"));
      for (MatchResult block : BLOCK.matcher(page).results().toList()) {
        Matcher unit = UNIT.matcher(block.group(2));
        if (unit.find()) {
          puck.write(unit.group(1) + "." + block.group(1), block.group(2));
        }
        for (MatchResult command :
            block.group(1).equals("console")
                ? COMMAND.matcher(block.group(2)).results().toList()
                : List.<MatchResult>of()) {
          String printed = puck.execute("sh", "-c", "{ " + command.group(1) + "\n} 2>&1").out();
          assertThat(
                  new String(printed.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
              .as(command.group(1))
              .isEqualTo(command.group(2));
        }
      }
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

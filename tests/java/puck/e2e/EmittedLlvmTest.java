package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .ll is valid, can be linked by hand, and reads as docs/reading-the-ir.md says. */
class EmittedLlvmTest {
  @TempDir Path folder;

  /**
   * One run of clang reads them all. It drops faulty debug information with a warning, so it must
   * stay silent.
   */
  @Test
  void everyCasePassesTheVerifier() throws IOException, InterruptedException {
    List<LanguageCase> cases = new ArrayList<>(LanguageCase.under(Puck.PROJECT.resolve("tests")));
    cases.addAll(LanguageCase.under(Puck.PROJECT.resolve("examples")));
    cases.removeIf(LanguageCase::isRejected);
    List<String> command =
        new ArrayList<>(
            List.of(
                linkCommand().split(" ", -1)[0],
                "-cc1",
                "-emit-llvm-bc",
                "-disable-llvm-passes",
                "-Wno-override-module"));
    for (LanguageCase found : cases) {
      Path file = folder.resolve(found.name().replace('/', '-') + ".ll");
      found.emit(List.of("-g", "-o", file.toString()));
      command.add(file.toString());
    }
    assertThat(cases).hasSizeGreaterThan(100);
    assertThat(new Puck(folder).execute(command, new byte[0]))
        .isEqualTo(new Puck.Outcome(0, "", ""));
  }

  @Test
  void printedCommandLinksByHand() throws IOException, InterruptedException {
    Puck elsewhere = new Puck(Files.createDirectory(folder.resolve("elsewhere")));
    assertThat(elsewhere.execute("sh", "-c", linkCommand() + " && ./program"))
        .isEqualTo(
            new Puck.Outcome(0, Files.readString(Puck.PROJECT.resolve("examples/Hello.out")), ""));
  }

  @Test
  void excerptsInTheManualAreTrue() throws IOException {
    String manual = Files.readString(Puck.PROJECT.resolve("docs/reading-the-ir.md"));
    Puck puck = new Puck(folder);
    puck.write("Figures.cp", blocks(manual, "oberon").get(0));
    assertThat(puck.compile("emit", "--target", "x86_64-linux", "Figures.cp").out())
        .contains(blocks(manual, "llvm"));
    assertThat(puck.compile("emit", "--target", "x86_64-linux", "--ir", "Figures.cp").out())
        .contains(blocks(manual, "puck-ir"));
  }

  private static List<String> blocks(String manual, String language) {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(manual)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  private String linkCommand() {
    Puck.Outcome build =
        new Puck(folder)
            .compile("build", "-v", Puck.PROJECT.resolve("examples/Hello.cp").toString());
    assertThat(build.status()).as(build.err()).isZero();
    return build
        .err()
        .lines()
        .filter(line -> line.contains("program.ll"))
        .findFirst()
        .orElseThrow();
  }
}

package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import puck.cli.Main;
import puck.host.Host;

/** The commands, their exit statuses, and what they leave in the user's folder. */
class CommandLineTest {
  private static final String GREETING =
      """
      MODULE Greet; IMPORT Args, Out;
        VAR name: ARRAY 32 OF CHAR;
      BEGIN Args.Get(1, name); Out.String("Hello, " + name); Args.Exit(Args.Count())
      END Greet.
      """;
  private static final String COMMANDS =
      """
      MODULE Tool; IMPORT Out;
        PROCEDURE First*; BEGIN Out.String("first") END First;
        PROCEDURE Second*; BEGIN Out.String("second") END Second;
        PROCEDURE Takes* (n: INTEGER); END Takes;
        PROCEDURE Hidden; END Hidden;
      CLOSE Out.String(", closed")
      END Tool.
      """;

  private Path folder;
  private Puck puck;

  @BeforeEach
  void writeSources(@TempDir Path temporary) throws IOException {
    folder = temporary;
    puck = new Puck(folder);
    puck.write("Greet.cp", GREETING);
    puck.write("Tool.cp", COMMANDS);
    puck.write("Bad.cp", "MODULE Bad;\n  VAR count: INTEGER;\nBEGIN cuont := 1\nEND Bad.\n");
  }

  @Test
  void runPassesArgumentsAndExitsAsTheProgramDoes() throws Exception {
    assertThat(puck.launch("run", "Greet.cp", "--", "wide world", "-O0", "--"))
        .isEqualTo(new Puck.Outcome(3, "Hello, wide world", ""));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Greet.cp", "Tool.cp", "Bad.cp");
  }

  @Test
  void buildNamesTheExecutableAfterTheFileAndItNeedsNoEnvironment() throws Exception {
    assertThat(puck.compile("build", "Greet.cp")).isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(puck.execute("env", "-i", "./Greet", "you"))
        .isEqualTo(new Puck.Outcome(1, "Hello, you", ""));
  }

  @Test
  void checkNeedsNoClang() {
    assertThat(puck.with("PUCK_CLANG", "./none").compile("check", "Greet.cp"))
        .isEqualTo(new Puck.Outcome(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "build", "run", "emit"})
  void anErrorShowsItsLineAndMakesNothing(String command) {
    assertThat(puck.compile(command, "Bad.cp"))
        .isEqualTo(
            new Puck.Outcome(
                1,
                "",
                """
        Bad.cp:3:7: error: cuont is not declared
            3 | BEGIN cuont := 1
              |       ^~~~~
          hint: did you mean count?
        """));
    assertThat(folder.resolve("Bad")).doesNotExist();
  }

  @Test
  void emitPrintsEachStage() {
    String llvm = puck.compile("emit", "Tool.cp").out();
    assertThat(llvm).containsPattern("define .*@Tool.First\\(").contains("Out.String(\"first\")");
    assertThat(puck.compile("emit", "--ir", "Tool.cp").out())
        .contains("Tool.First")
        .doesNotContain("define ");
    assertThat(puck.compile("emit", "--optimized", "Tool.cp").out())
        .containsPattern("@Tool.First\\(\\) local_unnamed_addr");
    assertThat(puck.compile("emit", "Tool.cp", "-o", "tool.ll").out()).isEmpty();
    assertThat(folder.resolve("tool.ll")).hasContent(llvm);
  }

  @Test
  void aCommandRunsBeforeTheCloseSection() throws Exception {
    assertThat(puck.launch("run", "-O0", "Tool.Second"))
        .isEqualTo(new Puck.Outcome(0, "second, closed", ""));
  }

  @Test
  void aModuleWithoutBodyListsItsCommands() {
    assertThat(puck.compile("build", "-O0", "Tool.cp").err())
        .contains("module Tool has no body")
        .endsWith("\n  puck run Tool.First\n  puck run Tool.Second\n");
  }

  @Test
  void anExistingFileWinsOverACommand() throws IOException {
    puck.write("Tool.First", "MODULE Other; BEGIN wrong END Other.");
    assertThat(puck.compile("check", "--lang", "cp", "Tool.First").err())
        .startsWith("Tool.First:1:21: error: wrong is not declared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      biuld Greet.cp                  | puck build
      check                           | Missing required parameter
      check --fast Greet.cp           | --fast
      check -O7 Greet.cp              | is not one of 0, 1, 2, 3, s
      check --lang ada Greet.cp       | is not one of cp, oberon2
      check Gone.cp                   | cannot read Gone.cp
      run Gone.Do                     | no module Gone
      run Tool.Hidden                 | has no command Hidden; its commands are First, Second
      run Tool.Takes                  | has no command Takes
      emit --ir --optimized Greet.cp  | cannot be used together
      build Greet.cp -o .             | is a folder
      """)
  void wrongUsageExitsWith2(String line, String message) {
    Puck.Outcome outcome = puck.compile(line.split(" ", -1));
    assertThat(outcome.err()).startsWith("puck: ").contains(message);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void helpAndVersionGoToStandardOutput() throws Exception {
    Puck.Outcome help = puck.compile("--help");
    assertThat(help.status()).isZero();
    assertThat(help.out())
        .contains("  run ", "  build ", "  check ", "  emit ", "  doctor ", "Exit status");
    assertThat(puck.compile("build", "--help").out()).contains("puck build", "-I", "--lang");
    assertThat(puck.launch("--version").out()).matches("puck \\d+\\.\\d+\\S*\n");
    assertThat(puck.compile()).isEqualTo(new Puck.Outcome(2, "", help.out()));
  }

  @Test
  void theOutputNeverOverwritesASource() throws IOException {
    Path plain = puck.write("Plain", "MODULE Plain; END Plain.");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("Greet.cp"));
    for (String line :
        List.of(
            "build Greet.cp -o Greet.cp",
            "emit Greet.cp -o Tool.cp",
            "emit Greet.cp -o link",
            "build --lang cp Plain")) {
      Puck.Outcome outcome = puck.compile(line.split(" ", -1));
      assertThat(outcome.err()).as(line).contains("would overwrite a source file");
      assertThat(outcome.status()).isEqualTo(2);
    }
    assertThat(folder.resolve("Greet.cp")).hasContent(GREETING);
    assertThat(folder.resolve("Tool.cp")).hasContent(COMMANDS);
    assertThat(plain).hasContent("MODULE Plain; END Plain.");
  }

  @Test
  void errorsAreColouredOnATerminalUnlessNoColorIsSet() {
    assertThat(errorsOnTerminal(Map.of())).contains("\033[1;31merror:");
    assertThat(errorsOnTerminal(Map.of("NO_COLOR", ""))).contains("\033[1;31merror:");
    assertThat(errorsOnTerminal(Map.of("NO_COLOR", "1")))
        .isEqualTo(puck.compile("check", "Bad.cp").err())
        .doesNotContain("\033");
  }

  private String errorsOnTerminal(Map<String, String> environment) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(text, true, StandardCharsets.UTF_8);
    Main.run(
        List.of("check", "Bad.cp"),
        new Host(Puck.PROJECT, folder, environment, stream, stream, true));
    return text.toString(StandardCharsets.UTF_8);
  }
}

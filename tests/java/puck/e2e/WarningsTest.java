package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings, their flags, and messages as JSON. */
class WarningsTest {
  private static final Pattern MARK = Pattern.compile("\\(\\*WARNING: (.*?)\\*\\)");
  private static final String IDLE =
      "MODULE Idle;\n  IMPORT Math;\n  PROCEDURE P; VAR x: INTEGER; END P;\nBEGIN P\nEND Idle.\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Suspect.cp",
        "Second.Mod",
        "Revised.obn",
        "Dubious.pas",
        "Braces.pas",
        "Addresses.cp",
        "Words.Mod"
      })
  void warnsAtTheMarkedLinesAlone(String name) throws IOException {
    Path cases = Puck.PROJECT.resolve("tests/warnings");
    List<String> lines = Files.readAllLines(cases.resolve(name));
    Puck.Outcome outcome = new Puck(cases).compile("check", "--diagnostics", "json", name);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    List<JsonObject> warnings =
        objects(outcome).stream().map(JsonElement::getAsJsonObject).toList();
    assertThat(warnings)
        .map(warning -> warning.get("line").getAsInt())
        .isEqualTo(
            IntStream.rangeClosed(1, lines.size())
                .filter(line -> MARK.matcher(lines.get(line - 1)).find())
                .boxed()
                .toList());
    assertThat(warnings)
        .allSatisfy(
            warning ->
                assertThat(warning.get("message").getAsString())
                    .contains(
                        MARK.matcher(lines.get(warning.get("line").getAsInt() - 1))
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1)));
  }

  /** The library is copied, since its own folder is exempt. */
  @Test
  void isQuietOnTheLibrary() throws IOException {
    for (String dialect : List.of("cp", "oberon2", "oberon07", "shared", "common")) {
      List<String> command = new ArrayList<>(List.of("check"));
      Puck puck = new Puck(folder.resolve(dialect));
      try (Stream<Path> modules = Files.list(Puck.PROJECT.resolve("library").resolve(dialect))) {
        for (Path module : modules.toList()) {
          command.add(
              puck.write(module.getFileName().toString(), Files.readString(module)).toString());
        }
      }
      assertThat(puck.compile(command).err()).isEmpty();
    }
  }

  @Test
  void isQuietOnTheExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Puck.PROJECT.resolve("examples"))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(cp|Mod|obn|pas)")).toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(new Puck(folder).compile("check", file.toString()).err())
                      .doesNotContain("warning:"));
    }
  }

  @Test
  void flagsChooseWarningsAndStatus() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Idle.cp", IDLE);
    Puck.Outcome plain = puck.compile("check", "Idle.cp");
    assertThat(plain.status()).isZero();
    assertThat(plain.err())
        .startsWith(
            "Idle.cp:2:10: warning: Math is imported but never used [unused-import]\n    2 |   IMPORT Math;\n");
    assertThat(puck.compile("check", "--warnings", "off", "Idle.cp").err()).isEmpty();
    assertThat(puck.compile("emit", "Idle.cp").err()).isEmpty();
    assertThat(puck.compile("emit", "--warnings", "on", "Idle.cp").err()).isEqualTo(plain.err());
    assertThat(puck.compile("check", "--no-warning", "unused-import,unreachable", "Idle.cp").err())
        .doesNotContain("Math")
        .contains("variable x");
    Puck.Outcome strict = puck.compile("build", "--warnings", "error", "Idle.cp");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err()).startsWith("Idle.cp:2:10: error: Math is imported");
    assertThat(folder.resolve("Idle")).doesNotExist();
    assertThat(puck.compile("build", "-c", "--warnings", "error", "Idle.cp").err())
        .isEqualTo(strict.err());
    assertThat(puck.compile("check", "--no-warning", "all", "Idle.cp").status()).isEqualTo(2);
  }

  @Test
  void printsErrorsAsJson() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Bäd \"1\".cp", "MODULE Bad;\n  VAR total: INTEGER;\nBEGIN totl := 1\nEND Bad.\n");
    Puck.Outcome outcome = puck.compile("run", "--diagnostics=json", "Bäd \"1\".cp");
    assertThat(outcome.status()).isEqualTo(1);
    JsonObject error = objects(outcome).get(0).getAsJsonObject();
    assertThat(error.remove("message").getAsString()).contains("totl");
    assertThat(error)
        .isEqualTo(
            JsonParser.parseString(
                """
        {"severity": "error", "file": "Bäd \\"1\\".cp", "line": 3, "column": 7, "endLine": 3, "endColumn": 11,
         "notes": [{"severity": "hint", "message": "did you mean total?"}]}"""));
    assertThat(objects(puck.compile("check", "--diagnostics=json", "None.cp")))
        .containsExactly(
            JsonParser.parseString(
                """
        {"severity": "error", "message": "cannot read None.cp: no such file or folder", "notes": []}"""));
  }

  private static List<JsonElement> objects(Puck.Outcome outcome) {
    return outcome.err().lines().map(JsonParser::parseString).toList();
  }
}

package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code puck bind} for C headers. */
class BindTest {
  private static final Pattern RECORD =
      Pattern.compile("(?s)(\\w+)\\* = RECORD \\[(?!union)\\w+](.*?)\n    END");
  private static final Pattern FIELD = Pattern.compile("(\\w+)\\*:");

  @TempDir Path folder;
  private Puck puck;

  @BeforeEach
  void copyPrograms() throws IOException {
    puck = new Puck(folder);
    try (Stream<Path> files = Files.list(Puck.PROJECT.resolve("tests/c/bind"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"x86_64-linux, x86_64-linux-gnu", "arm-linux, armv7-linux-gnueabihf"})
  void bindingsRunAndHaveClangsLayout(String target, String triple)
      throws IOException, InterruptedException {
    StringBuilder program = new StringBuilder();
    StringBuilder variables = new StringBuilder();
    List<String> questions = new ArrayList<>();
    for (String[] pair :
        new String[][] {{"kinds.h", "Kinds"}, {"zlib.h", "Zlib"}, {"sqlite3.h", "Sqlite"}}) {
      String module = pair[1];
      assertThat(puck.compile("bind", pair[0], "-o", module + ".cp", "--target", target).status())
          .isZero();
      for (MatchResult record :
          RECORD.matcher(Files.readString(folder.resolve(module + ".cp"))).results().toList()) {
        String name = record.group(1);
        String inC = "struct " + name.replaceFirst("_$", "");
        variables.append("%s: %s.%1$s;\n".formatted(name, module));
        program.append("Show(SIZE(%s.%s));\n".formatted(module, name));
        questions.add("sizeof(%s)".formatted(inC));
        for (MatchResult field : FIELD.matcher(record.group(2)).results().toList()) {
          program.append(
              "Show(SYSTEM.ADR(%s.%s) - SYSTEM.ADR(%1$s));\n".formatted(name, field.group(1)));
          questions.add("offsetof(%s, %s)".formatted(inC, field.group(1).replace("anon1", "real")));
        }
      }
    }
    puck.write(
        "Offsets.cp",
        """
        MODULE Offsets; IMPORT SYSTEM, Kinds, Zlib, Sqlite, Out; VAR %s
        PROCEDURE Show (n: LONGINT); BEGIN Out.Int(n, 0); Out.Ln END Show;
        BEGIN %s END Offsets.
        """
            .formatted(variables, program));
    // No function is called, and Debian installs the libraries for this machine alone.
    for (String module : List.of("Zlib.cp", "Sqlite.cp")) {
      puck.write(
          module, Files.readString(folder.resolve(module)).replaceFirst("\\[\"\\w*\"]", "[\"\"]"));
    }
    List<String> answers = run("Offsets.cp", "--target", target).lines().toList();
    assertThat(answers).hasSameSizeAs(questions).hasSizeGreaterThan(200);
    StringBuilder claims =
        new StringBuilder("#include \"kinds.h\"\n#include <zlib.h>\n#include <sqlite3.h>\n");
    for (int i = 0; i < answers.size(); i++) {
      claims.append(
          "_Static_assert(%s == %s, \"\");\n".formatted(questions.get(i), answers.get(i)));
    }
    puck.write("claims.c", claims.toString());
    assertThat(puck.execute("clang-19", "--target=" + triple, "-fsyntax-only", "claims.c"))
        .isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(run("UseKinds.cp", "--target", target)).isEqualTo("all agree\n");
  }

  @Test
  void installedLibrariesRunUnedited() throws IOException, InterruptedException {
    puck.compile("bind", "/usr/include/sqlite3.h", "-o", "Sqlite.cp");
    puck.compile("bind", "zlib.h", "-o", "Zlib.cp");
    assertThat(run("UseSqlite.cp")).isEqualTo("word=it's\n5\n");
    assertThat(run("UseZlib.cp")).isEqualTo("again and again and again and again and again\n");
    assertThat(puck.compile("fmt", "--check", "Sqlite.cp", "Zlib.cp").status()).isZero();
  }

  @Test
  void listsWhatItCannotExpress() throws IOException {
    assertThat(puck.compile("bind", "kinds.h", "-o", "Kinds.cp").err())
        .contains("11 names are not bound");
    String[] parts = Files.readString(folder.resolve("Kinds.cp")).split("Not bound:", -1);
    for (String name :
        List.of("TWICE", "STATEMENT", "A_TYPE", "sum_list", "precise", "takes_bits", "quick")) {
      assertThat(parts[0]).doesNotContain(name);
      assertThat(parts[1]).contains(" " + name + ": ");
    }
    for (String name : List.of("bits", "holds_bits", "wide_apart")) {
      assertThat(parts[0]).contains(" " + name + "* = LIMITED RECORD");
      assertThat(parts[1]).contains(" " + name + ": ");
    }
  }

  @Test
  void projectChoosesTheTarget() throws IOException {
    puck.write("puck.toml", "flags = ['--board', 'microbit', '-D', 'BASE=7', '-lm']");
    puck.write("chip.h", "#include <string.h>\n#define WORD (BASE + sizeof(size_t))\n");
    assertThat(puck.compile("bind", "chip.h", "-o", "Chip.cp").status()).isZero();
    assertThat(folder.resolve("Chip.cp")).content().contains("WORD* = 11;", "MODULE Chip [\"\"]");
  }

  @Test
  void refusesBadInputAndKeepsHandwrittenModules() throws IOException {
    puck.write("broken.h", "int f(;\n");
    assertThat(puck.compile("bind", "broken.h", "-o", "B.cp").err())
        .contains("broken.h:1:7: error");
    assertThat(puck.compile("bind", "absent.h", "-o", "B.cp").err())
        .contains("'absent.h' file not found");
    assertThat(folder.resolve("B.cp")).doesNotExist();
    assertThat(puck.compile("bind", "kinds.h", "-o", "UseKinds.cp").err())
        .contains("not made by puck bind");
    assertThat(puck.compile("bind", "kinds.h", "-o", "my-kinds.cp").status()).isEqualTo(2);
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    Puck.Outcome outcome =
        puck.launch(
            Stream.concat(Stream.of("run", "-O0"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }
}

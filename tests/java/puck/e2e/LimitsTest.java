package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static puck.e2e.LargeProgramsTest.each;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import puck.source.Limits;

/** Past a limit comes a refusal that names it, from a JVM with 512 MB of heap. */
class LimitsTest {
  private static final int FAR = 100_000;

  @TempDir private Path folder;

  private static Arguments oberon(String name, String body, String message) {
    return arguments(name, "M.cp", "MODULE M; " + body + " END M.", message);
  }

  private static Arguments pascal(String name, String body, String message) {
    return arguments(name, "P.pas", "program P; " + body + " end.", message);
  }

  static Stream<Arguments> excesses() {
    String deep = "nested more than 2000 levels";
    String chain = "more than 50000 operators";
    String brackets = "(".repeat(FAR) + "1" + ")".repeat(FAR);
    return Stream.of(
        oberon("size", " ".repeat(Limits.FILE_BYTES), "larger than 16 MB"),
        oberon("tokens", "BEGIN " + "x;".repeat(8_000_000), "more than 2000000 words and symbols"),
        pascal("tokens", "begin " + "x;".repeat(8_000_000), "more than 2000000 words and symbols"),
        oberon("parentheses", "CONST c = " + brackets + ";", deep),
        pascal("parentheses in a type", "type t = f" + brackets + "..2; begin", deep),
        oberon("statements", "BEGIN " + "LOOP ".repeat(FAR), deep),
        pascal("statements", "begin ".repeat(FAR), deep),
        oberon("procedures", "PROCEDURE P; ".repeat(FAR), deep),
        oberon("dimensions", "VAR a: ARRAY 1" + ", 1".repeat(FAR) + " OF CHAR;", deep),
        pascal("dimensions", "var a: array [b" + ", b".repeat(FAR) + "] of char; begin", deep),
        pascal("records of a with", "begin with r" + ", r".repeat(FAR) + " do", deep),
        oberon("lists in each other", "TYPE A = " + "ARRAY 1, 1, 1 OF ".repeat(1000), deep),
        oberon("sum", "CONST c = 1" + "+1".repeat(FAR) + ";", chain),
        pascal("branches", "begin " + "if a then else ".repeat(FAR), chain),
        pascal(
            "number", "const c = " + "9".repeat(10_000_000) + "; begin", "more than 10000 digits"),
        oberon(
            "type",
            "TYPE A = ARRAY 100000, 100000, 100000, 100000 OF REAL; VAR p: POINTER TO A;",
            "bytes"),
        oberon(
            "doubling type",
            "TYPE T0 = RECORD x: REAL END;"
                + each(100, i -> "T%d = RECORD a, b: T%d END;".formatted(i, i - 1)),
            "bytes"),
        pascal(
            "type",
            "type a = array [integer, integer, integer] of real; begin",
            "the type takes more than"),
        oberon("stray characters", "?".repeat(10_000_000), "stopped after 1000 errors"),
        pascal(
            "unknown names",
            "begin " + each(FAR, i -> "x" + i + ";"),
            "stopped after 1000 errors"));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("excesses")
  void isRefused(String name, String file, String text, String message) throws Exception {
    Puck puck = new Puck(folder).with("JAVA_TOOL_OPTIONS", "-Xmx512m");
    puck.write(file, text);
    Puck.Outcome outcome = puck.launch("check", "--no-server", file);
    assertThat(outcome.err()).as(name).contains(message).hasSizeLessThan(FAR);
    assertThat(outcome.status()).isIn(1, 2);
  }

  @Test
  void includedFilesCountTogether() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("blank", " ".repeat(Limits.FILE_BYTES / 4));
    puck.write("P.pas", "program P; " + "include 'blank'; ".repeat(1000) + "begin end.");
    assertThat(puck.compile("check", "P.pas").err())
        .containsOnlyOnce("the included files come to more than 16 MB");
  }
}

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

/** Shapes of source on which a careless front end takes minutes, or for ever. */
class GrowthTest {
  @TempDir private Path folder;

  static Stream<Arguments> shapes() {
    return Stream.of(
        arguments(
            "extensions",
            "M.cp",
            "MODULE M; TYPE T0 = POINTER TO EXTENSIBLE RECORD f: INTEGER END;"
                + each(
                    1000, i -> "T%d = POINTER TO EXTENSIBLE RECORD (T%d) END;".formatted(i, i - 1))
                + "PROCEDURE (t: T0) M, NEW, EXTENSIBLE; END M;"
                + each(1000, "PROCEDURE (t: T%d) M, EXTENSIBLE; BEGIN t.M^ END M;"::formatted)
                + "END M."),
        arguments(
            "doubled records",
            "P.pas",
            "program P; type T0 = record p: ^integer end;"
                + each(
                    26,
                    i -> "T%d = record a: T%2$d; b: array [1..1] of T%2$d end;".formatted(i, i - 1))
                + "var p, q: ^T26; begin new(p); new(q); p^ := q^ end."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void isTranslated(String shape, String file, String text) throws IOException {
    Puck puck = new Puck(folder);
    puck.write(file, text);
    Puck.Outcome outcome = puck.compile("emit", file);
    assertThat(outcome.status()).as(outcome.err()).isZero();
  }

  @Test
  void ofThousandsOfMisspeltNamesOnlyTheFirstGetSuggestions() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "M.cp",
        "MODULE M; VAR v: RECORD\n"
            + each(10_000, "variable%d: INTEGER;\n"::formatted)
            + "END; BEGIN\n"
            + each(90, "v.variabel%dx := 0;\n"::formatted)
            + "END M.");
    String errors = puck.compile("check", "M.cp").err();
    assertThat(errors).contains("did you mean variable1?", "variabel90x");
    assertThat(errors).doesNotContain("did you mean variable90?");
  }
}

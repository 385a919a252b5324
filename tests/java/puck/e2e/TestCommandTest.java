package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** {@code puck test}, on folders without a project. */
class TestCommandTest {
  @TempDir Path folder;
  private Puck puck;

  @BeforeEach
  void writeModules() throws IOException {
    puck = new Puck(folder);
    puck.write(
        "src/Signs.obn",
        """
        MODULE Signs;
          PROCEDURE Of* (n: INTEGER): INTEGER;
            VAR sign: INTEGER;
          BEGIN
            IF n < 0 THEN
              sign := -1
            ELSE
              sign := 1
            END
            RETURN sign
          END Of;
        END Signs.
        """);
    puck.write(
        "test/SignsTest.cp",
        """
        MODULE SignsTest;
          IMPORT Out, Signs, Test;
          VAR runs: INTEGER; a: ARRAY 2 OF INTEGER;
          PROCEDURE Passes*; BEGIN Out.String("quiet"); INC(runs); Test.Int(runs, 1) END Passes;
          PROCEDURE Ints*; BEGIN Out.String("<said>" + 1X); Test.Int(Signs.Of(5), 2) END Ints;
          PROCEDURE Reals*; BEGIN Test.Real(0.5, 0.51, 0.1); Test.Real(0.00125, -1.5E30, 1) END Reals;
          PROCEDURE Strings*; BEGIN Test.String("€", "€"); Test.String("ab", "abc") END Strings;
          PROCEDURE Sets*; BEGIN Test.Set({0, 31}, {}) END Sets;
          PROCEDURE Chars*; BEGIN Test.Char("a", 0AX) END Chars;
          PROCEDURE Traps*; BEGIN runs := 2; a[runs] := 0 END Traps;
          PROCEDURE Quits*; BEGIN HALT(0) END Quits;
          PROCEDURE StartsAfresh*; BEGIN INC(runs); Test.True(runs = 1) END StartsAfresh;
          PROCEDURE Helper* (n: INTEGER); BEGIN Test.Fail("no test") END Helper;
        END SignsTest.
        """);
  }

  @Test
  void eachFailsAloneAndShowsItsPlace() throws Exception {
    Puck.Outcome outcome =
        puck.compile("test", ".", "--junit", "report.xml", "--lcov", "lines.info");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out().replaceAll(" +in SignsTest.*\n", ""))
        .isEqualTo(
            """
            ok    SignsTest.Passes
            FAIL  SignsTest.Ints
            test/SignsTest.cp:5:53: expected 2, but got 1
                <said>\1
            FAIL  SignsTest.Reals
            test/SignsTest.cp:6:54: expected -1.5E30, but got 0.00125
            FAIL  SignsTest.Strings
            test/SignsTest.cp:7:52: expected "abc", but got "ab"
            FAIL  SignsTest.Sets
            test/SignsTest.cp:8:26: expected {}, but got {0, 31}
            FAIL  SignsTest.Chars
            test/SignsTest.cp:9:27: expected CHR(10), but got 'a'
            FAIL  SignsTest.Traps
            test/SignsTest.cp:10:40: index 2 is outside 0..1
            FAIL  SignsTest.Quits
            test/SignsTest.cp:11:13: the program ended with status 0
            ok    SignsTest.StartsAfresh
            src/Signs.obn  83%  5 of 6 lines, not 6
            total          83%  5 of 6 lines
            2 passed, 7 failed
            """);
    assertThat(folder.resolve("lines.info")).content().contains("DA:6,0\nDA:8,1\n");
    Document report =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("report.xml").toFile());
    assertThat(report.getElementsByTagName("testcase").getLength()).isEqualTo(9);
    assertThat(report.getElementsByTagName("failure").getLength()).isEqualTo(7);
    assertThat(report.getElementsByTagName("system-out").item(1).getTextContent())
        .startsWith("<said>");
    assertThat(puck.compile("test", ".", "--filter", "Test.Pass", "--show-output"))
        .isEqualTo(
            new Puck.Outcome(0, "ok    SignsTest.Passes\n    quiet\n1 passed, 0 failed\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arm-linux", "cortex-m3"})
  void runsUnderAnEmulator(String target) {
    assertThat(
            puck.compile("test", ".", "--target", target, "--filter", "Test.St", "--coverage")
                .out())
        .contains("test/SignsTest.cp:7:52: expected \"abc\", but got \"ab\"", "0 of 6 lines")
        .endsWith("1 passed, 1 failed\n");
  }

  @Test
  void timeLimitShowsWhereAndWhatWasPrinted() throws IOException {
    puck.write(
        "SlowTest.Mod",
        """
        MODULE SlowTest; IMPORT Out;
          PROCEDURE Spins*; BEGIN Out.String("so far");
            LOOP END END Spins;
          PROCEDURE Floods*; BEGIN LOOP Out.String("again"); Out.Ln END END Floods;
          PROCEDURE Ends*; END Ends;
        END SlowTest.
        """);
    assertThat(puck.compile("test", "SlowTest.Mod", "--timeout", "3").out())
        .containsPattern("SlowTest.Mod:[23]: stopped at the time limit of 3 s\n    so far\n")
        .contains("bytes are left out")
        .hasSizeLessThan(50_000)
        .endsWith("1 passed, 2 failed\n");
  }

  @Test
  void pascalModulesAndProgramsAreTests() throws IOException {
    puck.write(
        "p/WordsTest.pas",
        """
        module WordsTest(output);
        import procedure checkString(a: string; b: string); external; end;
        export procedure same; forward; procedure differs; forward; end;
        procedure same; begin checkString('ab', 'ab') end;
        procedure differs; begin writeln('here'); checkString('ab', 'cd') end;
        end.
        """);
    puck.write("p/WholeTest.pas", "program WholeTest; begin end.");
    puck.write("p/contest.pas", "program contest; begin end.");
    assertThat(puck.compile("test", "p").out())
        .startsWith(
            """
            ok    WholeTest
            ok    WordsTest.same
            FAIL  WordsTest.differs
            p/WordsTest.pas:5:43: expected "cd", but got "ab"
                here
            """)
        .endsWith("2 passed, 1 failed\n");
  }

  @Test
  void errorsInTheSourceComeBeforeAnyTest() throws IOException {
    puck.write("test/WrongTest.cp", "MODULE WrongTest; BEGIN x END WrongTest.");
    Puck.Outcome outcome = puck.compile("test", ".");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("test/WrongTest.cp:1:25: error");
    assertThat(puck.compile("test", "no/where").status()).isEqualTo(2);
  }
}

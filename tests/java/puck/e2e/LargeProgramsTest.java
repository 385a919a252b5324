package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Programs far larger than real ones, and within the limits, compile and give the right result. */
class LargeProgramsTest {
  private static final List<String> LEVELS =
      List.of(System.getProperty("levels", "-O0").split(" ", -1));
  private static final int DEEP = 1000;
  private static final int LONG = 10_000;
  private static final int PAIRS = 20;

  /** The program reads 1 into {@code n}, which keeps it from being folded, and prints {@code r}. */
  private record Case(String name, String file, String text, int result) {}

  static String each(int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
  }

  private static Case oberon(String name, String declarations, String statements, int result) {
    return new Case(
        name,
        "M.cp",
        "MODULE M; IMPORT In, Out; VAR n, r: INTEGER;\n"
            + declarations
            + "\nBEGIN In.Int(n);\n"
            + statements
            + ";\nOut.Int(r, 0); Out.Ln END M.",
        result);
  }

  private static Case pascal(String name, String declarations, String statements, int result) {
    return new Case(
        name,
        "P.pas",
        "program P(input, output); var n, r: integer;\n"
            + declarations
            + "\nbegin read(n);\n"
            + statements
            + ";\nwriteln(r:1) end.",
        result);
  }

  private static Stream<Case> deepCases() {
    String parentheses = "r := " + "(n + ".repeat(DEEP) + "0" + ")".repeat(DEEP);
    String calls = "r := " + "F(".repeat(DEEP) + "n" + ")".repeat(DEEP);
    String leaf = "g" + ".b.a".repeat(PAIRS / 2);
    String element = "v" + ".f[n - 1]".repeat(DEEP / 2);
    return Stream.of(
        oberon("parentheses", "", parentheses, DEEP),
        oberon(
            "pairs of records in an OUT parameter",
            "TYPE R0 = RECORD p: POINTER TO R0; k: INTEGER END;\n"
                + each(PAIRS, i -> "R" + i + " = RECORD a, b: R" + (i - 1) + " END;\n")
                + "VAR g: R"
                + PAIRS
                + "; PROCEDURE Reset (OUT x: R"
                + PAIRS
                + "); END Reset;",
            "NEW("
                + leaf
                + ".p); "
                + leaf
                + ".k := n; Reset(g); IF "
                + leaf
                + ".p = NIL THEN r := "
                + leaf
                + ".k END",
            1),
        pascal("parentheses", "", parentheses, DEEP),
        oberon(
            "calls",
            "PROCEDURE F (x: INTEGER): INTEGER; BEGIN RETURN x + 1 END F;",
            calls,
            DEEP + 1),
        pascal("calls", "function F(x: integer): integer; begin F := x + 1 end;", calls, DEEP + 1),
        oberon(
            "statements",
            "",
            "IF n > 0 THEN INC(r);\nWHILE n > 0 DO INC(r);\n".repeat(DEEP / 2)
                + "DEC(n)"
                + "\nEND".repeat(DEEP),
            DEEP),
        pascal(
            "statements",
            "",
            "if n > 0 then\nwhile n > 0 do begin r := r + 1;\n".repeat(DEEP / 2)
                + "n := 0"
                + "\nend".repeat(DEEP / 2),
            DEEP / 2),
        oberon(
            "procedures",
            each(DEEP, i -> "PROCEDURE P" + i + "; VAR v" + i + ": INTEGER;\n")
                + "BEGIN r := v1 END P"
                + DEEP
                + ";\n"
                + each(
                    DEEP - 1,
                    i ->
                        "BEGIN v%1$d := n; P%2$d; INC(r) END P%1$d;\n"
                            .formatted(DEEP - i, DEEP - i + 1)),
            "P1",
            DEEP),
        pascal(
            "procedures",
            each(DEEP, i -> "procedure P" + i + "; var v" + i + ": integer;\n")
                + "begin r := v1 end;\n"
                + each(
                    DEEP - 1,
                    i ->
                        "begin v%d := n; P%d; r := r + 1 end;\n".formatted(DEEP - i, DEEP - i + 1)),
            "P1",
            DEEP),
        oberon(
            "types",
            "VAR v: "
                + "RECORD f: ARRAY 1 OF\n".repeat(DEEP / 2)
                + "INTEGER"
                + " END".repeat(DEEP / 2)
                + ";",
            element + " := 7; r := " + element,
            7),
        pascal(
            "types",
            "v: "
                + "record f: array [0..0] of\n".repeat(DEEP / 2)
                + "integer"
                + " end".repeat(DEEP / 2)
                + ";",
            element + " := 7; r := " + element,
            7));
  }

  private static Stream<Case> longCases() {
    String sum = "r := 0" + " + n".repeat(LONG);
    String constants = "r := 0" + " + 1".repeat(LONG);
    return Stream.of(
        oberon("sum", "", sum, LONG),
        pascal("sum", "", sum, LONG),
        oberon("constant sum", "", constants, LONG),
        pascal("constant sum", "", constants, LONG),
        oberon(
            "branches",
            "",
            "n := n * 9999; IF n = 0 THEN\n"
                + each(LONG, i -> "ELSIF n = " + i + " THEN r := " + 2 * i + "\n")
                + "END",
            19_998),
        pascal(
            "branches",
            "",
            "n := n * 9999; if n = 0 then\n"
                + each(LONG, i -> "else if n = " + i + " then r := " + 2 * i + "\n"),
            19_998),
        oberon(
            "labels",
            "",
            "CASE n * 9999 OF\n" + each(LONG, i -> "| " + i + ": r := " + 2 * i + "\n") + "END",
            19_998),
        pascal(
            "labels",
            "",
            "case n * 9999 of\n" + each(LONG, i -> i + ": r := " + 2 * i + ";\n") + "end",
            19_998),
        oberon(
            "range of labels",
            "",
            "CASE n * 123456789 OF 0 .. MAX(INTEGER): r := 1 | MIN(INTEGER) .. -1: r := 2 END",
            1),
        oberon(
            "gigabyte",
            "a: ARRAY 256 * 1024 * 1024 OF INTEGER;",
            "a[LEN(a) - n] := 5; r := a[LEN(a) - 1] + a[n]",
            5),
        pascal(
            "gigabyte",
            "a: array [1..268435456] of integer;",
            "a[268435457 - n] := 5; r := a[268435456] + a[n]",
            5));
  }

  @TestFactory
  Stream<DynamicTest> programsRun() {
    return Stream.concat(deepCases(), longCases())
        .filter(large -> large.name.contains(System.getProperty("cases", "")))
        .map(
            large ->
                dynamicTest(
                    large.name + " in " + large.file,
                    () -> {
                      try (Scratch scratch = new Scratch()) {
                        assertRuns(large, scratch.path());
                      }
                    }));
  }

  @Test
  void aThousandModulesLink(@TempDir Path folder) throws Exception {
    Puck puck = new Puck(folder);
    puck.write("M0.cp", "MODULE M0; VAR x*: INTEGER; END M0.");
    for (int i = 1; i <= DEEP; i++) {
      puck.write(
          "M" + i + ".cp",
          "MODULE M%1$d; IMPORT M%2$d; VAR x*: INTEGER; BEGIN x := M%2$d.x + 1 END M%1$d."
              .formatted(i, i - 1));
    }
    assertRuns(
        new Case(
            "modules",
            "M.cp",
            "MODULE M; IMPORT Out, M1000; BEGIN Out.Int(M1000.x, 0); Out.Ln END M.",
            DEEP),
        folder);
  }

  private static void assertRuns(Case large, Path folder) throws Exception {
    Puck puck = new Puck(folder);
    puck.write(large.file, large.text);
    for (String level : LEVELS) {
      Puck.Outcome build = puck.compile("build", level, large.file, "-o", "program");
      assertThat(build.status()).as(build.err()).isZero();
      assertThat(puck.execute(List.of(folder.resolve("program").toString()), new byte[] {'1'}))
          .as(level)
          .isEqualTo(new Puck.Outcome(0, large.result + "\n", ""));
    }
  }
}

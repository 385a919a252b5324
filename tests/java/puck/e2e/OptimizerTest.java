package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When each pass fires, and when it must not. The cases in tests/optimizer run such programs. */
class OptimizerTest {
  private static final String DECLARATIONS =
      """
      TYPE
        Row = ARRAY 9 OF INTEGER; Vector = POINTER TO ARRAY OF INTEGER;
        Cell = POINTER TO RECORD n: INTEGER; next: Cell END;
        Closing = POINTER TO RECORD END; Device = POINTER TO RECORD read, write: PROCEDURE END;
        Shape = POINTER TO ABSTRACT RECORD END;
        S1 = POINTER TO RECORD (Shape) END; S2 = POINTER TO RECORD (Shape) END; S3 = POINTER TO RECORD (Shape) END;
        S4 = POINTER TO RECORD (Shape) END; S5 = POINTER TO RECORD (Shape) END; S6 = POINTER TO RECORD (Shape) END;
        S7 = POINTER TO RECORD (Shape) END; S8 = POINTER TO RECORD (Shape) END;
      VAR
        g, other: Row; n: INTEGER; x: REAL; v, w: Vector; kept: Cell; action: PROCEDURE; shape: Shape;
        pad: LONGINT; device: Device; big: ARRAY 1000 OF INTEGER;
        s1: S1; s2: S2; s3: S3; s4: S4; s5: S5; s6: S6; s7: S7; s8: S8;
      PROCEDURE (s: Shape) Draw, NEW, ABSTRACT;
      PROCEDURE (s: S1) Draw; END Draw; PROCEDURE (s: S2) Draw; END Draw; PROCEDURE (s: S3) Draw; END Draw;
      PROCEDURE (s: S4) Draw; END Draw; PROCEDURE (s: S5) Draw; END Draw; PROCEDURE (s: S6) Draw; END Draw;
      PROCEDURE (s: S7) Draw; END Draw; PROCEDURE (s: S8) Draw; END Draw;
      PROCEDURE (c: Closing) FINALIZE; BEGIN g[0] := 1 END FINALIZE;
      PROCEDURE Spoil; BEGIN g[0] := 1 END Spoil;
      PROCEDURE Fill (VAR a: ARRAY OF INTEGER); BEGIN a[0] := 1 END Fill;
      PROCEDURE Keep (c: Cell); BEGIN kept := c END Keep;
      PROCEDURE Make (k: INTEGER): Cell; VAR c: Cell; BEGIN NEW(c); c.n := k; RETURN c END Make;
      PROCEDURE Next (c: Cell): Cell; BEGIN RETURN Make(c.n + 1) END Next;
      PROCEDURE Listed (): Cell; VAR c: Cell; BEGIN NEW(c); kept := c; RETURN c END Listed;
      PROCEDURE Same (c: Cell): Cell; BEGIN RETURN c END Same;
      PROCEDURE Look (c: Cell); BEGIN n := c.n END Look;
      PROCEDURE Count (k: INTEGER); BEGIN IF k > 0 THEN INC(kept.n); Count(k - 1) END END Count;
      PROCEDURE Unlink (k: INTEGER); BEGIN IF k > 0 THEN kept.next := NIL; Unlink(k - 1) END END Unlink;
      PROCEDURE Drop (VAR c: Cell; k: INTEGER); BEGIN IF k > 0 THEN c := NIL; Drop(c, k - 1) END END Drop;
      PROCEDURE Sum (u: Vector; k: INTEGER); BEGIN IF k > 0 THEN INC(n, u[k]); Sum(u, k - 1) END END Sum;
      PROCEDURE Fresh (): Vector; VAR u: Vector; BEGIN NEW(u, n); Sum(u, 1); RETURN u END Fresh;
      PROCEDURE Cached (): Vector; BEGIN IF v = NIL THEN NEW(v, n) END; RETURN v END Cached;
      PROCEDURE Push (k: INTEGER);
        VAR i: INTEGER;
      BEGIN
        IF n = LEN(v) THEN w := v; NEW(v, 2 * n); FOR i := 0 TO n - 1 DO v[i] := w[i] END END;
        ASSERT(k > 0); v[n] := k; INC(n)
      END Push;
      PROCEDURE Buffered; VAR a: Row; BEGIN a[n] := 1; n := a[g[0]] END Buffered;
      PROCEDURE Huge; VAR a: ARRAY 4096 OF INTEGER; BEGIN a[n] := 1; n := a[g[0]] END Huge;
      PROCEDURE [ccall] Log ["log"] (x: REAL): REAL;
      PROCEDURE First; BEGIN n := 1 END First; PROCEDURE Second; BEGIN n := 2 END Second;
      """;

  /** Keeps P from being so small that it is inlined wherever it is called. */
  private static final String PADDING = "pad := ((pad * 3 + 1) * 5 + 1) * 7 + 1; ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | n := a[0]                     | P(g, other)
      false | x := a[0]; kept.n := 1        | P(g, other)
      false | v[0] := 1; n := a[0]          | P(g, other)
      false | Spoil; n := a[0]              | P(other, other)
      false | b[0] := 1; n := a[0]          | P(g, other)
      false | Out.Int(a[0], 0)              | P(g, other)
      true  | a[0] := 1                     | P(g, other)
      true  | Fill(a)                       | P(g, other)
      true  | b[0] := 1; n := a[0]          | P(g, g)
      true  | g := other; n := a[0]         | P(g, other)
      true  | Spoil; n := a[0]              | P(other, other); P(g, other)
      true  | action; n := a[0]             | action := Spoil; P(g, other)
      true  | w[0] := 1; n := a[0]          | P(v, other)
      true  | NEW(c); n := a[0]             | P(g, other)
      true  | SYSTEM.PUT(n, 1); n := a[0]   | P(g, other)
      true  | x := Log(x); n := a[0]        | P(g, other)
      """)
  void valueArrayIsCopiedOnlyIfThatCouldBeSeen(boolean copied, String body, String main)
      throws IOException {
    String ir = procedure("(a: ARRAY OF INTEGER; VAR b: Row); VAR c: Closing; BEGIN " + body, main);
    assertThat(ir.contains("snapshot")).as(ir).isEqualTo(copied);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | NEW(c); c.n := 1; n := c.n
      false | NEW(c); d := c; Look(d)
      false | WHILE n > 0 DO NEW(c); Look(c) END
      true  | NEW(c); kept := c
      true  | NEW(c); d := c; Keep(d)
      true  | NEW(c); kept.next := c
      true  | NEW(c); RETURN c
      true  | WHILE n > 0 DO d := c; NEW(c); Look(d) END
      true  | NEW(f)
      true  | NEW(c); kept := Same(c)
      true  | NEW(c); Look(c); IF n > 0 THEN kept := P() END
      true  | NEW(u, n)
      true  | NEW(u, 100000)
      true  | NEW(c); n := SHORT(SYSTEM.ADR(c.n))
      """)
  void objectIsOnTheHeapOnlyIfItMayOutliveItsFrame(boolean onHeap, String body) throws IOException {
    String ir =
        procedure(
            "(): Cell; VAR c, d: Cell; f: Closing; u: Vector; BEGIN " + body + "; RETURN NIL",
            "kept := P()");
    assertThat(ir.contains("allocate[")).as(ir).isEqualTo(onHeap);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | Look(Make(1))
      2 | WHILE n > 0 DO c := Next(Make(n)); Look(c) END
      2 | c := Make(0); WHILE n > 0 DO c := Next(c) END
      0 | WHILE n > 0 DO d := Make(n); Look(c); c := d END
      0 | kept := Next(kept)
      0 | Look(Listed())
      """)
  void callerMakesRoomOnlyForProductsThatDieWithIt(int rooms, String body) throws IOException {
    String ir = procedure("; VAR c, d: Cell; BEGIN " + body, "P");
    assertThat(count(ir, "= slot puck-room")).as(ir).isEqualTo(rooms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | 0 | -O2 | NEW(s2)
      1 | 0 | -O2 | NEW(s2); NEW(s5)
      0 | 1 | -O2 | NEW(s1); NEW(s2); NEW(s3); NEW(s4); NEW(s5); NEW(s6); NEW(s7); NEW(s8)
      0 | 0 | -Os | NEW(s2)
      """)
  void methodCallChoosesAmongTheTypesThatAreCreated(
      int comparisons, int switches, String level, String main) throws IOException {
    String ir = procedure("; BEGIN shape.Draw", main + "; P", level);
    assertThat(count(ir, "= equal")).as(ir).isEqualTo(comparisons);
    assertThat(count(ir, "switch[")).as(ir).isEqualTo(switches);
    assertThat(ir).doesNotContain("call %");
  }

  @Test
  void methodCallStaysIndirectInSmallCode() throws IOException {
    assertThat(procedure("; BEGIN shape.Draw", "NEW(s2); NEW(s5); P", "-Os")).contains("call %");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | FOR i := 0 TO n DO v[i] := w[2 * i + n] END
      0 | FOR i := n TO 0 BY -3 DO j := n - i; a[j] := i END
      0 | WHILE i <= n DO a[i] := 0; INC(i, j) END
      0 | FOR i := 0 TO n DO a[j] := i; INC(j, 2) END
      1 | FOR i := 0 TO n DO a[a[i]] := 0 END
      1 | FOR i := 0 TO n DO a[i] := g[i * i] END
      1 | FOR i := 0 TO n DO a[i] := g[j]; IF a[i] > 0 THEN INC(j) END END
      1 | FOR i := 0 TO n DO a[i] := g[k]; k := i END
      1 | FOR i := 0 TO n DO a[i] := v[i]; v := w END
      """)
  void fastLoopKeepsTheIndexChecksThatCountersDoNotSettle(int checks, String loop)
      throws IOException {
    String fast =
        Stream.of(loops(loop).split("(?m)(?=^\\S+:$)", -1))
            .filter(block -> block.matches("(?s)\\S*\\.fast\\S*:.*"))
            .collect(Collectors.joining());
    assertThat(fast).isNotEmpty();
    assertThat(count(fast, "check[index")).as(fast).isEqualTo(checks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FOR i := 0 TO n DO a[i] := 0; Count(i) END
      FOR i := 0 TO n DO a[i] := 0; i := a[0] END
      FOR n := 0 TO j DO a[n] := 0; k := 0 END
      WHILE i < k DO a[i] := 0; INC(i) END
      WHILE a[i] > 0 DO INC(i) END
      FOR i := 0 TO n DO IF shape IS S1 THEN a[i] := 0 END END
      """)
  void loopWithUnknownRoundsHasOneVersion(String loop) throws IOException {
    assertThat(loops(loop)).doesNotContain(".fast");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 | IF k < 2 THEN RETURN k END; RETURN P(k - 1) + P(k - 2)
      1 | IF k < 2 THEN RETURN k END; RETURN P(k - 1)
      2 | RETURN P(k - 1) + P(k - 2)
      """)
  void onlyRecursionThatBranchesAndEndsIsUnrolled(int calls, String body) throws IOException {
    assertThat(count(procedure("(k: INTEGER): INTEGER; BEGIN " + body, "n := P(n)"), "call @M.P"))
        .isEqualTo(calls);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | false | device.read := First
      1 | false | device.read := First; IF n > 0 THEN device.read := Second END
      1 | true  | device.read := First; device.write := Second
      1 | true  | device.read := First; x := Log(x)
      0 | true  | device.write := Second
      """)
  void callThroughAFieldTestsForTheProceduresThatReachIt(
      int comparisons, boolean indirect, String main) throws IOException {
    String ir = procedure("; BEGIN device.read", main + "; P");
    assertThat(count(ir, "= equal")).as(ir).isEqualTo(comparisons);
    assertThat(ir.contains("call %")).as(ir).isEqualTo(indirect);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | Count(3)
      1 | NEW(v, n); Out.Int(n, 0)
      1 | WHILE n > 0 DO Count(n); INC(d.n) END
      2 | Unlink(3)
      2 | Drop(d, 3)
      2 | IF n > 0 THEN d.next := NIL END
      2 | x := Log(x)
      2 | SYSTEM.PUT(n, 1)
      """)
  void fieldIsReadAgainOnlyIfItMayHaveChanged(int loads, String between) throws IOException {
    String ir =
        procedure(
            "(c: Cell; VAR d: Cell); BEGIN n := c.next.n; " + between + "; n := c.next.n",
            "P(kept, kept)");
    assertThat(count(ir, "load<M.Cell-record.next>")).as(ir).isEqualTo(loads);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | WHILE n < 9 DO Push(1) END
      false | Push(1)
      false | WHILE n < 9 DO Count(1) END
      false | WHILE n < 9 DO Buffered END
      """)
  void smallProcedureIsInlinedWhereItIsRepeated(boolean inlined, String body) throws IOException {
    String ir = procedure("; BEGIN " + body, "P");
    assertThat(!ir.contains("call @M.")).as(ir).isEqualTo(inlined);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | Buffered
      false | Push(1); IF n > 0 THEN P END
      true  | Buffered; IF n > 0 THEN P END
      true  | Buffered; action := P; action
      true  | Huge
      """)
  void calleeKeepsItsOwnFrameIfItsMemoryWouldLastLonger(boolean apart, String body)
      throws IOException {
    String ir = procedure("; BEGIN " + body, "P");
    assertThat(ir.contains("call apart")).as(ir).isEqualTo(apart);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | FOR i := 0 TO 8 DO g[i] := 0; Count(i) END
      0 | i := 8; WHILE i >= 0 DO g[i] := 0; Count(i); DEC(i) END
      0 | IF (k >= 0) & (k < 9) THEN g[k] := 0 END
      0 | g[k MOD 9] := 0
      1 | g[k] := 0; big[k * 100] := 0
      1 | FOR i := 0 TO 9 DO g[i] := 0; Count(i) END
      1 | i := 0; WHILE i # 9 DO g[i] := 0; Count(i); INC(i, 2) END
      1 | IF k < 9 THEN g[k] := 0 END
      1 | IF k > 0 THEN IF k + 1 < 9 THEN g[k + 1] := 0 END END
      1 | g[ABS(k) DIV 300000000] := 0
      1 | IF k < 9 THEN n := 1 END; IF k >= 0 THEN g[k] := 0 END
      """)
  void indexIsCheckedUnlessItsRangeIsKnown(int checks, String body) throws IOException {
    String ir = procedure("(k: INTEGER); VAR i: INTEGER; BEGIN " + body, "P(n)");
    assertThat(count(ir, "check[index")).as(ir).isEqualTo(checks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | NEW(u, n); Sum(u, 1)
      1 | Sum(Fresh(), 1)
      1 | NEW(u, n); WHILE n > 0 DO Sum(u, 1) END
      2 | NEW(u, n); IF n > 0 THEN Sum(u, 1) END
      0 | NEW(u, n); v := u
      0 | Sum(Cached(), 1)
      0 | NEW(u, n); RETURN u
      0 | WHILE n > 0 DO IF n > 5 THEN NEW(u, n) END; Sum(u, 1) END
      0 | NEW(u, n); pad := SYSTEM.ADR(u[0])
      """)
  void arrayIsReleasedOnlyWhereItIsSureToBeDead(int releases, String body) throws IOException {
    String ir = procedure("(): Vector; VAR u: Vector; BEGIN " + body + "; RETURN NIL", "w := P()");
    assertThat(count(ir, "@puck_release")).as(ir).isEqualTo(releases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | NEW(kept); n := u[n]
      true  | WHILE n > 0 DO NEW(kept); Sum(u, 1) END
      false | n := u[n]; NEW(kept)
      false | NEW(kept); n := LEN(u) + c.n
      false | Count(1); n := u[n]
      """)
  void pointerIsKeptOnlyIfItIsIndexedAfterACollection(boolean kept, String body)
      throws IOException {
    String ir = procedure("(u: Vector; c: Cell); BEGIN " + body, "P(v, kept)");
    assertThat(ir.contains("keep %")).as(ir).isEqualTo(kept);
  }

  @Test
  void variablesAreRegistersUnlessADebuggerLooksForThem() throws IOException {
    String declaration = "; VAR i: INTEGER; BEGIN WHILE i < n DO Count(i); INC(i) END";
    assertThat(procedure(declaration, "P")).contains("i32 = phi").doesNotContain("slot");
    assertThat(procedure(declaration, "P", "-O2", "-g")).contains("%i.var: ptr = slot");
  }

  @Test
  void fastLoopReadsADeviceRegisterThatItHasJustWritten() throws IOException {
    String ir =
        procedure(
            "(last: INTEGER); VAR i, k, sum: INTEGER; BEGIN FOR i := 0 TO last DO SYSTEM.PUT(4096, 1); SYSTEM.GET(4096, k); INC(sum, k + g[i]) END; n := sum",
            "P(n)");
    assertThat(ir).contains(".fast");
    assertThat(ir.lines().filter(line -> line.contains("load") && line.contains("volatile")))
        .as(ir)
        .hasSize(2);
  }

  @Test
  void whatAHandlerChangesIsCopiedAndReadInEveryRound() throws IOException {
    new Puck(folder)
        .write(
            "board",
            "cpu = cortex-m3\nflash = 128K at 0\nram = 64K at 0x20000000\ninterrupt 1 = M.Spoil");
    String ir =
        procedure(
            "(a: Row); VAR i: INTEGER; BEGIN FOR i := 0 TO n DO x := x + a[i] + g[0] END",
            "P(g)",
            "--board",
            "board");
    assertThat(ir).contains("snapshot", ".fast");
    assertThat(ir.lines().filter(line -> line.contains("load") && line.contains("volatile")))
        .as(ir)
        .hasSize(2)
        .noneMatch(line -> line.strip().startsWith("%fixed"));
  }

  @Test
  void onlyEndlessRecursionKeepsItsFrames() throws IOException {
    assertThat(emit("; BEGIN INC(n); P", "P")).contains("disable-tail-calls");
    assertThat(emit("; BEGIN INC(n); IF n < 9 THEN P END", "P"))
        .doesNotContain("disable-tail-calls");
  }

  @Test
  void onlyRecursionWithoutLongLoopsGoesWithoutVectors() throws IOException {
    String search =
        "(k: INTEGER); VAR i: INTEGER; BEGIN FOR i := 0 TO %s DO INC(n, big[i]) END; IF k > 0 THEN P(k - 1) END";
    assertThat(emit(search.formatted("3"), "P(n)")).containsPattern("@M.P.* noimplicitfloat");
    assertThat(emit(search.formatted("k"), "P(n)")).doesNotContainPattern("@M.P.* noimplicitfloat");
  }

  @Test
  void trapInAnInlinedProcedureShowsItAndItsCallers() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "M.cp",
        """
      MODULE M;
        VAR a: ARRAY 9 OF INTEGER; i: INTEGER;
        PROCEDURE Inner (k: INTEGER); BEGIN a[k] := 1 END Inner;
        PROCEDURE Outer (k: INTEGER); BEGIN Inner(k + 1) END Outer;
      BEGIN FOR i := 0 TO 9 DO Outer(i) END
      END M.
      """);
    assertThat(puck.compile("emit", "--program", "--ir", "M.cp").out())
        .doesNotContain("M.Inner", "M.Outer");
    assertThat(puck.launch("run", "M.cp").err())
        .containsPattern("(?s)M.Inner.*M.cp:3.*M.Outer.*M.cp:4.*M.cp:5");
  }

  @Test
  void longChainOfCallsIsNotInlinedWhole() throws IOException {
    String chain =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> "PROCEDURE P%d; BEGIN P%d; %s END P%d;".formatted(i, i - 1, PADDING, i))
            .collect(Collectors.joining());
    String ir = emit("; PROCEDURE P0; END P0; " + chain + " BEGIN P20", "P", "--ir");
    assertThat(count(ir, "call apart")).as(ir).isEqualTo(2);
  }

  @Test
  void noChecksKeepsAssertions() throws IOException {
    String ir = emit("; BEGIN ASSERT(n > 0); g[n] := kept.n DIV n", "P", "--ir", "--no-checks");
    assertThat(ir)
        .contains("check[assert]")
        .doesNotContain("check[index", "check[nil", "check[division");
  }

  private String loops(String loop) throws IOException {
    return procedure(
        "(VAR a: ARRAY OF INTEGER; VAR k: INTEGER; i, j: INTEGER); BEGIN " + loop,
        "NEW(s1); NEW(s2); P(g, n, n, n)");
  }

  /** The optimised IR of procedure P. */
  private String procedure(String declaration, String main, String... flags) throws IOException {
    String program =
        emit(
            declaration,
            main,
            Stream.concat(Stream.of("--ir"), Stream.of(flags)).toArray(String[]::new));
    int start = program.indexOf("function @M.P(");
    return program.substring(start, program.indexOf("\n\n", start));
  }

  private String emit(String declaration, String main, String... flags) throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM, Out;\n"
            + DECLARATIONS
            + "PROCEDURE P "
            + declaration.replaceFirst("BEGIN ", "BEGIN " + PADDING)
            + " END P;\nBEGIN "
            + main
            + " END M.");
    Puck.Outcome outcome =
        puck.compile(
            Stream.concat(Stream.of("emit", "--program", "M.cp"), Stream.of(flags)).toList());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  private static long count(String text, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }
}

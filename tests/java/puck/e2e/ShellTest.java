package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts that are piped into {@code puck shell}. */
class ShellTest {
  @TempDir private Path folder;

  @Test
  void commandsKeepTheirGlobalsAndTakeArguments() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "lib/Counter.Mod",
        """
        MODULE Counter;
          IMPORT Args, Oberon, Out, Texts;
          VAR total: LONGINT;
          PROCEDURE Add*;
            VAR in: Texts.Scanner;
          BEGIN
            Texts.OpenScanner(in, Oberon.Par.text, Oberon.Par.pos); Texts.Scan(in);
            WHILE in.class = Texts.Int DO total := total + in.i; Texts.Scan(in) END;
            IF in.class = Texts.String THEN Out.String(in.s); Out.Ln END
          END Add;
          PROCEDURE Write*;
            VAR last: ARRAY 32 OF CHAR;
          BEGIN Args.Get(Args.argc - 1, last); Out.Int(total, 0); Out.Int(Args.Count(), 2); Out.Char(" "); Out.String(last); Out.Ln
          END Write;
        END Counter.
        """);
    assertThat(
            shell(
                """
        Counter.Add 5
        # a comment
        Counter.Add 30 7 "in quotes"
        Counter.Write a "b  c"
        modules
        unload Counter
        modules
        Counter.Write
        """,
                "-I",
                "lib"))
        .isEqualTo(new Puck.Outcome(0, "in quotes\n42 2 b  c\nCounter\n0 0 Counter.Write\n", ""));
  }

  @Test
  void editedModuleRunsAfterUnloading() throws Exception {
    Puck puck = new Puck(folder);
    String module =
        "MODULE M; IMPORT Out; PROCEDURE Go*; BEGIN Out.Int(%d, 0); Out.Ln END Go; CLOSE Out.String('closed'); Out.Ln END M.";
    puck.write("M.cp", module.formatted(1));
    puck.write("next", module.formatted(2));
    puck.write(
        "Editor.cp",
        """
        MODULE Editor; IMPORT SYSTEM;
        PROCEDURE Rename ["rename"] (IN old, new: ARRAY OF SHORTCHAR): INTEGER;
        PROCEDURE Save*; BEGIN ASSERT(Rename("next", "M.cp") = 0) END Save; END Editor.""");
    assertThat(shell("M.Go\nEditor.Save\nM.Go\nunload M\nM.Go\n"))
        .isEqualTo(
            new Puck.Outcome(
                0,
                "1\n1\nclosed\n2\nclosed\n",
                "puck: M.cp has changed since M was loaded; 'unload M' lets the new version in\n"));
  }

  @Test
  void failuresEndTheCommandAndNotTheShell() throws Exception {
    Puck puck = new Puck(folder);
    puck.write("Bad.cp", "MODULE Bad; BEGIN x END Bad.");
    puck.write("Stillborn.cp", "MODULE Stillborn; IMPORT T; BEGIN HALT(3) END Stillborn.");
    puck.write(
        "T.cp",
        """
        MODULE T; IMPORT Args, Out; VAR n: INTEGER; a: ARRAY 1 OF INTEGER;
        PROCEDURE Index*; BEGIN INC(n); a[n] := 0 END Index;
        PROCEDURE Deep*; BEGIN Deep; INC(n) END Deep;
        PROCEDURE Stop*; BEGIN HALT(0) END Stop;
        PROCEDURE Show*; BEGIN Out.Int(n, 0); Out.Ln END Show;
        PROCEDURE Quit*; BEGIN Args.Exit(9) END Quit;
        END T.
        """);
    Puck.Outcome outcome =
        shell(
            "T.Index\nT.Deep\nT.Deep\nT.Stop\nBad.Go\nNone.Go\nT.None\nnonsense\nStillborn.Go\nmodules\nT.Show\nT.Quit\nT.Show\n");
    assertThat(outcome.out()).isEqualTo("T\n1\n");
    assertThat(outcome.status()).isEqualTo(9);
    assertThat(outcome.err())
        .containsSubsequence(
            "T.cp:2:",
            "trap: index 1 is outside 0..0",
            "in T.Index (T.cp:2)",
            "trap: stack overflow",
            "trap: stack overflow",
            "Bad.cp:1:19: error:",
            "cannot find module None",
            "module T has no command None",
            "nonsense is not a command",
            "trap: HALT(3)",
            "in Stillborn.BEGIN");
  }

  private Puck.Outcome shell(String script, String... flags) throws Exception {
    return new Puck(folder)
        .execute(
            Stream.concat(Stream.of(Puck.LAUNCHER.toString(), "shell"), Stream.of(flags)).toList(),
            script.getBytes(StandardCharsets.UTF_8));
  }
}

package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a case file cannot say about a program: its call stack, its exit status and its memory. */
class RunningProgramsTest {
  private Puck puck;

  @BeforeEach
  void start(@TempDir Path folder) {
    puck = new Puck(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void aTrapShowsTheCallStackAcrossModules(String level) throws Exception {
    puck.write(
        "Table.cp",
        """
        MODULE Table;
          VAR cells*: ARRAY 10 OF INTEGER;
          PROCEDURE Put* (at: INTEGER);
            PROCEDURE Store;
            BEGIN cells[at] := 1
            END Store;
          BEGIN Store
          END Put;
        END Table.
        """);
    build(
        level,
        """
        MODULE Main; IMPORT Args, Out, Table;
        BEGIN Out.String("before");
          Table.Put(Args.Count() + 10)
        END Main.
        """);
    assertThat(puck.execute("./Main"))
        .isEqualTo(
            new Puck.Outcome(
                70,
                "before",
                """
        Table.cp:5:17: trap: index 10 is outside 0..9
          in Table.Put.Store (Table.cp:5)
          in Table.Put (Table.cp:7)
          in Main.BEGIN (Main.cp:3)
        """));
  }

  @Test
  void haltExitsWithItsCodeIfThatIsAStatus() throws Exception {
    build(
        "-O0",
        """
        MODULE Main; IMPORT Args, Out;
        BEGIN Out.String("before");
          CASE Args.Count() OF 0: HALT(0) | 1: HALT(255) | 2: HALT(256) | 3: HALT(-1) | 4: ASSERT(FALSE, 5) END
        CLOSE Out.String("closed")
        END Main.
        """);
    assertThat(puck.execute("./Main")).isEqualTo(new Puck.Outcome(0, "before", ""));
    List<String> command = new ArrayList<>(List.of("./Main"));
    for (int status : List.of(255, 70, 70, 70)) {
      command.add("argument");
      Puck.Outcome outcome = puck.execute(command, new byte[0]);
      assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
      assertThat(outcome.err()).startsWith("Main.cp:3:");
      assertThat(outcome.out()).isEqualTo("before");
    }
  }

  @Test
  void tenGigabytesOfGarbageStayUnder100MegabytesResident() throws Exception {
    // The ring keeps each object reachable for a while, so that no allocation can be optimised
    // away.
    build(
        "-O2",
        """
        MODULE Main; IMPORT Out;
          TYPE Node = POINTER TO RECORD bytes: POINTER TO ARRAY OF BYTE END;
          VAR ring: ARRAY 1000 OF Node; n: Node; i: INTEGER; total: LONGINT;
        BEGIN
          WHILE total < 10000000000 DO
            NEW(n); NEW(n.bytes, 100 + i); n.bytes[i] := 1; ring[i] := n;
            i := (i + 1) MOD LEN(ring);
            IF ring[i] # NIL THEN INC(total, LEN(ring[i].bytes) * ring[i].bytes[i]) END
          END;
          Out.Int(total DIV 1000000000, 0)
        END Main.
        """);
    Puck.Outcome outcome = puck.execute("/usr/bin/time", "--format=%M", "./Main");
    assertThat(outcome.out()).isEqualTo("10");
    assertThat(Long.parseLong(outcome.err().strip())).as("resident kilobytes").isLessThan(100_000);
  }

  private void build(String level, String source) throws IOException {
    puck.write("Main.cp", source);
    assertThat(puck.compile("build", level, "Main.cp")).isEqualTo(new Puck.Outcome(0, "", ""));
  }
}

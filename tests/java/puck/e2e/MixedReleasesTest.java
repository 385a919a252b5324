package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import puck.cli.Main;
import puck.host.Host;

/** Modules of a release with other inner library modules load beside those of this one. */
class MixedReleasesTest {
  @TempDir private static Path folder;
  private static Puck puck;

  @BeforeAll
  static void build() throws IOException {
    puck = new Puck(folder);
    Path other = otherRelease();
    compile(
        Puck.PROJECT,
        "Host.cp",
        """
        MODULE Host; IMPORT Args, Modules, Out;
          VAR i, res: INTEGER; s: ARRAY 200 OF CHAR;
        BEGIN
          FOR i := 1 TO Args.Count() DO
            Args.Get(i, s); Modules.Call(s + ".Do", res);
            IF res # 0 THEN Modules.GetMessage(s); Out.String(s) END
          END;
          Out.Real(0.25, 5)
        END Host.
        """);
    String texts =
        """
        MODULE %1$s; IMPORT Oberon, Out, Texts; VAR w: Texts.Writer;
          PROCEDURE Do*;
          BEGIN Texts.OpenWriter(w); Texts.WriteRealFix(w, 1.5, 4, 1); Texts.Append(Oberon.Log, w.buf); Out.Real(2.5, 8)
          END Do;
        END %1$s.
        """;
    compile(other, "Other.Mod", texts.formatted("Other"), "--shared");
    compile(Puck.PROJECT, "Own.Mod", texts.formatted("Own"), "--shared");
    compile(
        other,
        "Clash.cp",
        "MODULE Clash; IMPORT PuckNumerals; VAR n*: PuckNumerals.Numeral; END Clash.",
        "--shared");
  }

  /** In it a record has another layout, and a procedure another name. */
  private static Path otherRelease() throws IOException {
    try (Stream<Path> files = Files.walk(Puck.PROJECT.resolve("library"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        puck.write(
            "other/" + Puck.PROJECT.relativize(file),
            Files.readString(file)
                .replace("Numeral* = RECORD", "Numeral* = RECORD spare: LONGINT;")
                .replaceAll("\\b(Exchange|Scientific)\\b", "Other$1"));
      }
    }
    return folder.resolve("other");
  }

  private static void compile(Path home, String file, String text, String... flags)
      throws IOException {
    puck.write(file, text);
    Host host = new Host(home, folder, puck.environment(), System.out, System.err, false);
    List<String> command =
        Stream.concat(Stream.of("build", "-O0", file), Stream.of(flags)).toList();
    assertThat(Main.run(command, host)).isZero();
  }

  @Test
  void eachGetsTheInnerModulesThatItWasBuiltFor() throws Exception {
    Puck.Outcome both = new Puck.Outcome(0, " 1.5 2.5E+00 1.5 2.5E+00 0.25", "");
    assertThat(puck.execute("./Host", "Other", "Own")).isEqualTo(both);
    assertThat(puck.execute("./Host", "Own", "Other")).isEqualTo(both);
  }

  @Test
  void aTypeOfTheOtherReleaseCannotReachAUsersModule() throws Exception {
    assertThat(puck.execute("./Host", "Clash").out())
        .startsWith("module Clash was built against another version of PuckNumerals");
  }
}

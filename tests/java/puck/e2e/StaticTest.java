package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Executables that need no other file. */
class StaticTest {
  @TempDir private Path folder;

  @Test
  void runsInAnEmptyRootFolder() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Alone.cp",
        """
        MODULE Alone; IMPORT Math, Out, Strings;
          VAR p: POINTER TO ARRAY OF INTEGER; i: INTEGER;
        PROCEDURE Fail; BEGIN HALT(9) END Fail;
        BEGIN
          FOR i := 1 TO 10000 DO NEW(p, 1000) END;
          ASSERT(Strings.Upper("ж") = "Ж"); Out.Int(ENTIER(Math.Exp(LEN(p^) / 500)), 2); Fail
        END Alone.
        """);
    Files.createDirectory(folder.resolve("root"));
    assertThat(puck.compile("build", "--static", "Alone.cp", "-o", "root/alone").err()).isEmpty();
    Puck.Outcome outcome =
        puck.execute(
            "sh",
            "-c",
            "PATH=$PATH:/usr/sbin; if [ $(id -u) = 0 ]; then chroot root /alone; else unshare -r chroot root /alone; fi");
    assertThat(outcome.out()).isEqualTo(" 7");
    assertThat(outcome.err())
        .contains("Alone.cp:3:23: trap: HALT(9)", "in Alone.Fail (Alone.cp:3)");
    assertThat(outcome.status()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({
    "Mirror.cp, cannot be static: it loads modules",
    "Main.cp libonly.so, cannot be static: it uses the shared library",
    "Main.cp -L. -lonly, cannot be static: it uses the shared library libonly.so",
    "--shared Main.cp, --static is for programs"
  })
  void saysWhyAProgramCannotBeStatic(String arguments, String reason) throws Exception {
    Puck puck = new Puck(folder);
    puck.write("Main.cp", "MODULE Main; PROCEDURE Do*; END Do; BEGIN Do END Main.");
    puck.write(
        "Mirror.cp",
        "MODULE Mirror; IMPORT Kernel; BEGIN ASSERT(Kernel.ThisMod('Main') = NIL) END Mirror.");
    assertThat(puck.compile("build", "--library", "Main.cp", "-o", "libonly.so").status()).isZero();
    Puck.Outcome outcome = puck.compile(("build --static " + arguments).split(" ", -1));
    assertThat(outcome.status()).isIn(1, 2);
    assertThat(outcome.err()).contains(reason);
  }
}

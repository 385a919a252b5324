package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.target.Target;

/** What is special to Windows, under Wine. The C on the other side is compiled by mingw's gcc. */
class WindowsTest {
  private static final String TARGET = "--target=x86_64-windows";
  private static final Path CASES = Puck.PROJECT.resolve("tests/targets/windows");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void start() {
    puck = new Puck(folder);
  }

  @Test
  void anExecutableNeedsOnlyWindowsOwnLibraries() throws Exception {
    assertThat(puck.compile("build", TARGET, CASES.resolve("Surroundings.cp").toString()))
        .isEqualTo(printing(""));
    String headers = puck.execute("x86_64-w64-mingw32-objdump", "-p", "Surroundings.exe").out();
    assertThat(
            Pattern.compile("DLL Name: (.*)").matcher(headers).results().map(name -> name.group(1)))
        .contains("KERNEL32.dll")
        .isSubsetOf("KERNEL32.dll", "msvcrt.dll", "ADVAPI32.dll", "WS2_32.dll");
    assertThat(wine("Surroundings.exe", "Grüße \uD835\uDD38 \"ж\"\\"))
        .isEqualTo(printing("passed\n"));
  }

  @ParameterizedTest
  @CsvSource({"-O0", "-O2"})
  void trapsGiveTheSameReportAsOnLinux(String level) throws Exception {
    String source = CASES.resolve("Faults.cp").toString();
    assertThat(puck.compile("build", level, source)).isEqualTo(printing(""));
    assertThat(puck.compile("build", level, TARGET, source)).isEqualTo(printing(""));
    for (String fault : List.of("index", "address", "stack", "caught")) {
      Puck.Outcome expected = puck.execute("./Faults", fault);
      Puck.Outcome actual = wine("Faults.exe", fault);
      assertThat(actual.status()).as(fault).isEqualTo(expected.status());
      assertThat(actual.out()).as(fault).isEqualTo(expected.out());
      if (fault.equals("stack")) {
        assertThat(actual.err())
            .containsPattern("Faults.cp:\\d+: trap: stack overflow\n  in Faults.Descend");
      } else {
        assertThat(actual.err()).as(fault).isEqualTo(expected.err());
      }
    }
  }

  @Test
  void randomSignaturesAgreeWithADllOfGcc() throws Exception {
    CSignatures signatures =
        new CSignatures(Long.getLong("seed", 1), 50, Integer.getInteger("signatures", 40));
    puck.write("abi.c", signatures.cFile());
    puck.write("Abi.cp", signatures.module());
    gcc("-shared", "abi.c", "-o", "abi.dll");
    assertThat(puck.launch("run", TARGET, "Abi.cp", "abi.dll")).isEqualTo(printing("agreed"));
  }

  @ParameterizedTest
  @CsvSource({"twice.dll, .", "twice.dll, lib", "twice, lib"})
  void aDllIsFoundBesideItsModuleOrUnderL(String declared, String place) throws Exception {
    puck.write("twice.c", "int calls; int twice(int n) { calls++; return 2 * n; }\n");
    Files.createDirectories(folder.resolve("source").resolve(place));
    gcc("-shared", "twice.c", "-o", "source/" + place + "/twice.dll");
    puck.write(
        "source/Lib.cp",
        "MODULE Lib [\""
            + declared
            + "\"]; VAR calls*: INTEGER; PROCEDURE twice* (n: INTEGER): INTEGER; END Lib.");
    puck.write(
        "source/Main.cp",
        "MODULE Main; IMPORT Lib, Out; BEGIN Out.Int(Lib.twice(21), 0); Out.Int(Lib.calls, 2) END Main.");
    assertThat(puck.launch("run", TARGET, "-Lsource/lib", "source/Main.cp"))
        .isEqualTo(printing("42 1"));
  }

  @ParameterizedTest
  @CsvSource({"Kinds.cp, kinds.dll, kinds_user.c", "Tally.pas, tally.dll, tally_user.c"})
  void aLibraryIsADllWithAHeader(String module, String library, String user) throws Exception {
    Path cases = Puck.PROJECT.resolve("tests/c/library");
    assertThat(
            puck.compile(
                "build", TARGET, "--library", cases.resolve(module).toString(), "-o", library))
        .isEqualTo(printing(""));
    gcc(
        "-std=c11",
        "-Wall",
        "-Werror",
        "-I.",
        cases.resolve(user).toString(),
        library,
        "-o",
        "user.exe");
    assertThat(wine("user.exe")).isEqualTo(printing("passed\r\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "build --shared Main.cp, cannot load modules",
    "build --library Main.cp -o libmain.so, suffix .dll",
    "build --gc boehm Main.cp, use --gc builtin",
    "build Absent.cp Main.cp, cannot find the C library Absent.dll"
  })
  void refusesWhatWindowsLacks(String command, String message) throws Exception {
    puck.write("Main.cp", "MODULE Main; PROCEDURE Do*; END Do; END Main.");
    puck.write("Absent.cp", "MODULE Absent [\"Absent.dll\"]; END Absent.");
    Puck.Outcome outcome = puck.compile((command + " " + TARGET).split(" ", -1));
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).contains(message);
  }

  private Puck.Outcome wine(String program, String... arguments) throws Exception {
    return puck.execute(
        Emulation.command(Target.X86_64_WINDOWS, folder.resolve(program), List.of(arguments)),
        new byte[0]);
  }

  private void gcc(String... arguments) throws Exception {
    assertThat(
            puck.execute(
                Stream.concat(Stream.of("x86_64-w64-mingw32-gcc"), Stream.of(arguments))
                    .toArray(String[]::new)))
        .isEqualTo(printing(""));
  }

  private static Puck.Outcome printing(String text) {
    return new Puck.Outcome(0, text, "");
  }
}

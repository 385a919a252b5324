package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import puck.target.Target;

/**
 * Calls between Puck and C, and the linking of both. The cases in tests/c have the language's side.
 */
class CInterfaceTest {
  private static final String TWICE = "int twice(int n) { return 2 * n; }\n";
  private static final Path EXAMPLE = Puck.PROJECT.resolve("examples/c/library");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void start() {
    puck = new Puck(folder);
  }

  /** With the Linux targets that the property "targets" adds. */
  static Stream<Arguments> machines() {
    String host = Target.host().orElseThrow().name();
    Stream<String> added =
        Stream.of(System.getProperty("targets", "").split("[ ,]", -1))
            .filter(name -> name.endsWith("-linux"));
    return Stream.concat(
        Stream.of(Arguments.of(host, "-O0")),
        Stream.concat(Stream.of(host, "aarch64-linux", "arm-linux"), added)
            .distinct()
            .map(name -> Arguments.of(name, "-O2")));
  }

  @ParameterizedTest
  @MethodSource("machines")
  void randomSignaturesAgreeWithClang(String target, String level) throws Exception {
    CSignatures signatures =
        new CSignatures(Long.getLong("seed", 1), 50, Integer.getInteger("signatures", 40));
    puck.write("abi.c", signatures.cFile());
    puck.write("Abi.cp", signatures.module());
    assertThat(puck.launch("run", "--target", target, level, "Abi.cp", "abi.c"))
        .isEqualTo(printing("agreed"));
  }

  @ParameterizedTest
  @CsvSource({
    "aarch64-linux, FromComponentPascal.cp",
    "aarch64-linux, FromPascal.pas",
    "arm-linux, FromComponentPascal.cp",
    "arm-linux, FromPascal.pas"
  })
  void casesRunOnOtherMachines(String target, String file) throws Exception {
    Path source = Puck.PROJECT.resolve("tests/c").resolve(file);
    assertThat(puck.launch("run", "-O0", "--target", target, source.toString()))
        .isEqualTo(
            printing(Files.readString(source.resolveSibling(file.replaceFirst("\\..*", ".out")))));
  }

  @ParameterizedTest
  @CsvSource({
    "'', twice.c",
    "'', twice.o",
    "'', lib/libtwice.so",
    "'', -Llib -ltwice",
    "twice, -Llib",
    "libtwice.so, -Llib",
    "twice.o, -O0"
  })
  void linksWhatIsNamed(String declared, String arguments) throws Exception {
    puck.write("twice.c", TWICE);
    Files.createDirectory(folder.resolve("lib"));
    cc("-c", "twice.c");
    cc("-shared", "-fPIC", "twice.c", "-o", "lib/libtwice.so");
    writeCaller(declared);
    assertThat(puck.compile(("build Main.cp " + arguments).split(" ", -1))).isEqualTo(printing(""));
    assertThat(puck.execute("./Main")).isEqualTo(printing("42"));
  }

  @Test
  void noticesAChangedHeader() throws Exception {
    puck.write("twice.c", "#include \"factor.h\"\nint twice(int n) { return FACTOR * n; }\n");
    writeCaller("twice.c");
    for (int factor : List.of(2, 3)) {
      puck.write("include/factor.h", "#define FACTOR " + factor + "\n");
      assertThat(puck.compile("build", "-I", "include", "Main.cp").err()).isEmpty();
      assertThat(puck.execute("./Main")).isEqualTo(printing(Integer.toString(21 * factor)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "libabsent.so.3, Lib.cp:1:13: error: cannot find the C library libabsent.so.3",
    "c, Lib.cp:2:11: error: no C library or file of this program defines twice"
  })
  void reportsWhatIsMissingAtItsDeclaration(String library, String message) throws Exception {
    writeCaller(library);
    Puck.Outcome outcome = puck.compile("build", "Main.cp");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith(message).doesNotContain("lld");
  }

  @Test
  void reportsAMissingLibraryOfTheCommandLine() throws Exception {
    writeCaller("");
    puck.write("twice.c", TWICE);
    assertThat(puck.compile("build", "Main.cp", "twice.c", "-labsent").err())
        .startsWith("puck: cannot find the C library absent");
  }

  @Test
  void keepsTheUsersCFiles() throws Exception {
    puck.write("twice.c", TWICE);
    puck.write("Main.h", "/* mine */\n");
    writeCaller("twice.c");
    assertThat(puck.compile("build", "Main.cp", "-o", "twice.c").err()).contains("would overwrite");
    assertThat(puck.compile("build", "--library", "Main.cp").err())
        .contains("Main.h was not written by Puck");
    assertThat(folder.resolve("twice.c")).hasContent(TWICE);
    assertThat(folder.resolve("Main.h")).hasContent("/* mine */");
  }

  @ParameterizedTest
  @CsvSource({
    "check twice.c, no Pascal or Oberon file",
    "check Main.cp absent.o, cannot read absent.o",
    "build --library Lib.cp, exports no procedure",
    "build --library Main.cp -o main.dll, suffix .a or .so"
  })
  void refusesWrongUse(String command, String message) throws Exception {
    puck.write("twice.c", TWICE);
    writeCaller("");
    Puck.Outcome outcome = puck.compile(command.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"libWords.a", "libWords.so"})
  void exampleLibraryServesC(String library) throws Exception {
    assertThat(runWithLibrary(EXAMPLE.resolve("Words.cp"), library, EXAMPLE.resolve("main.c")))
        .isEqualTo(printing(Files.readString(EXAMPLE.resolve("expected.txt"))));
  }

  @ParameterizedTest
  @CsvSource({
    "Kinds.cp, libkinds.a, kinds_user.c",
    "Kinds.cp, libkinds.so, kinds_user.c",
    "Tally.pas, libtally.so, tally_user.c"
  })
  void headerDeclaresEveryKindOfExport(String module, String library, String user)
      throws Exception {
    Path cases = Puck.PROJECT.resolve("tests/c/library");
    assertThat(runWithLibrary(cases.resolve(module), library, cases.resolve(user)))
        .isEqualTo(printing("passed\n"));
    cc("-fsyntax-only", "-xc++", library.replaceAll("lib(.*)\\..*", "$1.h"));
  }

  @Test
  void trapInALibraryEndsTheProcessWithoutClosing() throws Exception {
    Path module =
        puck.write(
            "Risk.cp",
            "MODULE Risk; IMPORT Out;\nPROCEDURE Run*; BEGIN HALT(20) END Run;\nCLOSE Out.String(\"closed\") END Risk.");
    Puck.Outcome outcome =
        runWithLibrary(
            module,
            "libRisk.a",
            puck.write("user.c", "#include \"Risk.h\"\nint main(void) { Risk_Run(); }\n"));
    assertThat(outcome.status()).isEqualTo(20);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("Risk.cp:2:23: trap");
  }

  private Puck.Outcome runWithLibrary(Path module, String library, Path user) throws Exception {
    assertThat(puck.compile("build", "--library", module.toString(), "-o", library))
        .isEqualTo(printing(""));
    cc(
        "-std=c11",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-I.",
        user.toString(),
        library,
        "-lm",
        "-Wl,-rpath=.",
        "-o",
        "user");
    return puck.execute("./user");
  }

  private void writeCaller(String library) throws IOException {
    puck.write(
        "Lib.cp",
        "MODULE Lib [\"" + library + "\"];\nPROCEDURE twice* (n: INTEGER): INTEGER;\nEND Lib.");
    puck.write(
        "Main.cp",
        "MODULE Main; IMPORT Lib, Out; PROCEDURE Do*; BEGIN Out.Int(Lib.twice(21), 0) END Do; BEGIN Do END Main.");
  }

  /** The clang that Puck itself has found. */
  private void cc(String... arguments) throws Exception {
    Matcher clang = Pattern.compile("/\\S*clang[-0-9]*").matcher(puck.compile("doctor").out());
    assertThat(clang.find()).isTrue();
    assertThat(
            puck.execute(
                Stream.concat(Stream.of(clang.group()), Stream.of(arguments))
                    .toArray(String[]::new)))
        .isEqualTo(printing(""));
  }

  private static Puck.Outcome printing(String text) {
    return new Puck.Outcome(0, text, "");
  }
}

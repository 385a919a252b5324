package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hosts, and the modules that they load. */
class LoadingTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/environment");
  private static final int ELF_MACHINE = 18;
  @TempDir private static Path built;
  @TempDir private Path folder;

  @BeforeAll
  static void buildHost() {
    Puck puck = new Puck(built);
    succeeds(puck.compile("build", SOURCES.resolve("Driver.cp").toString()));
    succeeds(puck.compile("build", "--shared", "Squares", "-I", SOURCES.toString()));
    succeeds(puck.compile("build", "-O0", SOURCES.resolve("Reflect.cp").toString()));
  }

  @Test
  void examplePluginIsBuiltAfterItsHost() throws Exception {
    Puck puck = new Puck(folder);
    Path example = Puck.PROJECT.resolve("examples/plugins");
    succeeds(puck.compile("build", example.resolve("Greeter.cp").toString()));
    assertThat(puck.execute("./Greeter", "Shout").out())
        .startsWith("Going on without Shout: cannot find module Shout")
        .endsWith("Hello, plug-ins\n");
    succeeds(puck.compile("build", "--shared", example.resolve("Shout.cp").toString()));
    assertThat(puck.execute("./Greeter", "Shout").out()).isEqualTo("HELLO, PLUG-INS!\n");
  }

  @Test
  void extensionSurvivesCollectionsAndItsOwnUnloading() throws Exception {
    assertThat(
            drive(
                "call Squares.Grow call Shapes.Report unload Squares call Squares.Foreign call Shapes.Report"))
        .isEqualTo("20000     1     1     0\n20000     1     2     1\n");
  }

  @Test
  void thousandCyclesRunEachBodyAndCloseOnce() throws Exception {
    assertThat(drive("cycle Squares call Shapes.Report")).isEqualTo("0     1  1000  1000\n");
  }

  @Test
  void importsAreLoadedFirstAndUnloadedLast() throws Exception {
    share(talker("A", ""), talker("B", "A,"), talker("C", "B, A,"));
    assertThat(drive("load C load A unload B unload C unload C unload Shapes unload Out load C"))
        .isEqualTo(
            """
            +A
            +B
            +C
            9 cannot unload B: C imports it
            -C
            8 module C is not loaded
            9 cannot unload Shapes: it is part of the program
            9 cannot unload Out: it is part of the library
            +C
            -C
            -B
            -A
            """);
  }

  @Test
  void clientIsBoundToTheNewVersionOfItsImport() throws Exception {
    String server =
        "MODULE S; VAR v*: INTEGER; %s PROCEDURE F* (): INTEGER; BEGIN RETURN %d END F; BEGIN v := 1 END S.";
    share(
        server.formatted("", 10),
        "MODULE K; IMPORT Out, S; BEGIN Out.Int(S.F() + S.v, 0); Out.Ln; S.v := 5 END K.");
    Puck puck = new Puck(folder);
    puck.write("new/S.cp", server.formatted("added*: REAL;", 20));
    succeeds(puck.compile("build", "--shared", "new/S.cp", "-o", "new"));
    assertThat(drive("load K unload K unload S folder new load K")).isEqualTo("11\n21\n");
  }

  @Test
  void changedInterfaceIsRefused() throws Exception {
    share(
        "MODULE Shapes; CONST version* = 2; VAR gone*: SET; END Shapes.",
        "MODULE A; IMPORT Shapes; BEGIN HALT(Shapes.version) END A.",
        "MODULE B; IMPORT Shapes; BEGIN Shapes.gone := {} END B.");
    assertThat(drive("load A load B"))
        .isEqualTo(
            """
        4 module A was built against another version of Shapes: Shapes.version has changed
        4 module B was built against another version of Shapes: Shapes.gone is no longer exported
        """);
  }

  @Test
  void unusableFilesAreErrorsThatTheProgramHandles() throws Exception {
    byte[] good = Files.readAllBytes(built.resolve("Squares.so"));
    Files.write(folder.resolve("Renamed.so"), good);
    Files.write(folder.resolve("Empty.so"), new byte[0]);
    Files.write(folder.resolve("Cut.so"), Arrays.copyOf(good, good.length / 2));
    Files.write(folder.resolve("Flipped.so"), changed(good, good.length / 2));
    Files.write(
        folder.resolve("Later.so"),
        changed(good, good.length - "PuckLoad".length() - Integer.BYTES));
    assertThat(
            drive(
                    "load Missing load ../x load Renamed load Empty load Cut load Flipped load Later call Squares.Cell")
                .lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("1 cannot find module Missing: there is no Missing.so in "),
            line -> assertThat(line).isEqualTo("1 \"../x\" is not the name of a module"),
            line -> assertThat(line).isEqualTo("1 ./Renamed.so holds module Squares, not Renamed"),
            line -> assertThat(line).isEqualTo("2 ./Empty.so is damaged, or not a loadable module"),
            line -> assertThat(line).isEqualTo("2 ./Cut.so is damaged, or not a loadable module"),
            line -> assertThat(line).isEqualTo("2 ./Flipped.so is damaged"),
            line ->
                assertThat(line)
                    .isEqualTo("3 ./Later.so has format 3, but this program loads formats 1 to 2"),
            line -> assertThat(line).isEqualTo("7 module Squares has no command Cell"));
  }

  @Test
  void moduleOfTheFirstReleaseStillLoads() throws Exception {
    succeeds(
        new Puck(folder)
            .execute(
                "clang-19",
                "-shared",
                "-fPIC",
                "-nostartfiles",
                "-Wno-override-module",
                SOURCES.resolve("format1/Old.ll").toString(),
                "-o",
                "image"));
    byte[] image = Files.readAllBytes(folder.resolve("image"));
    writeFormat1(image);
    assertThat(drive("call Old.Keep unload Old call Shapes.Report")).isEqualTo("7     1     1\n");
    writeFormat1(changed(image, ELF_MACHINE));
    assertThat(drive("load Old")).isEqualTo("3 ./Old.so was built for another kind of machine\n");
  }

  @Test
  void ownModuleGoesBeforeTheLibrarysOfItsName() throws Exception {
    share("MODULE Args; IMPORT Out; PROCEDURE Go*; BEGIN Out.String('mine') END Go; END Args.");
    assertThat(drive("call Args.Go call Out.Ln")).isEqualTo("mine\n");
  }

  @Test
  void brokenImportsAreRefused() throws Exception {
    share(
        "MODULE A; IMPORT B; END A.",
        "MODULE B; END B.",
        "MODULE C; IMPORT D; END C.",
        "MODULE D; END D.",
        "MODULE E; IMPORT SYSTEM; PROCEDURE F [\"no_such_function\"]; BEGIN F END E.");
    Files.delete(folder.resolve("D.so"));
    new Puck(folder).write("A.cp", "MODULE A; END A.");
    share("MODULE B; IMPORT A; END B.");
    assertThat(drive("load A load C load E"))
        .contains(
            "5 modules A and B import each other\n",
            "1 cannot find module D, which C imports",
            "6 cannot load module E: undefined symbol: no_such_function\n");
  }

  @Test
  void dialectsShareOneProcessAndItsLibraries() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Two.Mod",
        """
        MODULE Two; IMPORT Modules, Out; VAR res: INTEGER;
        BEGIN Out.String("two "); Modules.Call("Seven.Go", res); Out.Int(res, 2); Out.Ln END Two.""");
    puck.write(
        "Seven.obn",
        """
        MODULE Seven; IMPORT Modules, Out;
        PROCEDURE Go*; BEGIN IF Modules.IsLoaded("Two") THEN Out.String("seven") END END Go; END Seven.""");
    succeeds(
        puck.compile("build", "--shared", "-O0", "--sizes", "classic", "Two.Mod", "Seven.obn"));
    assertThat(drive("load Two")).isEqualTo("two seven 0\n");
  }

  @Test
  void programThatDoesNotReflectHasNoTables() throws Exception {
    Puck puck = new Puck(folder);
    String program =
        """
        MODULE P; IMPORT Dialog, Kernel, Services; VAR r: RECORD END; s: Dialog.String; res: INTEGER;
        BEGIN Services.GetTypeName(r, s); Dialog.ShowMsg(s); Kernel.Collect; %s END P.""";
    puck.write("P.cp", program.formatted(""));
    assertThat(succeeds(puck.compile("emit", "--program", "P.cp")))
        .doesNotContain("puck-shape", "puck_modules_");
    puck.write("P.cp", program.formatted("Dialog.Call(s, s, res)"));
    assertThat(succeeds(puck.compile("emit", "--program", "-O0", "P.cp")))
        .contains("puck-shape", "puck_modules_");
  }

  @ParameterizedTest
  @CsvSource({"variable, 27", "field, 27", "part, 27", "pointer, 21", "type, 21"})
  void metaKeepsToTheRulesOfExportAndType(String misuse, int code) throws Exception {
    Puck.Outcome outcome =
        new Puck(built).execute(List.of("./Reflect"), misuse.getBytes(StandardCharsets.UTF_8));
    assertThat(outcome.err()).contains("trap: assertion " + code + " failed", "in Reflect.Misuse");
  }

  private static String talker(String name, String imports) {
    return "MODULE NAME; IMPORT %s Out; BEGIN Out.String('+NAME'); Out.Ln CLOSE Out.String('-NAME'); Out.Ln END NAME."
        .formatted(imports)
        .replace("NAME", name);
  }

  private static byte[] changed(byte[] bytes, int position) {
    byte[] copy = bytes.clone();
    copy[position]++;
    return copy;
  }

  /** As docs/environment.md describes the file. */
  private void writeFormat1(byte[] image) throws IOException {
    byte[] manifest =
        ("module Old 0 "
                + image.length
                + "\n"
                + Files.readString(SOURCES.resolve("format1/Old.manifest")))
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer file =
        ByteBuffer.allocate(image.length + manifest.length + 20).order(ByteOrder.LITTLE_ENDIAN);
    file.put(image).put(manifest).putInt(image.length);
    CRC32 checksum = new CRC32();
    checksum.update(file.duplicate().flip());
    file.putInt((int) checksum.getValue())
        .putInt(1)
        .put("PuckLoad".getBytes(StandardCharsets.US_ASCII));
    Files.write(folder.resolve("Old.so"), file.array());
  }

  private void share(String... modules) throws IOException {
    Puck puck = new Puck(folder);
    List<String> arguments = new ArrayList<>(List.of("build", "--shared"));
    for (String module : modules) {
      arguments.add(
          puck.write(module.substring("MODULE ".length(), module.indexOf(';')) + ".cp", module)
              .toString());
    }
    succeeds(puck.compile(arguments));
  }

  private String drive(String script) throws Exception {
    return succeeds(
        new Puck(folder).execute((built.resolve("Driver") + " " + script).split(" ", -1)));
  }

  private static String succeeds(Puck.Outcome outcome) {
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    return outcome.out();
  }
}

package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.Documents.blackBox;
import static puck.e2e.Documents.bytes;
import static puck.e2e.Documents.model;
import static puck.e2e.Documents.textBlock;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** BlackBox's documents and subsystems, and the text files of the Oberon systems. */
class ExistingSourcesTest {
  private static final byte[] FOLDED =
      bytes(
          "\360\1",
          textBlock(
              2,
              "a ",
              bytes(
                  "\0",
                  textBlock(2, "b\n", bytes("\0\1\360", textBlock(2, "c")), "label", bytes("\1"))),
              "label",
              bytes("\4"),
              "inner",
              bytes("\1"),
              bytes("\1"),
              bytes("\3", textBlock(2, "label")),
              " d",
              bytes("\2")));

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void start() {
    puck = new Puck(folder);
  }

  @Test
  void documentHasItsVisibleTextWithoutViews() throws IOException {
    assertThat(text(blackBox("Größe\n", model("hidden in a fold\n"), "Ωμέγα 漢\n", "end\16")))
        .isEqualTo("Größe\nΩμέγα 漢\nend\n");
  }

  @Test
  void errorNamesTheLineOfTheText() throws IOException {
    write(
        "Bad.odc", blackBox("MODULE Bad;\n", model("\n\n\n"), "BEGIN\n", "  größe := 1\nEND Bad."));
    assertThat(puck.compile("check", "Bad.odc").err())
        .startsWith("Bad.odc:3:3: error: ")
        .contains("größe := 1");
  }

  @Test
  void oberonTextsLoseTheirHeaders() throws IOException {
    byte[] block = textBlock(2, "Z\205rich\n", "x");
    byte[] document = bytes("\367\7TextDocs.NewDoc\0", 0, 0);
    assertThat(
            List.of(
                bytes("\360\1", block),
                bytes("\1\360", block),
                bytes(document, "\360\1", block),
                bytes(document, "\367\10", 4, "meta", "\360\0", block, "objects"),
                bytes("\361", textBlock(1, "Z\205rich\nx"))))
        .allSatisfy(file -> assertThat(text(file)).isEqualTo("Zürich\nx\n"));
  }

  @Test
  void foldsOfOberonV4AreOpened() throws IOException {
    assertThat(text(FOLDED)).isEqualTo("a b\nc d\n");
  }

  @Test
  void damageGivesAMessageOrSomeText() throws IOException {
    Random random = new Random(1);
    for (byte[] whole : List.of(blackBox("MODULE M;\n", model("x"), "END M. (* Ω *)"), FOLDED)) {
      for (int length = 5; length < whole.length - 1; length += 3) {
        write("Cut.odc", Arrays.copyOf(whole, length));
        assertThat(puck.compile("text", "Cut.odc").err())
            .startsWith("puck: cannot read Cut.odc: the document is damaged near byte ");
        byte[] changed = whole.clone();
        changed[length] = (byte) random.nextInt();
        write("Changed.odc", changed);
        assertThat(puck.compile("text", "Changed.odc").status()).isIn(0, 2);
      }
    }
  }

  @Test
  void damagedImportIsReportedAtTheImport() throws IOException {
    write("Lib.odc", bytes("CDOo", 0, "\200", 0, 0));
    puck.write("Main.cp", "MODULE Main; IMPORT Lib; END Main.");
    assertThat(puck.compile("check", "Main.cp").err())
        .startsWith("Main.cp:1:21: error: cannot read Lib.odc: the document holds no text");
  }

  @Test
  void subsystemsAreFoundUnderAnIncludeFolder() throws Exception {
    module("tree/Text/Mod/Models.odc", "TextModels", "Models, DevCPM, NetTCP");
    module("tree/System/Mod/Models.odc", "Models", "");
    module("tree/Dev/Mod/CPM.cp", "DevCPM", "");
    write("tree/Dev/Mod/CPM.odc", blackBox("The plain text beside this wins."));
    module("tree/Net/Mod/TCP__Lin.odc", "NetTCP__Lin", "");
    module("tree/Net/Mod/TCP__Win.odc", "NetTCP__Win", "");
    module("Main.cp", "Main", "TextModels, NetTCP__Lin");
    assertThat(
            puck.compile("build", "--no-warning=unused-import", "-O0", "-I", "tree", "Main.cp")
                .err())
        .isEmpty();
    assertThat(puck.execute("./Main").out())
        .isEqualTo("Models DevCPM NetTCP__Lin TextModels Main ");
  }

  @Test
  void libraryStandsInForTheTreeUnlessThatIsIncluded() throws IOException {
    module("App/Mod/Main.odc", "AppMain", "AppParts, Own, Math");
    module("App/Mod/Parts.odc", "AppParts", "");
    module("System/Mod/Own.odc", "Own", "Math");
    write("System/Mod/Math.odc", blackBox("MODULE Math; IMPORT Absent; END Math."));
    assertThat(puck.compile("check", "--no-warning=unused-import", "App/Mod/Main.odc").err())
        .isEmpty();
    assertThat(puck.compile("check", "--no-warning=unused-import", "AppMain.Do").err()).isEmpty();
    assertThat(puck.compile("check", "--no-warning=unused-import", "App/Mod/AppMain.Do").err())
        .isEmpty();
    assertThat(puck.compile("check", "-I", ".", "App/Mod/Main.odc").err())
        .contains("cannot find module Absent");
  }

  @Test
  void machineCodeIsCheckedButNotBuilt() throws IOException {
    puck.write(
        "Fpu.cp", "MODULE Fpu; IMPORT SYSTEM;\nPROCEDURE [code] Wait 9BH;\nBEGIN Wait END Fpu.");
    assertThat(puck.compile("check", "Fpu.cp").status()).isZero();
    assertThat(puck.compile("build", "Fpu.cp").err())
        .startsWith("Fpu.cp:3:7: error: ")
        .contains("x86 machine code");
  }

  private void module(String file, String name, String imports) throws IOException {
    String text =
        "MODULE %1$s; IMPORT %2$s Out; PROCEDURE Do*; END Do; BEGIN Out.String('%1$s ') END %1$s."
            .formatted(name, imports.isEmpty() ? "" : imports + ",");
    write(file, file.endsWith(".odc") ? blackBox(text) : bytes(text));
  }

  private void write(String file, byte[] content) throws IOException {
    Files.write(puck.write(file, ""), content);
  }

  private String text(byte[] content) throws IOException {
    write("file", content);
    Puck.Outcome outcome = puck.compile("text", "file");
    assertThat(outcome.err()).isEmpty();
    return new String(bytes(outcome.out()), StandardCharsets.UTF_8);
  }
}

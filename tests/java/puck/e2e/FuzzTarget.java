package puck.e2e;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import puck.source.SourceFile;

/** What Jazzer drives. The first byte of an input chooses the language, and the rest is a file. */
public final class FuzzTarget {
  private static final List<String> SUFFIXES = List.of("cp", "Mod", "obn", "pas");
  private static final Pattern FOREIGN_INCLUDE = Pattern.compile("(?is)include.*'(/|\\.\\.)");
  private static final int LONGEST_SAMPLE = 1200;
  private static final Stages STAGES = new Stages();

  private FuzzTarget() {}

  /** Writes the inputs to start from into a folder. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    int count = 0;
    for (SourceFile sample : Stages.samples(LONGEST_SAMPLE)) {
      byte[] language = {(byte) SUFFIXES.indexOf(Stages.suffix(sample))};
      Files.write(
          folder.resolve("seed" + count++),
          Documents.bytes(language, sample.text().getBytes(StandardCharsets.UTF_8)));
    }
    for (byte[] document : documents()) {
      Files.write(folder.resolve("seed" + count++), Documents.bytes("\0", document));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      compiles(
          STAGES,
          "M." + SUFFIXES.get(Math.floorMod(input[0], SUFFIXES.size())),
          Arrays.copyOfRange(input, 1, input.length));
    }
  }

  static boolean compiles(Stages stages, String name, byte[] bytes) {
    SourceFile file;
    try {
      file =
          SourceFile.decode(
              Puck.PROJECT.resolve("target/mutations").resolve(name), name, bytes, null);
    } catch (IOException damaged) {
      return false;
    }
    // An input has no business with the files of this machine.
    return !FOREIGN_INCLUDE.matcher(file.text()).find() && !stages.run(file).isEmpty();
  }

  /** One module as BlackBox, Oberon V4, System 3 and Project Oberon store it. */
  static List<byte[]> documents() {
    String start = "MODULE M;\n";
    String end = "END M.";
    byte[] fold = Documents.bytes("\0", Documents.textBlock(2, "VAR i: INTEGER;\n"));
    return List.of(
        Documents.blackBox(start, Documents.model("hidden"), end + " (* Ω *)"),
        Documents.bytes(
            "\360\1", Documents.textBlock(2, start, fold, "label", Documents.bytes("\1"), end)),
        Documents.bytes(
            "\367\7TextDocs.NewDoc\0",
            0,
            0,
            "\367\10",
            4,
            "meta",
            "\360\0",
            Documents.textBlock(2, start, end)),
        Documents.bytes("\361", Documents.textBlock(1, start, end)));
  }
}

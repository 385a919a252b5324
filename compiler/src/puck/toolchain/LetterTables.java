package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import puck.host.Cache;
import puck.host.FileStamp;

/** Gives a static program the letters of Unicode, which glibc would read from a locale's files. */
final class LetterTables {
  /** As letters.h numbers the kinds. */
  private record Traits(int kind, int toUpper, int toLower) {
    static Traits of(int character) {
      int kind =
          !Character.isAlphabetic(character)
              ? 0
              : Character.isUpperCase(character) ? 1 : Character.isLowerCase(character) ? 2 : 3;
      return new Traits(
          kind,
          Character.toUpperCase(character) - character,
          Character.toLowerCase(character) - character);
    }
  }

  private LetterTables() {}

  /** They must come before the runtime, whose own functions they replace. */
  static List<String> objects(Toolchain toolchain) {
    Path runtime = toolchain.host().runtime();
    Path code = runtime.resolve("os/static/letters.c");
    List<String> command = new ArrayList<>(toolchain.driver());
    command.addAll(
        List.of(
            "-c",
            "-O2",
            "-ffunction-sections",
            "-fdata-sections",
            "-iquote",
            runtime.toString(),
            code.toString(),
            "runs.c"));
    Path entry =
        new Cache(toolchain.host())
            .entry(
                "letters",
                List.of(
                    command.toString(),
                    toolchain.clang().identity(),
                    FileStamp.of(code).state(),
                    Runtime.version().toString()),
                folder -> {
                  Files.writeString(folder.resolve("runs.c"), table());
                  toolchain.tools().run(command, folder);
                });
    return List.of(entry.resolve("letters.o").toString(), entry.resolve("runs.o").toString());
  }

  private static String table() {
    List<String> runs = new ArrayList<>();
    Traits last = null;
    for (int character = 0; character <= Character.MAX_CODE_POINT; character++) {
      Traits own = Traits.of(character);
      if (!own.equals(last)) {
        runs.add("{" + character + "," + own.kind + "," + own.toUpper + "," + own.toLower + "}");
      }
      last = own;
    }
    return "#include \"os/static/letter_runs.h\"\nconst puck_letter_run puck_letter_runs[] = {"
        + String.join(",\n", runs)
        + "};\nconst int32_t puck_letter_run_count = "
        + runs.size()
        + ";\n";
  }
}

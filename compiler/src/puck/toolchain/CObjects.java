package puck.toolchain;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Digest;
import puck.host.FileStamp;
import puck.host.Host;
import puck.program.Language;
import puck.program.ModuleSearch;

/** Compiles the user's C and assembler files, each only if it or a header of it has changed. */
final class CObjects {
  private static final String KIND = "c";
  private static final String OBJECT = "object.o";
  private static final String RULE = "rule";

  /** The state of the files in the rule, as it was when the object was made. */
  private static final String STATE = "state";

  private static final Pattern WORD = Pattern.compile("(?:\\\\[ #]|[^\\s\\\\]|\\\\(?!\\r?\\n))++");

  /** What the rule does not tell of: the assembler's own inclusions, and the time. */
  private static final Pattern UNSEEN = Pattern.compile("\\.incbin|\\.include|__DATE__|__TIME");

  private record Content(String digest) {}

  private final Toolchain toolchain;
  private final Host host;
  private final List<String> command;

  /** The command has all the flags. */
  CObjects(Toolchain toolchain, List<String> command) {
    this.toolchain = toolchain;
    this.host = toolchain.host();
    this.command = command;
  }

  /** Objects and libraries stay as they are. */
  List<String> of(List<Path> files) {
    return host.job()
        .inParallel(files, file -> (CLinkage.isSource(file) ? object(file) : file).toString());
  }

  private Path object(Path source) {
    List<String> inputs = new ArrayList<>(command);
    inputs.addAll(List.of(toolchain.clang().identity(), source.toString(), content(source)));
    Stream.of("CPATH", "C_INCLUDE_PATH")
        .forEach(name -> inputs.add(host.variable(name).orElse("")));
    inputs.addAll(headersBeside(source));
    if (toolchain.tools().isVerbose()) {
      inputs.add(UUID.randomUUID().toString());
    }
    try {
      while (true) {
        List<Path> made = new ArrayList<>();
        Path entry =
            new Cache(host).entry(KIND, inputs, folder -> made.add(compile(source, folder)));
        String state = state(entry);
        if (!made.isEmpty() || state.equals(Files.readString(entry.resolve(STATE)))) {
          return entry.resolve(OBJECT);
        }
        inputs.add(state);
      }
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, source, BuildFailure.reason(problem));
    }
  }

  private Path compile(Path source, Path folder) throws IOException {
    List<String> all = new ArrayList<>(command);
    all.addAll(
        List.of(
            "-c",
            source.toString(),
            "-o",
            OBJECT,
            "-MD",
            "-MF",
            RULE,
            "-fdebug-compilation-dir=."));
    toolchain.tools().run(all, folder);
    return Files.writeString(folder.resolve(STATE), state(folder));
  }

  /** A file that is not preprocessed has no rule. */
  private String state(Path entry) throws IOException {
    Path rule = entry.resolve(RULE);
    return Digest.of(
        WORD.matcher(Files.exists(rule) ? Files.readString(rule) : "")
            .results()
            .skip(1)
            .map(
                word ->
                    content(
                        Path.of(word.group().replaceAll("\\\\([ #])", "$1").replace("$$", "$"))))
            .toList());
  }

  private String content(Path file) {
    String digest =
        host.memo()
            .get(Content.class, file, List.of(FileStamp.of(file)), () -> read(file))
            .digest();
    return digest.isEmpty() ? UUID.randomUUID().toString() : digest;
  }

  /** Empty if the text does not decide the object. */
  private static Content read(Path file) {
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      return new Content(UNSEEN.matcher(text).find() ? "" : Digest.of(List.of(text)));
    } catch (IOException gone) {
      return new Content("missing");
    }
  }

  /** A new header may hide one that is further along the path. */
  private List<String> headersBeside(Path source) {
    return Stream.concat(
            Stream.of(ModuleSearch.folderOf(source)),
            command.stream()
                .filter(flag -> flag.startsWith("-I"))
                .map(flag -> Path.of(flag.substring(2))))
        .flatMap(
            folder ->
                Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                    .map(folder::resolve))
        .filter(file -> Language.suffix(file).equals("h"))
        .map(Path::toString)
        .sorted()
        .toList();
  }
}

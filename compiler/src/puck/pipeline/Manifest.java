package puck.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;
import puck.source.Span;

/**
 * What linking must know of a compiled module. An object file of {@code puck build -c} has it as a
 * string, with a line for each fact and tabs between the fields. Lines of unknown kinds are
 * ignored.
 *
 * @param module the link name
 * @param machine the target and the model of sizes
 * @param digest of the interface
 * @param body the function that runs when the module is loaded, or nothing; likewise {@code close}
 */
public record Manifest(
    String module,
    Kind kind,
    Machine machine,
    String digest,
    String body,
    String close,
    List<Import> imports,
    List<Library> libraries) {
  private static final String START = "\177Puck object 1\n";

  public enum Kind {
    OBERON,
    PASCAL_MODULE,
    PASCAL_PROGRAM
  }

  public record Machine(String target, String sizes) {
    public static Machine of(Options options) {
      return new Machine(
          options.source().target().name(), options.source().classicSizes() ? "classic" : "wide");
    }

    @Override
    public String toString() {
      return "--target " + target + " --sizes " + sizes;
    }
  }

  /**
   * A module that this one imports.
   *
   * @param libraryFile its source, relative to Puck's library; empty if it is the user's
   */
  public record Import(String module, String digest, String libraryFile) {}

  /** A C library or file that a declaration names, and the source file that has the declaration. */
  public record Library(String name, String declaredIn) {}

  public String text() {
    StringBuilder text = new StringBuilder(START);
    text.append(
        line("module", module, kind.name(), machine.target, machine.sizes, digest, body, close));
    imports.forEach(
        imported ->
            text.append(line("import", imported.module, imported.digest, imported.libraryFile)));
    libraries.forEach(library -> text.append(line("library", library.name, library.declaredIn)));
    return text + "end\n";
  }

  /** All that a file has, in the order of its bytes. */
  public static List<Manifest> in(Path file) {
    try {
      String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
      List<Manifest> found = new ArrayList<>();
      for (int start = bytes.indexOf(START); start >= 0; start = bytes.indexOf(START, start + 1)) {
        int end = Math.max(start, bytes.indexOf("\nend\n", start));
        parse(
                new String(
                    bytes.substring(start, end).getBytes(StandardCharsets.ISO_8859_1),
                    StandardCharsets.UTF_8))
            .ifPresent(found::add);
      }
      return found;
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(problem));
    }
  }

  /** The module without its code, which is all that the program's entry needs. */
  IrModule stub(Span span) {
    return new IrModule(
        module, span, List.of(), List.of(), List.of(), function(body), function(close), false);
  }

  private static Value.@Nullable Function function(String name) {
    return name.isEmpty() ? null : new Value.Function(name, new Signature(IrType.VOID, List.of()));
  }

  private static Optional<Manifest> parse(String text) {
    List<Import> imports =
        lines(text, "import", 3)
            .map(fields -> new Import(fields[1], fields[2], fields[3]))
            .toList();
    List<Library> libraries =
        lines(text, "library", 2).map(fields -> new Library(fields[1], fields[2])).toList();
    return lines(text, "module", 7)
        .findFirst()
        .flatMap(
            fields ->
                Stream.of(Kind.values())
                    .filter(kind -> kind.name().equals(fields[2]))
                    .findFirst()
                    .map(
                        kind ->
                            new Manifest(
                                fields[1],
                                kind,
                                new Machine(fields[3], fields[4]),
                                fields[5],
                                fields[6],
                                fields[7],
                                imports,
                                libraries)));
  }

  private static Stream<String[]> lines(String text, String kind, int fieldCount) {
    return text.lines()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields[0].equals(kind) && fields.length > fieldCount);
  }

  private static String line(String... fields) {
    return Stream.of(fields)
        .map(field -> field.replaceAll("\\p{Cntrl}", "?"))
        .collect(Collectors.joining("\t", "", "\n"));
  }
}

package puck.product.library;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostics;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.ir.c.CExports;
import puck.ir.c.CHeader;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;
import puck.pipeline.Pipeline;
import puck.pipeline.Product;
import puck.product.loadable.Loadables;
import puck.program.Program;
import puck.target.OperatingSystem;

/** Builds the named modules as a static or shared library for C, and writes its header. */
public final class CLibrary {
  private static final Pattern NAME =
      Pattern.compile("(?:lib)?(.+)\\.([a-z]+)(?:(?<=so)(?:\\.\\d+)+)?");
  private static final String MARK = "Written by Puck";

  private final Compilation compilation;
  private final Host host;
  private final List<CExports> exports;
  private final List<CExports.Procedure> procedures;

  public CLibrary(Compilation compilation) {
    Program program = compilation.program();
    this.compilation = compilation;
    this.host = compilation.host();
    this.exports =
        program.units().stream()
            .filter(unit -> program.roots().files().contains(unit.file()))
            .map(unit -> unit.cExports().get())
            .toList();
    this.procedures = exports.stream().flatMap(module -> module.procedures().stream()).toList();
  }

  /** The suffix chooses the kind. libfoo.a gets the header foo.h beside it. */
  public void write(@Nullable Path chosen) {
    OperatingSystem system = compilation.target().system();
    Path output =
        Objects.requireNonNullElse(
            chosen, Path.of(system.libraryFile(compilation.program().name())));
    Matcher name = NAME.matcher(String.valueOf(output.getFileName()));
    if (!name.matches() || !system.librarySuffixes().contains(name.group(2))) {
      throw BuildFailure.usage(
          CMessage.LIBRARY_SUFFIX, output, String.join(" or .", system.librarySuffixes()));
    }

    if (compilation.target().isBareMetal() && !name.group(2).equals("a")) {
      throw BuildFailure.usage(BoardMessage.NO_SHARED_LIBRARY, compilation.target().name());
    }

    checkExports();
    Path headerName = output.resolveSibling(name.group(1) + ".h");
    OutputFile library = compilation.output(output);
    OutputFile header = compilation.output(headerName);
    checkIsGenerated(headerName);
    compilation.program().requireComplete();
    Product code =
        new LibraryCode(compilation, procedures, name.group(2).equals("a") ? null : name.group());
    if (Loadables.reachesLoader(compilation, code)) {
      throw BuildFailure.usage(CMessage.LIBRARY_LOADS);
    }
    library.copy(new Pipeline(compilation, code).build());
    header.write(CHeader.of(name.group(1), exports));
  }

  private void checkExports() {
    if (procedures.isEmpty()) {
      throw BuildFailure.usage(CMessage.NOTHING_EXPORTED, compilation.program().name());
    }
    Diagnostics diagnostics = new Diagnostics();
    Set<String> names = new HashSet<>();
    for (CExports.Procedure procedure : procedures) {
      if (!names.add(procedure.name())) {
        diagnostics.error(procedure.span(), CMessage.SAME_C_NAME, procedure.name());
      }
    }
    SourceErrors.throwIfAny(diagnostics);
  }

  private void checkIsGenerated(Path header) {
    Path path = host.directory().resolve(header);
    try {
      if (Files.exists(path)
          && !Files.readString(path, StandardCharsets.ISO_8859_1)
              .lines()
              .findFirst()
              .orElse(MARK)
              .contains(MARK)) {
        throw BuildFailure.usage(CMessage.FOREIGN_HEADER, header);
      }
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, header, BuildFailure.reason(problem));
    }
  }
}

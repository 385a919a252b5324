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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostics;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.host.Tools;
import puck.ir.Layout;
import puck.ir.c.CExports;
import puck.ir.c.CHeader;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;
import puck.program.Options;
import puck.toolchain.NativeBuilder;

/** Builds the named modules as a static or shared library for C, and writes its header. */
public final class CLibrary {
  private static final Pattern NAME = Pattern.compile("(?:lib)?(.+)\\.(a|so(?:\\.\\d+)*)");
  private static final String MARK = "Written by Puck";

  private final Compilation compilation;
  private final Host host;
  private final Options options;
  private final List<CExports> exports;
  private final List<CExports.Procedure> procedures;

  public CLibrary(Compilation compilation, Host host, Options options, List<CExports> exports) {
    this.compilation = compilation;
    this.host = host;
    this.options = options;
    this.exports = exports;
    this.procedures = exports.stream().flatMap(module -> module.procedures().stream()).toList();
  }

  /** The suffix chooses the kind. libfoo.a gets the header foo.h beside it. */
  public void write(@Nullable Path chosen) {
    Path output = Objects.requireNonNullElse(chosen, Path.of("lib" + compilation.name() + ".a"));
    Matcher name = NAME.matcher(String.valueOf(output.getFileName()));
    if (!name.matches()) {
      throw BuildFailure.usage(CMessage.LIBRARY_SUFFIX, output);
    }

    checkExports();
    Path headerName = output.resolveSibling(name.group(1) + ".h");
    OutputFile library = new OutputFile(output, host, compilation.sourceFiles());
    OutputFile header = new OutputFile(headerName, host, compilation.sourceFiles());
    checkIsGenerated(headerName);
    Layout layout = new Layout(options.source().target());
    String llvm =
        compilation.llvm(
            compilation.library(
                procedures.stream().map(procedure -> procedure.started().define(layout)).toList()),
            true);
    library.copy(name.group(2).equals("a") ? archive(llvm) : shared(llvm, name.group()));
    header.write(CHeader.of(name.group(1), exports));
  }

  private void checkExports() {
    if (procedures.isEmpty()) {
      throw BuildFailure.usage(CMessage.NOTHING_EXPORTED, compilation.name());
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

  /** It shows nothing but its exports, so each library in a process has a runtime of its own. */
  private Path shared(String llvm, String fileName) {
    String script =
        procedures.stream()
            .map(procedure -> "\"" + procedure.name() + "\";\n")
            .collect(Collectors.joining("", "{ global:\n", "local: *; };\n"));
    Path symbols =
        new Cache(host)
            .entry(
                "symbols",
                List.of(script),
                folder -> Files.writeString(folder.resolve("symbols"), script))
            .resolve("symbols");
    return new NativeBuilder(host, options)
        .sharedLibrary(
            llvm,
            compilation.cLinkage(),
            List.of(
                "-shared",
                "-fPIC",
                "-Wl,-z,defs,-z,nodelete",
                "-Xlinker",
                "--version-script=" + symbols,
                "-Xlinker",
                "-soname=" + fileName));
  }

  /** Its one member holds the runtime too. */
  private Path archive(String llvm) {
    Tools tools = new Tools(host, options.verbose());
    Path archiver =
        Stream.of("llvm-ar", "ar")
            .flatMap(tool -> tools.onPath(tool).stream())
            .findFirst()
            .orElseThrow(() -> BuildFailure.tool(CMessage.NO_ARCHIVER));
    Path object = new NativeBuilder(host, options).relocatable(llvm, compilation.cLinkage());
    return new Cache(host)
        .entry(
            "archives",
            List.of(object.toString()),
            folder -> {
              Files.copy(object, folder.resolve("puck.o"));
              tools.run(List.of(archiver.toString(), "rcsD", "library", "puck.o"), folder);
            })
        .resolve("library");
  }
}

package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.ir.c.CImports;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.Roots;

/** The C files and libraries of a program: those of its declarations and of the command line. */
public final class CLinkage {

  /** The runtime and the parts of the C library, which every program has. */
  private static final Pattern ALWAYS_LINKED =
      Pattern.compile("|puck|(lib)?(c|m|dl|rt|pthread)(\\.so(\\.\\d+)*)?");

  private static final Pattern UNDEFINED = Pattern.compile("error: undefined symbol: (\\S+)");

  private final Host host;
  private final LinkOptions options;
  private final List<Path> includes;
  private final CImports imports;
  private final Set<Path> files = new LinkedHashSet<>();

  /** Each flag, with the declaration that asks for it. */
  private final Map<String, CImports.Library> declared = new LinkedHashMap<>();

  public CLinkage(
      Host host, LinkOptions options, List<Path> includes, List<Path> named, CImports imports) {
    this.host = host;
    this.options = options;
    this.includes = includes;
    this.imports = imports;
    files.addAll(named);
    imports.libraries().stream()
        .filter(library -> !ALWAYS_LINKED.matcher(library.name()).matches())
        .forEach(this::add);
  }

  /** A file beside the declaration wins over an installed library. */
  private void add(CImports.Library library) {
    String name = library.name();
    if (name.chars().anyMatch(Character::isISOControl)) {
      declared.putIfAbsent("-l" + name.replaceAll("\\p{Cntrl}", "?"), library);
    } else if (!Roots.isCFile(name)) {
      declared.putIfAbsent("-l" + name.replaceFirst("^lib(?=.)", ""), library);
    } else if (Files.isRegularFile(library.span().file().path().resolveSibling(name))) {
      files.add(library.span().file().path().resolveSibling(name).normalize());
    } else {
      declared.putIfAbsent("-l:" + name, library);
    }
  }

  public List<Path> files() {
    return List.copyOf(files);
  }

  List<String> variables() {
    return imports.variables();
  }

  boolean isEmpty() {
    return files.isEmpty() && declared.isEmpty() && options.libraries().isEmpty();
  }

  /** For clang, as it compiles and links the program. */
  List<String> arguments(ObjectFormat format, boolean debug) {
    return Stream.concat(objects(debug).stream(), libraries(format).stream()).toList();
  }

  List<String> libraries(ObjectFormat format) {
    List<String> arguments = new ArrayList<>();
    files.stream().filter(CLinkage::isShared).forEach(file -> arguments.add(file.toString()));
    Stream<Path> folders = options.folders().stream().map(host.directory()::resolve);
    // The loader is to find a shared library where the linker did.
    Stream.concat(folders, files.stream().filter(CLinkage::isShared).map(ModuleSearch::folderOf))
        .distinct()
        .forEach(folder -> arguments.addAll(format.searchIn(folder)));
    options.libraries().forEach(library -> arguments.add(format.library("-l" + library)));
    declared.keySet().forEach(flag -> arguments.add(format.library(flag)));
    return arguments;
  }

  /** The arguments without the libraries, which a static library leaves to its user. */
  List<String> objects(boolean debug) {
    List<String> arguments = new ArrayList<>();
    files.stream().filter(file -> !isShared(file)).forEach(file -> arguments.add(file.toString()));
    if (files.stream().anyMatch(CLinkage::isSource)) {
      arguments.addAll(compilerFlags(debug));
    }
    return arguments;
  }

  List<String> compilerFlags(boolean debug) {
    List<String> flags = new ArrayList<>();
    includes.forEach(folder -> flags.add("-I" + host.directory().resolve(folder)));
    options.macros().forEach(macro -> flags.addAll(List.of("-D", macro)));
    flags.add(debug ? "-g" : "-gline-tables-only");
    return flags;
  }

  static boolean isSource(Path file) {
    return Set.of("c", "S", "s").contains(Language.suffix(file));
  }

  static boolean isShared(Path file) {
    return !isSource(file) && !Set.of("o", "a").contains(Language.suffix(file));
  }

  /** Links, and reports what the linker misses at its declaration. */
  Path explaining(ObjectFormat format, Supplier<Path> link) {
    try {
      return link.get();
    } catch (BuildFailure failure) {
      String output = String.valueOf(failure.getMessage());
      Diagnostics diagnostics = new Diagnostics();
      declared.forEach(
          (flag, library) -> {
            if (isMissing(format.library(flag), output)) {
              diagnostics.report(
                  Diagnostic.of(library.span(), CMessage.NO_LIBRARY, library.name())
                      .hint(CMessage.LIBRARY_HINT));
            }
          });
      for (MatchResult missing : UNDEFINED.matcher(output).results().toList()) {
        imports
            .declarationOf(missing.group(1))
            // A board's runtime lacks the services of a system, which its own link explains.
            .filter(span -> options.board() == null || !missing.group(1).startsWith("puck_"))
            .ifPresent(
                span ->
                    diagnostics.report(
                        Diagnostic.of(span, CMessage.NO_SYMBOL, missing.group(1))
                            .hint(CMessage.SYMBOL_HINT)));
      }
      SourceErrors.throwIfAny(diagnostics);
      for (String library : options.libraries()) {
        if (isMissing(format.library("-l" + library), output)) {
          throw BuildFailure.tool(CMessage.NO_NAMED_LIBRARY, library);
        }
      }
      throw failure;
    }
  }

  private static boolean isMissing(String flag, String output) {
    return output.lines().anyMatch(line -> line.endsWith("unable to find library " + flag));
  }
}

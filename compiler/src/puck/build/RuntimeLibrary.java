package puck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;

/** The C runtime, compiled once for each clang and kept in the cache. */
final class RuntimeLibrary {
  private static final List<String> FLAGS =
      List.of("-std=c11", "-O2", "-fPIC", "-ffunction-sections", "-fdata-sections");
  private static final String PLATFORM = "posix";

  /** Lists the libraries that the runtime was compiled for, one on each line. */
  private static final String LIBRARIES = "libraries";

  private final Host host;
  private final Tools tools;
  private final Clang clang;

  RuntimeLibrary(Host host, Tools tools, Clang clang) {
    this.host = host;
    this.tools = tools;
    this.clang = clang;
  }

  /** What to link a program with. The linker takes only the objects that are used. */
  List<String> linkArguments(Cache cache) {
    try {
      List<Path> sources = files(host.runtime());
      sources.addAll(files(host.runtime().resolve(PLATFORM)));
      List<String> inputs = new ArrayList<>(FLAGS);
      inputs.add(clang.identity());
      for (Path source : sources) {
        inputs.addAll(List.of(source.toString(), Files.readString(source)));
      }
      Path entry = cache.entry("runtime", inputs, folder -> compile(sources, folder));
      List<String> arguments = new ArrayList<>(List.of("-Wl,--start-lib"));
      files(entry).stream()
          .map(Path::toString)
          .filter(file -> file.endsWith(".o"))
          .forEach(arguments::add);
      arguments.add("-Wl,--end-lib");
      arguments.addAll(Files.readAllLines(entry.resolve(LIBRARIES)));
      return arguments;
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_READ, host.runtime(), BuildFailure.reason(problem));
    }
  }

  /** The static library if there is one, so that executables need nothing installed. */
  Path collector() {
    return library("libgc.a")
        .or(() -> library("libgc.so"))
        .orElseThrow(() -> BuildFailure.tool(BuildMessage.NO_COLLECTOR));
  }

  /** GCC's libbacktrace. Without it a trap gives its place but no call stack. */
  Optional<Path> backtrace() {
    return library("libbacktrace.a")
        .filter(found -> Files.exists(found.resolveSibling("include/backtrace.h")));
  }

  private Optional<Path> library(String file) {
    return clang.library(file, tools, host.directory());
  }

  private void compile(List<Path> sources, Path folder) throws IOException {
    List<String> libraries = new ArrayList<>(List.of(collector().normalize().toString()));
    List<String> command =
        new ArrayList<>(
            List.of(clang.path().toString(), "-c", "-iquote", host.runtime().toString()));
    command.addAll(FLAGS);
    backtrace()
        .ifPresent(
            library -> {
              command.addAll(
                  List.of(
                      "-DPUCK_BACKTRACE",
                      "-idirafter",
                      library.resolveSibling("include").toString()));
              libraries.add(library.toString());
            });
    libraries.add("-lm");
    sources.stream().map(Path::toString).filter(file -> file.endsWith(".c")).forEach(command::add);
    tools.run(command, folder);
    Files.write(folder.resolve(LIBRARIES), libraries);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .collect(Collectors.toCollection(ArrayList::new));
    }
  }
}

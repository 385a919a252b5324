package puck.toolchain;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.EnvironmentMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Tools;
import puck.program.Language;

/** COFF objects and PE programs, with lld as mingw's linker. */
record CoffFormat(Toolchain toolchain) implements ObjectFormat {
  private static final String ARCHIVER = "x86_64-w64-mingw32-ar";
  private static final String ARCHIVE = "libpuck.a";
  private static final String EXPORTS = "exports.def";
  private static final Pattern DLL = Pattern.compile("-l:(.*)\\.(?i:dll)");

  private static final Pattern TLS = Pattern.compile("\\d \\.tls\\n((?:\\S+ \\S+ +\\d+  .*\\n)*+)");

  /** As much as a program has on Linux. */
  private static final int STACK = 64 << 20;

  /** Clang would add .exe to the name of the output. */
  @Override
  public List<String> linker(Toolchain own) {
    return List.of(
        "--ld-path=" + own.linker(),
        "-Wl,--gc-sections,--no-insert-timestamp,--stack," + STACK + ",-o," + NativeLinker.PRODUCT);
  }

  @Override
  public List<String> onDemand(List<String> objects) {
    Tools tools = toolchain.tools();
    Path archiver =
        tools.onPath(ARCHIVER).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    BuildFailure.tool(
                        TargetMessage.NO_LIBRARIES,
                        toolchain.target().name(),
                        WindowsPlatform.GCC_PACKAGE));
    List<String> command =
        Stream.concat(Stream.of(archiver.toString(), "qcsD", ARCHIVE), objects.stream()).toList();
    return List.of(
        new Cache(toolchain.host())
            .entry("archives", command, folder -> tools.run(command, folder))
            .resolve(ARCHIVE)
            .toString());
  }

  /** The import libraries of Windows' own DLLs have their names in lower case. */
  @Override
  public String library(String flag) {
    Matcher dll = DLL.matcher(flag);
    String own = (dll.matches() ? dll.group(1) : flag.substring(2)).toLowerCase(Locale.ROOT);
    return own.matches("[\\w-]+") && toolchain.library("lib" + own + ".a").isPresent()
        ? "-l" + own
        : flag;
  }

  /** The map of a trial link lists them under the section .tls. */
  @Override
  public List<String> threadLocals(List<String> variables, List<String> inputs, Toolchain own) {
    List<String> command = new ArrayList<>(own.driver());
    command.addAll(
        List.of("--ld-path=" + own.linker(), "-shared", "-Wl,-Xlink=-force:unresolved,-Map=map"));
    command.addAll(inputs);
    Set<String> listed = new HashSet<>();
    if (!variables.isEmpty()) {
      new Cache(own.host())
          .withScratch(
              folder -> {
                if (own.tools().attempt(command, folder).status() == 0) {
                  TLS.matcher(Files.readString(folder.resolve("map"), StandardCharsets.ISO_8859_1))
                      .results()
                      .forEach(
                          section -> listed.addAll(List.of(section.group(1).split("\\s+", -1))));
                }
              });
    }
    return variables.stream().filter(listed::contains).toList();
  }

  @Override
  public List<String> searchIn(Path folder) {
    return List.of("-L" + folder);
  }

  /** Windows looks for a program's DLLs beside it, and knows of no other folder. */
  @Override
  public void accompany(List<String> arguments, Path folder) throws IOException {
    if (arguments.contains("-shared")) {
      Files.move(
          folder.resolve(arguments.get(arguments.indexOf("-shared") + 4)),
          folder.resolve(NativeLinker.PRODUCT));
      return;
    }
    for (String argument : arguments) {
      File[] files = argument.startsWith("-L") ? new File(argument.substring(2)).listFiles() : null;
      for (File file : files == null ? new File[0] : files) {
        Path link = folder.resolve(file.getName());
        if (Language.suffix(link).equals("dll") && file.isFile() && !Files.exists(link)) {
          Files.copy(file.toPath(), link);
        }
      }
    }
  }

  /** A DLL holds the name that it was linked under, so it gets the usual one only afterwards. */
  @Override
  public List<String> sharedLibrary(String fileName, List<String> exports) {
    String text =
        exports.stream()
            .map(name -> '"' + name + "\"\n")
            .collect(
                Collectors.joining(
                    "", "LIBRARY \"" + fileName.replace('"', '_') + "\"\nEXPORTS\n", ""));
    return List.of(
        "-shared",
        "-Xlinker",
        "-o",
        "-Xlinker",
        "./" + fileName,
        new Cache(toolchain.host())
            .entry(
                "symbols",
                List.of(text),
                folder -> Files.writeString(folder.resolve(EXPORTS), text))
            .resolve(EXPORTS)
            .toString());
  }

  @Override
  public List<String> loadable(String export) {
    throw BuildFailure.usage(EnvironmentMessage.NO_LOADER_ON, toolchain.target().name());
  }

  @Override
  public List<String> loader() {
    return List.of();
  }
}

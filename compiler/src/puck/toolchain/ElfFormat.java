package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.host.Cache;
import puck.host.Host;

/** ELF, with ld.lld. */
record ElfFormat(Host host) implements ObjectFormat {
  private static final String SCRIPT = "symbols";

  @Override
  public List<String> linker(Toolchain toolchain) {
    return List.of("--ld-path=" + toolchain.linker(), "-Wl,--gc-sections");
  }

  @Override
  public List<String> onDemand(List<String> objects) {
    return Stream.of(List.of("-Wl,--start-lib"), objects, List.of("-Wl,--end-lib"))
        .flatMap(List::stream)
        .toList();
  }

  /** The loader is to find a shared library where the linker did. */
  @Override
  public List<String> searchIn(Path folder) {
    return List.of("-L" + folder, "-Xlinker", "-rpath=" + folder);
  }

  @Override
  public List<String> sharedLibrary(String fileName, List<String> exports) {
    return List.of(
        "-shared",
        "-fPIC",
        "-Wl,-z,defs,-z,nodelete",
        "-Xlinker",
        showOnly(exports),
        "-Xlinker",
        "-soname=" + fileName);
  }

  @Override
  public List<String> loadable(String export) {
    return List.of(
        "-shared",
        "-fPIC",
        "-nostartfiles",
        "-Wl,-z,now",
        "-Xlinker",
        showOnly(List.of(export)),
        "-lm");
  }

  @Override
  public List<String> loader() {
    return List.of("-Wl,--undefined-glob=puck_*,--export-dynamic-symbol=puck_*");
  }

  private String showOnly(List<String> symbols) {
    String script =
        symbols.stream()
            .map(symbol -> "\"" + symbol + "\";\n")
            .collect(Collectors.joining("", "{ global:\n", "local: *; };\n"));
    return "--version-script="
        + new Cache(host)
            .entry(
                SCRIPT,
                List.of(script),
                folder -> Files.writeString(folder.resolve(SCRIPT), script))
            .resolve(SCRIPT);
  }
}

package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** A trial link claims that each is an ordinary variable, and lld names those that are not. */
  @Override
  public List<String> threadLocals(
      List<String> variables, List<String> inputs, Toolchain toolchain) {
    List<String> command = new ArrayList<>(toolchain.driver());
    command.addAll(linker(toolchain));
    command.addAll(List.of("-shared", "-nostdlib", "-Wl,--error-limit=0", "claims.s"));
    command.addAll(inputs);
    List<String> complaints = new ArrayList<>();
    new Cache(toolchain.host())
        .withScratch(
            folder -> {
              Files.write(
                  folder.resolve("claims.s"),
                  variables.stream()
                      .map(
                          name -> ".data\n.type \"%1$s\", %%object\n.dc.a \"%1$s\"".formatted(name))
                      .toList());
              complaints.addAll(
                  toolchain.tools().attempt(command, folder).output().lines().toList());
            });
    return variables.stream()
        .filter(
            name ->
                complaints.stream()
                    .anyMatch(line -> line.endsWith("TLS attribute mismatch: " + name)))
        .toList();
  }
}

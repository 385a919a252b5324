package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Board;
import puck.target.Target;

/** Windows with its own C library, msvcrt.dll, through mingw-w64. Its programs run under Wine. */
final class WindowsPlatform extends Platform {
  static final String GCC_PACKAGE = "gcc-mingw-w64-x86-64-win32";

  /** Debian keeps its programs here, behind scripts that complain if 32-bit Wine is missing. */
  private static final Path DEBIAN = Path.of("/usr/lib/wine");

  /** Starting Wine's server takes seconds, so it waits this long for the next program. */
  private static final int IDLE_SECONDS = 120;

  WindowsPlatform(Host host, Target target) {
    super(host, target);
  }

  @Override
  public List<String> command(Path executable, @Nullable Board board, List<String> arguments) {
    List<String> command = new ArrayList<>(wine());
    startServer(command);
    command.add(executable.toString());
    command.addAll(arguments);
    return command;
  }

  @Override
  ObjectFormat format() {
    return new CoffFormat(new Toolchain(host, new Tools(host, false), target));
  }

  @Override
  List<String> missingPackages(Toolchain toolchain) {
    return Stream.concat(
            toolchain.library("crt2.o").isPresent()
                ? Stream.empty()
                : Stream.of("mingw-w64-x86-64-dev"),
            find("x86_64-w64-mingw32-gcc").isPresent() ? Stream.empty() : Stream.of(GCC_PACKAGE))
        .toList();
  }

  @Override
  Optional<String> missingEmulator() {
    return find("wine64", "wine").isPresent() ? Optional.empty() : Optional.of("wine wine64");
  }

  @Override
  List<String> libraries(Toolchain toolchain) {
    return List.of("-lws2_32");
  }

  /** Without the macro, printf and strtod would be msvcrt's, which round wrongly. */
  @Override
  List<String> runtimeFlags() {
    return List.of("-O2", "-D__USE_MINGW_ANSI_STDIO=1");
  }

  @Override
  List<RuntimePart> runtimeParts(@Nullable Board board, List<String> libraries) {
    return Stream.of("core", "pascal", "loader/registry", "os/hosted", "os/windows")
        .map(RuntimePart::new)
        .toList();
  }

  /** Wine reads arguments and file names in the locale's encoding. */
  private List<String> wine() {
    List<String> command =
        new ArrayList<>(
            List.of("/usr/bin/env", "WINEDEBUG=" + host.variable("WINEDEBUG").orElse("-all")));
    String locale =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .flatMap(name -> host.variable(name).stream())
            .findFirst()
            .orElse("C");
    if (Set.of("C", "POSIX").contains(locale)) {
      command.add("LC_ALL=C.UTF-8");
    }
    Path found = emulator("wine", "wine64");
    command.add(
        (Files.isExecutable(DEBIAN.resolve("wine64")) && found.startsWith("/usr/bin")
                ? DEBIAN.resolve("wine64")
                : found)
            .toString());
    return command;
  }

  /**
   * Wine's services would otherwise start with the program, and keep its pipes open after it has
   * ended. The lock keeps a second program from starting them first.
   */
  private void startServer(List<String> wine) {
    Optional<Path> server = find("wineserver");
    synchronized (WindowsPlatform.class) {
      if (server.isPresent()
          && quietly(
              List.of(
                  "/usr/bin/env",
                  "/bin/sh",
                  "-c",
                  "mkdir -p \"${WINEPREFIX:-$HOME/.wine}\" && exec \"$0\" -p" + IDLE_SECONDS,
                  server.get().toString()))) {
        quietly(Stream.concat(wine.stream(), Stream.of("cmd", "/c", "exit")).toList());
      }
    }
  }

  private boolean quietly(List<String> command) {
    try {
      Process process =
          host.job()
              .start(
                  host.process(command)
                      .redirectErrorStream(true)
                      .redirectOutput(ProcessBuilder.Redirect.DISCARD));
      process.getOutputStream().close();
      return process.onExit().join().exitValue() == 0;
    } catch (IOException reportedWhenTheProgramStarts) {
      return false;
    }
  }
}

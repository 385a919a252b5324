package puck.toolchain;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Target;

/** Clang as the compiler for one target, and the libraries that this machine has for it. */
public final class Toolchain {
  private static final String BACKTRACE = "libbacktrace.a";

  private final Host host;
  private final Tools tools;
  private final Clang clang;
  private final Target target;

  public Toolchain(Host host, Tools tools, Target target) {
    this.host = host;
    this.tools = tools;
    this.clang = Clang.find(host, tools);
    this.target = target;
  }

  Host host() {
    return host;
  }

  Tools tools() {
    return tools;
  }

  Platform platform() {
    return Platform.of(host, target);
  }

  Path linker() {
    return clang.linker(tools);
  }

  Clang clang() {
    return clang;
  }

  Target target() {
    return target;
  }

  /** The start of every command that compiles or links for the target. */
  public List<String> driver() {
    List<String> command = new ArrayList<>(List.of(clang.path().toString()));
    if (!target.isHost()) {
      command.add("--target=" + target.triple());
    }
    command.addAll(target.flags());
    // After a crash clang would preprocess every input as C, which takes minutes for a library.
    command.add("-fno-crash-diagnostics");
    return command;
  }

  /** The same, with the optimisation and the processor that were asked for. */
  List<String> driver(CodeOptions code) {
    List<String> command = new ArrayList<>(driver());
    command.add("-O" + code.optimization());
    if (code.cpu() != null) {
      command.add((target.architecture().isX86() ? "-march=" : "-mcpu=") + code.cpu());
      if (!accepts(command)) {
        throw BuildFailure.usage(
            TargetMessage.NO_SUCH_PROCESSOR,
            code.cpu(),
            target.name(),
            clang.path() + " --target=" + target.triple() + " --print-supported-cpus");
      }
      if (target.isBareMetal()) {
        new Instructions(this).require(code.cpu());
      }
    }
    return command;
  }

  private boolean accepts(List<String> command) {
    List<String> trial =
        Stream.concat(command.stream(), Stream.of("-fsyntax-only", "-x", "c", "/dev/null"))
            .toList();
    return host.memo()
        .get(
            Boolean.class,
            trial,
            List.of(clang.identity()),
            () -> tools.attempt(trial, host.directory()).status() == 0);
  }

  /** Where clang would find a library file. */
  public Optional<Path> library(String file) {
    return ask(driver(), "-print-file-name=" + file);
  }

  /** GCC's libbacktrace. Without it a trap gives its place but no call stack. */
  Optional<Path> backtrace() {
    return library(BACKTRACE)
        .filter(found -> Files.exists(found.resolveSibling("include/backtrace.h")));
  }

  /** How the runtime is compiled for it, if it is among these libraries. */
  static List<String> backtraceFlags(List<String> libraries) {
    return libraries.stream()
        .filter(library -> library.endsWith(BACKTRACE))
        .map(library -> Path.of(library).resolveSibling("include").toString())
        .flatMap(headers -> Stream.of("-DPUCK_BACKTRACE", "-idirafter", headers))
        .toList();
  }

  void requireComplete() {
    List<String> missing = platform().missingPackages(this);
    if (!missing.isEmpty()) {
      throw BuildFailure.tool(TargetMessage.NO_LIBRARIES, target.name(), String.join(" ", missing));
    }
  }

  /** The file that a compiler names in answer to a -print flag. */
  Optional<Path> ask(List<String> compiler, String question) {
    List<String> command = Stream.concat(compiler.stream(), Stream.of(question)).toList();
    String answer = tools.attempt(command, host.directory()).output().strip();
    if (!answer.startsWith(File.separator) || !Files.isRegularFile(Path.of(answer))) {
      return Optional.empty();
    }
    return Optional.of(Path.of(answer).normalize());
  }
}

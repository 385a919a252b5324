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
import puck.program.Options;
import puck.target.Architecture;
import puck.target.Target;

/** Clang as the compiler for one target, and the libraries that this machine has for it. */
final class Toolchain {
  private final Host host;
  private final Tools tools;
  private final Clang clang;
  private final Target target;

  Toolchain(Host host, Tools tools, Target target) {
    this.host = host;
    this.tools = tools;
    this.clang = Clang.find(host, tools);
    this.target = target;
  }

  Clang clang() {
    return clang;
  }

  Target target() {
    return target;
  }

  /** The start of every command that compiles or links for the target. */
  List<String> driver() {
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
  List<String> driver(Options.Code code) {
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
  Optional<Path> library(String file) {
    return ask(driver(), "-print-file-name=" + file);
  }

  /** The folder under which the target's dynamic loader and C library have their usual paths. */
  Optional<Path> systemRoot() {
    return library("libc.so.6").map(Path::getParent).map(Path::getParent);
  }

  /** GCC's helpers for the arithmetic that a microcontroller has no instructions for. */
  Path arithmetic() {
    return findArithmetic().orElseThrow(this::incomplete);
  }

  /** The Debian packages that must be installed before programs can be linked. */
  List<String> missingPackages() {
    if (target.isBareMetal()) {
      return findArithmetic().isPresent() ? List.of() : List.of("gcc-" + gccName());
    }
    List<String> missing = new ArrayList<>();
    String suffix = target.isHost() ? "" : "-" + debianName() + "-cross";
    if (library("crt1.o").isEmpty()) {
      missing.add("libc6-dev" + suffix);
    }
    if (library("crtbegin.o").isEmpty()) {
      missing.add("libgcc-" + gccVersion() + "-dev" + suffix);
    }
    return missing;
  }

  void requireComplete() {
    if (!missingPackages().isEmpty()) {
      throw incomplete();
    }
  }

  private BuildFailure incomplete() {
    return BuildFailure.tool(
        TargetMessage.NO_LIBRARIES, target.name(), String.join(" ", missingPackages()));
  }

  /** Clang does not know the layout of a bare-metal GCC, but that GCC does. */
  private Optional<Path> findArithmetic() {
    List<String> variant = new ArrayList<>(target.flags());
    if (target.architecture() == Architecture.ARM) {
      variant.addAll(
          List.of(
              "-mthumb", target.triple().endsWith("hf") ? "-mfloat-abi=hard" : "-mfloat-abi=soft"));
    }
    return tools.onPath(gccName() + "-gcc").stream()
        .findFirst()
        .flatMap(
            gcc ->
                ask(
                    Stream.concat(Stream.of(gcc.toString()), variant.stream()).toList(),
                    "-print-libgcc-file-name"));
  }

  private String gccName() {
    return target.architecture() == Architecture.ARM ? "arm-none-eabi" : "riscv64-unknown-elf";
  }

  private String debianName() {
    return switch (target.architecture()) {
      case X86_64 -> "amd64";
      case I386 -> "i386";
      case AARCH64 -> "arm64";
      case ARM -> "armhf";
      case RISCV64 -> "riscv64";
      case RISCV32 -> "riscv32";
    };
  }

  /** A distribution has the cross libraries of the GCC version that it uses itself. */
  private String gccVersion() {
    return ask(List.of(clang.path().toString()), "-print-file-name=crtbegin.o")
        .map(Path::getParent)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse("VERSION");
  }

  private Optional<Path> ask(List<String> compiler, String question) {
    List<String> command = Stream.concat(compiler.stream(), Stream.of(question)).toList();
    String answer = tools.attempt(command, host.directory()).output().strip();
    if (!answer.startsWith(File.separator) || !Files.isRegularFile(Path.of(answer))) {
      return Optional.empty();
    }
    return Optional.of(Path.of(answer).normalize());
  }
}

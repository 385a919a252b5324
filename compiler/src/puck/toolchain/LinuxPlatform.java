package puck.toolchain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Board;
import puck.target.Target;

/** Linux with glibc. The programs of other processors run under QEMU. */
final class LinuxPlatform extends Platform {
  /** STACK_SIZE in signals.c. QEMU fixes the size before the program can ask for it. */
  private static final long STACK = 64L << 20;

  LinuxPlatform(Host host, Target target) {
    super(host, target);
  }

  @Override
  public List<String> command(Path executable, @Nullable Board board, List<String> arguments) {
    List<String> command = new ArrayList<>(target.isHost() ? List.of() : emulation());
    command.add(executable.toString());
    command.addAll(arguments);
    return command;
  }

  @Override
  ObjectFormat format() {
    return new ElfFormat(host);
  }

  @Override
  List<String> missingPackages(Toolchain toolchain) {
    List<String> missing = new ArrayList<>();
    String suffix = target.isHost() ? "" : "-" + debianName() + "-cross";
    if (toolchain.library("crt1.o").isEmpty()) {
      missing.add("libc6-dev" + suffix);
    }
    if (toolchain.library("crtbegin.o").isEmpty()) {
      missing.add("libgcc-" + gccVersion(toolchain) + "-dev" + suffix);
    }
    return missing;
  }

  @Override
  Optional<String> missingEmulator() {
    return target.isHost() || find(qemu(), qemu() + "-static").isPresent()
        ? Optional.empty()
        : Optional.of("qemu-user");
  }

  @Override
  List<String> libraries(Toolchain toolchain) {
    return Stream.concat(toolchain.backtrace().map(Path::toString).stream(), Stream.of("-lm"))
        .toList();
  }

  @Override
  List<String> runtimeFlags() {
    return List.of("-O2", "-fPIC", "-funwind-tables", "-D_FILE_OFFSET_BITS=64", "-D_TIME_BITS=64");
  }

  @Override
  List<RuntimePart> runtimeParts(@Nullable Board board, List<String> libraries) {
    return List.of(
        new RuntimePart("core"),
        new RuntimePart("pascal"),
        new RuntimePart("loader"),
        new RuntimePart("loader/registry"),
        new RuntimePart("os/hosted"),
        new RuntimePart("os/posix", Toolchain.backtraceFlags(libraries)),
        new RuntimePart("os/linux"));
  }

  private List<String> emulation() {
    List<String> command =
        new ArrayList<>(
            List.of(emulator(qemu(), qemu() + "-static").toString(), "-s", Long.toString(STACK)));
    if (target.pointerSize() == Long.BYTES) {
      // QEMU 7 takes time for each page that the collector reserves.
      command.addAll(List.of("-R", "4G"));
    }
    // The folder under which the target's dynamic loader and C library have their usual paths.
    new Toolchain(host, new Tools(host, false), target)
        .library("libc.so.6")
        .map(Path::getParent)
        .map(Path::getParent)
        .ifPresent(root -> command.addAll(List.of("-L", root.toString())));
    return command;
  }

  private String qemu() {
    return "qemu-" + target.architecture().name().toLowerCase(Locale.ROOT);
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
  private static String gccVersion(Toolchain toolchain) {
    return toolchain
        .ask(List.of(toolchain.clang().path().toString()), "-print-file-name=crtbegin.o")
        .map(Path::getParent)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse("VERSION");
  }
}

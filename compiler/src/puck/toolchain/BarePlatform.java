package puck.toolchain;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.target.Abi;
import puck.target.Architecture;
import puck.target.Board;
import puck.target.Target;

/**
 * A microcontroller without an operating system. Its programs run under QEMU's model of a board.
 */
final class BarePlatform extends Platform {
  /** COMMAND_LINE_ROOM in semihosting.c, less its terminator. */
  private static final int LONGEST_COMMAND_LINE = 255;

  /** For frames that can be larger than what board.ld sets aside; see faults.c. */
  private static final List<String> STACK_CHECKS = List.of("-finstrument-function-entry-bare");

  /** Has the client run a command and watch its streams; see client/attend.h. */
  private static final String ATTEND = "--attend";

  BarePlatform(Host host, Target target) {
    super(host, target);
  }

  @Override
  public List<String> command(Path executable, @Nullable Board board, List<String> arguments) {
    String machine = Objects.requireNonNull(Objects.requireNonNull(board).tooling().emulator());
    // QEMU itself would not notice that the reader of its serial port has gone.
    List<String> command =
        new ArrayList<>(
            board.generic()
                ? List.of()
                : List.of(host.home().resolve("bin/puck").toString(), ATTEND));
    command.addAll(List.of(emulator(qemu()).toString(), "-machine", machine));
    command.addAll(List.of("-display", "none", "-monitor", "none", "-no-reboot"));
    command.addAll(List.of("-serial", board.generic() ? "null" : "stdio"));
    command.addAll(
        List.of(
            "-semihosting-config",
            "enable=on,target=native,arg=" + commandLine(arguments).replace(",", ",,")));
    if (!isArm()) {
      command.addAll(List.of("-bios", "none"));
    }
    String chip = board.tooling().emulatorChip();
    if (chip != null) {
      command.addAll(List.of("-global", chip + ".flash-size=" + board.memory().flash().size()));
      command.addAll(List.of("-global", chip + ".sram-size=" + board.memory().ram().size()));
    }
    command.addAll(List.of("-kernel", executable.toString()));
    return command;
  }

  @Override
  ObjectFormat format() {
    return new ElfFormat(host);
  }

  @Override
  List<String> missingPackages(Toolchain toolchain) {
    return arithmetic(toolchain).isPresent() ? List.of() : List.of("gcc-" + gccName());
  }

  @Override
  Optional<String> missingEmulator() {
    return find(qemu()).isPresent()
        ? Optional.empty()
        : Optional.of(isArm() ? "qemu-system-arm" : "qemu-system-misc");
  }

  @Override
  List<String> libraries(Toolchain toolchain) {
    return arithmetic(toolchain).map(Path::toString).stream().toList();
  }

  @Override
  List<String> runtimeFlags() {
    return List.of(
        "-Oz", "-fomit-frame-pointer", "-ffreestanding", "-nostdlibinc", Board.FRAME_SIZES);
  }

  @Override
  List<String> collectorFlags(@Nullable Board board) {
    return board != null && board.is(Board.Mode.TRAP_CODES)
        ? List.of("-DPUCK_TRAP_CODES")
        : List.of();
  }

  @Override
  List<String> runtimeHeaders() {
    return List.of("os/bare/include");
  }

  @Override
  List<RuntimePart> runtimeParts(@Nullable Board board, List<String> libraries) {
    List<String> kind = kind(Objects.requireNonNull(board));
    List<String> deep = new ArrayList<>(collectorFlags(board));
    if (!board.is(Board.Mode.LIBRARY)) {
      deep.addAll(STACK_CHECKS);
    }
    // Each folder gets only the flags that it reads, so that more boards share its objects. The
    // weak
    // functions of os/bare must come before those of core that take their place.
    List<RuntimePart> parts =
        new ArrayList<>(
            List.of(
                new RuntimePart("os/bare", kind),
                new RuntimePart("core", only(kind, "CONSOLE", "CODES")),
                new RuntimePart("pascal", deep),
                new RuntimePart(
                    "os/bare/math", deep.stream().filter(STACK_CHECKS::contains).toList()),
                new RuntimePart(
                    isArm() ? "os/bare/cortex-m" : "os/bare/riscv",
                    only(kind, "LIBRARY", "CODES"))));
    if (board.is(Board.Mode.SEMIHOSTING)) {
      parts.add(new RuntimePart("os/bare/semihosting", only(kind, "DEBUGGER")));
    }
    return parts;
  }

  /** The macros that board.h lists. A library has every hook, since C may define it. */
  private static List<String> kind(Board board) {
    Stream<String> hooks =
        Stream.of(Board.Hook.values())
            .filter(
                hook -> board.is(Board.Mode.LIBRARY) || board.drivers().hooks().containsKey(hook))
            .map(hook -> "HAS_" + hook);
    Stream<String> modes =
        board.modes().stream()
            .map(mode -> mode == Board.Mode.SEMIHOSTING ? "HAS_DEBUGGER" : mode.name());
    return Stream.concat(hooks, modes).map(name -> "-DPUCK_" + name).toList();
  }

  private static List<String> only(List<String> flags, String... endings) {
    return flags.stream().filter(flag -> Stream.of(endings).anyMatch(flag::endsWith)).toList();
  }

  /** The headers of an installed C library, or else the few that the runtime has. */
  @Override
  public List<String> headerFlags() {
    return List.of(
        "-isystem",
        libcFolder()
            .map(folder -> folder.resolve("include"))
            .orElse(host.runtime().resolve("os/bare/include"))
            .toString());
  }

  /** Only GCC knows which of its folders is for the processor. */
  @Override
  List<String> libc(Toolchain toolchain) {
    Optional<Path> root = libcFolder();
    if (root.isEmpty() || gcc().isEmpty()) {
      return List.of();
    }
    List<String> question =
        Stream.concat(gcc().stream(), Stream.of("-print-multi-directory")).toList();
    String variant =
        host.memo()
            .get(
                String.class,
                question,
                List.of(),
                () -> toolchain.tools().attempt(question, host.directory()).output().strip());
    return Stream.of("libm.a", "libc.a")
        .map(name -> root.get().resolve("lib").resolve(variant).resolve(name))
        .filter(Files::isRegularFile)
        .map(Path::toString)
        .toList();
  }

  /** Picolibc, or else newlib, beside the folder that GCC is in. */
  private Optional<Path> libcFolder() {
    return find(gccName() + "-gcc").stream()
        .flatMap(
            gcc ->
                Stream.of("../lib/picolibc/", "../lib/", "../")
                    .map(folder -> gcc.resolveSibling(folder + gccName()).normalize()))
        .filter(folder -> Files.isRegularFile(folder.resolve("include/stdlib.h")))
        .findFirst();
  }

  /**
   * GCC's helpers for what the processor has no instructions for. Only that GCC knows where they
   * are.
   */
  private Optional<Path> arithmetic(Toolchain toolchain) {
    return gcc().isEmpty() ? Optional.empty() : toolchain.ask(gcc(), "-print-libgcc-file-name");
  }

  /** With the flags for the processor; empty if it is not installed. */
  private List<String> gcc() {
    Optional<Path> program = find(gccName() + "-gcc");
    if (program.isEmpty()) {
      return List.of();
    }
    List<String> command = new ArrayList<>(List.of(program.get().toString()));
    command.addAll(target.flags());
    if (isArm()) {
      command.addAll(
          List.of(
              "-mthumb", target.abi() == Abi.AAPCS_VFP ? "-mfloat-abi=hard" : "-mfloat-abi=soft"));
    }
    return command;
  }

  /** In the form that debugger.h gives. */
  private static String commandLine(List<String> arguments) {
    String line =
        Stream.concat(Stream.of("program"), arguments.stream())
            .map(word -> word.replaceAll("[\\\\ ]", "\\\\$0"))
            .collect(Collectors.joining(" "));
    if (line.getBytes(StandardCharsets.UTF_8).length > LONGEST_COMMAND_LINE) {
      throw BuildFailure.usage(TargetMessage.LONG_COMMAND_LINE, LONGEST_COMMAND_LINE);
    }
    return line;
  }

  private boolean isArm() {
    return target.architecture() == Architecture.ARM;
  }

  private String gccName() {
    return isArm() ? "arm-none-eabi" : "riscv64-unknown-elf";
  }

  private String qemu() {
    return "qemu-system-" + target.architecture().name().toLowerCase(Locale.ROOT);
  }
}

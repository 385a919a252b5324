package puck.toolchain;

import java.nio.charset.StandardCharsets;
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

  BarePlatform(Host host, Target target) {
    super(host, target);
  }

  @Override
  public List<String> command(Path executable, @Nullable Board board, List<String> arguments) {
    String machine = Objects.requireNonNull(Objects.requireNonNull(board).emulator());
    List<String> command =
        new ArrayList<>(List.of(emulator(qemu()).toString(), "-machine", machine));
    command.addAll(List.of("-display", "none", "-monitor", "none", "-no-reboot"));
    command.addAll(List.of("-serial", board.generic() ? "null" : "stdio"));
    command.addAll(
        List.of(
            "-semihosting-config",
            "enable=on,target=native,arg=" + commandLine(arguments).replace(",", ",,")));
    if (!isArm()) {
      command.addAll(List.of("-bios", "none"));
    }
    if (board.emulatorChip() != null) {
      command.addAll(
          List.of("-global", board.emulatorChip() + ".flash-size=" + board.flash().size()));
      command.addAll(List.of("-global", board.emulatorChip() + ".sram-size=" + board.ram().size()));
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
    return List.of("-Oz", "-fomit-frame-pointer", "-ffreestanding", "-nostdlibinc");
  }

  @Override
  List<String> runtimeHeaders() {
    return List.of("os/bare/include");
  }

  @Override
  List<RuntimePart> runtimeParts(@Nullable Board board, List<String> libraries) {
    return List.of(
        new RuntimePart("core"),
        new RuntimePart("pascal", STACK_CHECKS),
        new RuntimePart("os/bare"),
        new RuntimePart("os/bare/math", STACK_CHECKS),
        new RuntimePart(isArm() ? "os/bare/cortex-m" : "os/bare/riscv"),
        new RuntimePart(
            board != null && board.semihosting() ? "os/bare/semihosting" : "os/bare/standalone"));
  }

  /**
   * GCC's helpers for what the processor has no instructions for. Only that GCC knows where they
   * are.
   */
  private Optional<Path> arithmetic(Toolchain toolchain) {
    List<String> variant = new ArrayList<>(target.flags());
    if (isArm()) {
      variant.addAll(
          List.of(
              "-mthumb", target.abi() == Abi.AAPCS_VFP ? "-mfloat-abi=hard" : "-mfloat-abi=soft"));
    }
    return find(gccName() + "-gcc")
        .flatMap(
            gcc ->
                toolchain.ask(
                    Stream.concat(Stream.of(gcc.toString()), variant.stream()).toList(),
                    "-print-libgcc-file-name"));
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

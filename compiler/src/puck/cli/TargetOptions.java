package puck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.product.firmware.Boards;
import puck.target.Board;
import puck.target.Target;
import puck.toolchain.Collector;

/** The flags that say which machine a program is for. */
final class TargetOptions {
  @Option(
      names = "--target",
      paramLabel = "NAME",
      converter = Targets.class,
      description = "Compile for another machine; 'puck targets' lists them.")
  private @Nullable Target target;

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description = "Compile for a board that 'puck targets' lists, or that a file describes.")
  private @Nullable Path boardFile;

  @Option(
      names = "--gc",
      paramLabel = "KIND",
      converter = Heaps.class,
      description = "boehm (the default where there is one), builtin, or none, which never frees.")
  private @Nullable Collector collector;

  @Option(
      names = "--traps",
      paramLabel = "FORM",
      converter = Forms.class,
      description =
          "text (the default), or on bare metal code: a number that 'puck trap' explains.")
  private String traps = "text";

  private boolean emulated;
  private boolean library;
  private boolean anyEmulator;

  @Nullable Collector collector() {
    return collector;
  }

  /** The board is null unless the target is bare metal. */
  record Machine(Target target, @Nullable Board board) {}

  /** Has the program built for an emulator. */
  void emulate() {
    emulated = true;
  }

  /** Has the code built as a part of a C program. */
  void asLibrary() {
    library = true;
  }

  /** Has traps reported by number, whatever the flags say. */
  void useTrapCodes() {
    traps = "code";
  }

  /** For tests: a board that QEMU lacks gives way to the emulated one with its processor. */
  void emulateAnyhow() {
    emulated = true;
    anyEmulator = true;
    traps = "text";
  }

  Machine machine(Host host) {
    Machine chosen = named(host);
    Board board = chosen.board();
    boolean codes = traps.equals("code");
    if (codes && (board == null || library)) {
      throw BuildFailure.usage(
          library ? BoardMessage.ONLY_FIRMWARE : BoardMessage.ONLY_BOARDS, "--traps code");
    }
    return board == null
        ? chosen
        : new Machine(
            chosen.target(),
            board
                .with(Board.Mode.TRAP_CODES, codes)
                .with(Board.Mode.LIBRARY, library)
                .with(Board.Mode.SEMIHOSTING, board.is(Board.Mode.SEMIHOSTING) && !library));
  }

  private Machine named(Host host) {
    if (boardFile == null) {
      Target chosen = target();
      return new Machine(chosen, chosen.isBareMetal() ? Boards.generic(chosen, host) : null);
    }
    Board board = Boards.read(boardFile, host);
    if (target != null && !target.equals(board.target())) {
      throw BuildFailure.usage(TargetMessage.OTHER_CPU, target.name(), board.target().name());
    }
    if (anyEmulator && board.tooling().emulator() == null) {
      return new Machine(board.target(), Boards.generic(board.target(), host));
    }
    return new Machine(board.target(), emulated ? Boards.underEmulator(board, host) : board);
  }

  private Target target() {
    return Optional.ofNullable(target)
        .or(Target::host)
        .orElseThrow(
            () -> BuildFailure.tool(BuildMessage.UNKNOWN_HOST, System.getProperty("os.arch")));
  }

  static final class Targets implements ITypeConverter<Target> {
    @Override
    public Target convert(String word) {
      return Target.named(
              CompileOptions.oneOf(word, Target.ALL.stream().map(Target::name).toList()))
          .orElseThrow();
    }
  }

  static final class Forms implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return CompileOptions.oneOf(word, List.of("text", "code"));
    }
  }

  static final class Heaps implements ITypeConverter<Collector> {
    @Override
    public Collector convert(String word) {
      List<String> flags = Stream.of(Collector.values()).map(Collector::flag).toList();
      return List.of(Collector.values()).get(flags.indexOf(CompileOptions.oneOf(word, flags)));
    }
  }
}

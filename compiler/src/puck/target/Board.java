package puck.target;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * What a bare-metal program runs on. docs/embedded.md describes the file.
 *
 * @param generic whether it is the emulated board that a target has by default
 * @param emulator the name of QEMU's model of it
 * @param emulatorChip the device in that model that is given the sizes of the memories
 * @param semihosting whether a debugger or an emulator is there to serve the program
 * @param hooks the names of the procedures that the runtime calls
 * @param handlers the names of the interrupt handlers, by their place in the vector table
 */
public record Board(
    SourceFile file,
    boolean generic,
    Target target,
    Region flash,
    Region ram,
    long stack,
    @Nullable Path linkerScript,
    @Nullable String emulator,
    @Nullable String emulatorChip,
    boolean semihosting,
    Map<Hook, Span> hooks,
    Map<Integer, Span> handlers) {
  public static final long KB = 1024;
  public static final long MB = KB * KB;

  /** Addresses from {@code origin} on. */
  public record Region(long origin, long size) {
    public long end() {
      return origin + size;
    }

    public boolean contains(long address) {
      return address >= origin && address < end();
    }
  }

  /** In the order of struct puck_board in board.h. */
  public enum Hook {
    CONSOLE,
    INPUT,
    TRAP
  }

  public Stream<Path> files() {
    return Stream.concat(Stream.of(file.path()), Stream.ofNullable(linkerScript));
  }

  public Board withSemihosting() {
    return new Board(
        file,
        generic,
        target,
        flash,
        ram,
        stack,
        linkerScript,
        emulator,
        emulatorChip,
        true,
        hooks,
        handlers);
  }
}

package puck.target;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * What a bare-metal program runs on. docs/embedded.md describes the file.
 *
 * @param texts its own file, and then those that it starts from
 * @param generic whether it is the emulated board that a target has by default
 */
public record Board(
    List<SourceFile> texts,
    boolean generic,
    Target target,
    Memory memory,
    Drivers drivers,
    Tooling tooling,
    Set<Mode> modes) {
  public static final long KB = 1024;
  public static final long MB = KB * KB;

  /** Has clang note the size of each frame, from which the need for stack is worked out. */
  public static final String FRAME_SIZES = "-fstack-size-section";

  /** The places for variables and code that every board has. */
  public static final String NOINIT = "noinit";

  public static final String RAM = "ram";

  /** Addresses from {@code origin} on. */
  public record Region(long origin, long size) {
    public long end() {
      return origin + size;
    }

    public boolean contains(long address) {
      return address >= origin && address < end();
    }

    public boolean overlaps(Region other) {
      return contains(other.origin) || other.contains(origin);
    }
  }

  /** Where a variable or a procedure is to lie: {@link #NOINIT}, {@link #RAM} or a region. */
  public record Placement(Span name, String place) {}

  /**
   * How the memory is laid out.
   *
   * @param stackIsFixed false if the stack may grow to what the program needs
   * @param regions further RAM, by name
   * @param boot an assembler file for the start of flash
   */
  public record Memory(
      Region flash,
      Region ram,
      long stack,
      boolean stackIsFixed,
      Map<String, Region> regions,
      List<Placement> placements,
      @Nullable Path linkerScript,
      @Nullable Path boot) {}

  /** The procedures that the runtime calls; see board.h. */
  public enum Hook {
    CONSOLE,
    INPUT,
    TRAP
  }

  /**
   * A procedure by its name.
   *
   * @param optional whether it counts only if the program imports its module
   */
  public record Handler(Span name, boolean optional) {}

  /**
   * The code that comes with the board.
   *
   * @param folders where its modules are
   * @param handlers by their place in the vector table
   */
  public record Drivers(
      List<Path> folders, Map<Hook, Span> hooks, Map<Integer, Handler> handlers) {}

  /**
   * What other programs call it.
   *
   * @param emulator the name of QEMU's model of it
   * @param emulatorChip the device in that model that is given the sizes of the memories
   * @param uf2Board the Board-ID of its boot loader's volume
   * @param openocd its configuration files
   */
  public record Tooling(
      @Nullable String emulator,
      @Nullable String emulatorChip,
      @Nullable Long uf2Family,
      @Nullable String uf2Board,
      List<String> openocd,
      @Nullable String probeRs) {}

  /** How a program is built for it. */
  public enum Mode {
    /** A debugger or an emulator is there to serve the program. */
    SEMIHOSTING,
    /** Traps are reported by number. */
    TRAP_CODES,
    /** The program is a library, and C's has the start and the vectors. */
    LIBRARY
  }

  public SourceFile file() {
    return texts.get(0);
  }

  public Stream<Path> files() {
    return Stream.concat(
        texts.stream().map(SourceFile::path),
        Stream.concat(Stream.ofNullable(memory.linkerScript), Stream.ofNullable(memory.boot)));
  }

  public boolean is(Mode mode) {
    return modes.contains(mode);
  }

  public Board with(Mode mode, boolean present) {
    Set<Mode> changed = EnumSet.noneOf(Mode.class);
    changed.addAll(modes);
    if (present) {
      changed.add(mode);
    } else {
      changed.remove(mode);
    }
    return new Board(texts, generic, target, memory, drivers, tooling, changed);
  }
}

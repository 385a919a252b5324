package puck.toolchain;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.Options;
import puck.program.Roots;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Target;

/**
 * What a bare-metal program runs on. docs/embedded.md describes the file.
 *
 * @param file null for the emulated board that a target has by default
 * @param emulator the name of QEMU's model of it
 * @param semihosting whether a debugger or an emulator is there to serve the program
 * @param hooks the names of the procedures that the runtime calls
 * @param handlers the names of the interrupt handlers, by their place in the vector table
 */
public record Board(
    @Nullable Path file,
    Target target,
    Region flash,
    Region ram,
    long stack,
    @Nullable Path linkerScript,
    @Nullable String emulator,
    boolean semihosting,
    Map<Hook, Span> hooks,
    Map<Integer, Span> handlers) {
  static final long KB = 1024;
  public static final long MB = KB * KB;

  /** Addresses from {@code origin} on. */
  public record Region(long origin, long size) {
    long end() {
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

  /** The roomiest that QEMU has for the processor. */
  public static Board emulated(Target target) {
    if (target.equals(Target.CORTEX_M0)) {
      return emulated(target, "microbit", 0, 0x2000_0000L);
    }
    if (target.equals(Target.RISCV32_BARE)) {
      return emulated(target, "virt", 0x8000_0000L, 0x8100_0000L);
    }
    return emulated(
        target, target.equals(Target.CORTEX_M3) ? "mps2-an385" : "mps2-an386", 0, 0x2100_0000L);
  }

  private static Board emulated(Target target, String machine, long flash, long ram) {
    return new Board(
        null,
        target,
        new Region(flash, 4 * MB),
        new Region(ram, 16 * MB),
        2 * MB,
        null,
        machine,
        true,
        Map.of(),
        Map.of());
  }

  public static Board read(Path file, Host host) {
    return BoardReader.read(file, host);
  }

  /** The same board under an emulator, which takes the program's exit status. */
  public Board underEmulator() {
    if (emulator == null) {
      throw BuildFailure.usage(
          TargetMessage.NO_MACHINE,
          String.valueOf(file),
          String.valueOf(emulated(target).emulator()));
    }
    return new Board(
        file, target, flash, ram, stack, linkerScript, emulator, true, hooks, handlers);
  }

  /**
   * The files of the modules whose procedures it names, apart from those that are given already.
   */
  public List<SourceFile> modules(Roots roots, Host host, Options.Source options) {
    if (file == null || roots.language() == Language.PASCAL) {
      return List.of();
    }
    List<Path> given = roots.files().stream().map(source -> Path.of(source.name())).toList();
    List<Path> folders =
        Stream.concat(
                Stream.concat(Stream.of(file), given.stream()).map(ModuleSearch::folderOf),
                options.includes().stream())
            .toList();
    ModuleSearch search = new ModuleSearch(host, options);
    return Stream.concat(hooks.values().stream(), handlers.values().stream())
        .sorted(Comparator.comparingInt(Span::start))
        .map(name -> name.text().substring(0, name.text().indexOf('.')))
        .distinct()
        .filter(module -> given.stream().map(Language::stem).noneMatch(module::equals))
        .flatMap(
            module ->
                search
                    .find(module, folders, Language.suffix(given.get(0)), roots.language())
                    .stream())
        .map(found -> Roots.of(List.of(found.toString()), host, options).files().get(0))
        .toList();
  }

  public Stream<Path> files() {
    return Stream.concat(Stream.ofNullable(file), Stream.ofNullable(linkerScript));
  }
}

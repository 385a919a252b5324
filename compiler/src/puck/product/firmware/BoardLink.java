package puck.product.firmware;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.ir.Layout;
import puck.passes.Linker;
import puck.pipeline.OutputFile;
import puck.pipeline.SeparateCompiler;
import puck.program.ModuleSearch;
import puck.target.Abi;
import puck.target.Board;
import puck.target.Target;
import puck.toolchain.NativeLinker;
import puck.toolchain.ObjectCode;

/** Links for a board, checks the result, and says what the linker's complaints mean there. */
public record BoardLink(Board board, Host host) {
  private static final Pattern OVERFLOW =
      Pattern.compile("will not fit in region '([^']+)': overflowed by (\\d{1,18}) bytes");
  private static final Pattern HOSTED =
      Pattern.compile("undefined symbol: puck_(disk|folder|owners?|clock|modules?|loader)_");

  private static final Pattern UNDEFINED = Pattern.compile("undefined symbol: (\\S+)");

  /** The register that points to the vector table lacks the bits below this. */
  private static final int LEAST_ALIGNMENT = 128;

  private static final int STACK_ALIGNMENT = 16;
  private static final String SCRIPT = "first.ld";

  /** Gives the ELF file. Unless the board file fixes the stack, that grows to what is needed. */
  public Path link(NativeLinker linker, ObjectCode objects) {
    AtomicReference<List<Path>> files = new AtomicReference<>();
    ObjectCode code =
        new ObjectCode(
            objects.identity(),
            () -> files.updateAndGet(known -> known == null ? objects.files().get() : known));
    Path linked = link(linker, code, board.memory().stack());
    FlashImage image = image(linked);
    checkAlignment(image.program());
    StackNeed.Result need = stackNeed(image);
    if (need.bytes() <= image.stack()) {
      return linked;
    }
    long enough = Layout.roundUp(need.bytes(), STACK_ALIGNMENT);
    if (!board.memory().stackIsFixed()
        && board.memory().linkerScript() == null
        && enough - image.stack() <= image.freeRam()) {
      return link(linker, code, enough);
    }
    Object[] details = {need.bytes(), image.stack(), describe(need)};
    // With trap codes, the program may rely on this check in place of its own.
    if (board.is(Board.Mode.TRAP_CODES)) {
      throw BuildFailure.program(BoardMessage.LITTLE_STACK, details);
    }
    warn(BoardMessage.LITTLE_STACK.format(details));
    return linked;
  }

  /**
   * Writes a linked program in the form that the name asks for, and says how much room it takes.
   */
  public void write(Path linked, OutputFile file, Path name) {
    FlashImage image = image(linked);
    file.write(image.formFor(name));
    host.err().println(image.usage());
    if (FlashImage.misleads(name)) {
      warn(BoardMessage.UNWRITTEN_FORMAT.format(name));
    }
    if (board.generic()) {
      host.err().println("puck: " + TargetMessage.FOR_EMULATOR.format());
    }
  }

  /**
   * Prints the flash and RAM by module, and the need for stack.
   *
   * @param names of the modules, by the names of their files without a folder
   */
  public void listSizes(Path linked, Map<String, String> names) {
    FlashImage image = image(linked);
    StackNeed.Result need = stackNeed(image);
    host.out().print(SizeReport.of(image, names));
    host.out()
        .println(
            need.obstacle()
                .map(BoardMessage.STACK_UNKNOWN::format)
                .orElseGet(() -> BoardMessage.STACK_NEED.format(need.bytes(), describe(need))));
  }

  FlashImage image(Path linked) {
    return new FlashImage(board, Elf.read(linked, linked.toString()));
  }

  Path script() {
    return Objects.requireNonNullElse(
        board.memory().linkerScript(), host.runtime().resolve("os/bare/board.ld"));
  }

  private void warn(String text) {
    host.err().println("puck: " + BoardMessage.WARNING.format(text));
  }

  private StackNeed.Result stackNeed(FlashImage image) {
    return StackNeed.of(image.program(), board.target().abi() == Abi.AAPCS_VFP);
  }

  /** The module bodies are often inlined in the entry. */
  private static String describe(StackNeed.Result need) {
    return need.calls().stream()
        .filter(name -> !name.matches("puck_start|puck_run|OUTLINED_FUNCTION.*"))
        .map(name -> name.equals(Linker.ENTRY) ? BoardMessage.BODIES.format() : name)
        .collect(Collectors.joining(" > "));
  }

  /** A Cortex-M0 has no such register, and something else must bring it to the table. */
  private void checkAlignment(Elf program) {
    Elf.Symbol table = program.symbol(BoardBinder.VECTORS).orElse(null);
    if (table == null || !program.isArm() || board.target().equals(Target.CORTEX_M0)) {
      return;
    }
    ByteBuffer text = program.sections().get(table.section()).content();
    int start = (int) (table.address() - program.sections().get(table.section()).address());
    long unhandled = program.symbol("puck_unexpected").map(Elf.Symbol::address).orElse(0L);
    int last = (int) table.size() - Integer.BYTES;
    while (last > Integer.BYTES && (Elf.word(text, start + last) & ~1L) == unhandled) {
      last -= Integer.BYTES;
    }
    int least =
        board.target().equals(Target.CORTEX_M0_PLUS) ? 2 * LEAST_ALIGNMENT : LEAST_ALIGNMENT;
    int alignment = Math.max(least, 2 * Integer.highestOneBit(last));
    if (last > Integer.BYTES && table.address() % alignment != 0) {
      throw BuildFailure.program(BoardMessage.POOR_ALIGNMENT, table.address(), alignment);
    }
  }

  private Path link(NativeLinker linker, ObjectCode code, long stack) {
    try {
      return linker.program(code, arguments(stack));
    } catch (BuildFailure failure) {
      blameBoardFile(String.valueOf(failure.getMessage()));
      throw explain(failure, board);
    }
  }

  private List<String> arguments(long stack) {
    Board.Memory memory = board.memory();
    List<String> arguments = new ArrayList<>(SeparateCompiler.flags(board.target()));
    arguments.addAll(
        List.of(
            "-nostdlib",
            // No page alignment, and no ELF headers in flash. StackNeed reads the relocations.
            "-Wl,--nmagic,--emit-relocs",
            symbol("flash_origin", memory.flash().origin()),
            symbol("flash_size", memory.flash().size()),
            symbol("ram_origin", memory.ram().origin()),
            symbol("ram_size", memory.ram().size()),
            symbol("stack_size", stack),
            "-L" + ModuleSearch.folderOf(script()),
            "-T",
            firstScript().toString(),
            "-T",
            script().toString()));
    return arguments;
  }

  /** It takes its sections before the main script can, even if that is the user's. */
  private Path firstScript() {
    StringBuilder text = new StringBuilder();
    if (board.is(Board.Mode.TRAP_CODES)) {
      // No cause has the offset 0.
      text.append(
          "SECTIONS { %s 0 (INFO) : { KEEP(*(.rodata.%s)) } %s 0 (INFO) : { BYTE(0) *(%3$s) } }%n"
              .formatted(TrapTable.SECTION, TrapTable.SYMBOL, TrapTable.CAUSES));
    }
    board
        .memory()
        .regions()
        .forEach(
            (name, region) ->
                text.append(
                    ("MEMORY { %s : ORIGIN = %d, LENGTH = %d }%n"
                            + "SECTIONS { .%1$s (NOLOAD) : { *(.%1$s .%1$s.*) } > %1$s }%n")
                        .formatted(name, region.origin(), region.size())));
    return new Cache(host)
        .entry(
            "scripts",
            List.of(text.toString()),
            folder -> Files.writeString(folder.resolve(SCRIPT), text))
        .resolve(SCRIPT);
  }

  private static String symbol(String name, long value) {
    return "-Wl,--defsym=puck_" + name + "=0x" + Long.toHexString(value);
  }

  /** For a C function that only the board file names. */
  private void blameBoardFile(String output) {
    Set<String> missing =
        UNDEFINED
            .matcher(output)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    List<Diagnostic> errors =
        Stream.concat(
                board.drivers().hooks().values().stream(),
                board.drivers().handlers().values().stream().map(Board.Handler::name))
            .filter(name -> missing.contains(name.text()))
            .map(name -> Diagnostic.of(name, BoardMessage.NO_FUNCTION, name.text()))
            .toList();
    if (!errors.isEmpty()) {
      throw new SourceErrors(errors);
    }
  }

  private static BuildFailure explain(BuildFailure failure, Board board) {
    String output = String.valueOf(failure.getMessage());
    Matcher hosted = HOSTED.matcher(output);
    if (hosted.find()) {
      TargetMessage service =
          switch (hosted.group(1)) {
            case "clock" -> TargetMessage.CLOCK;
            case "module", "modules", "loader" -> TargetMessage.LOADING;
            default -> TargetMessage.FILES;
          };
      return BuildFailure.program(
          TargetMessage.NEEDS_SYSTEM, service.format(), board.target().name());
    }
    Map<String, Long> excess = new LinkedHashMap<>();
    OVERFLOW
        .matcher(output)
        .results()
        .forEach(found -> excess.merge(found.group(1), Long.valueOf(found.group(2)), Math::max));
    if (excess.isEmpty()) {
      return failure;
    }
    return BuildFailure.program(
        TargetMessage.DOES_NOT_FIT,
        excess.entrySet().stream()
            .map(region -> TargetMessage.MORE_BYTES.format(region.getValue(), region.getKey()))
            .collect(Collectors.joining(" and ")));
  }
}

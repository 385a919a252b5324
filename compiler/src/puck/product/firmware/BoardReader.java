package puck.product.firmware;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.Message;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Board;
import puck.target.Target;
import puck.target.Vectors;

/** Reads a board file: lines of {@code key = value}, with comments after {@code #}. */
final class BoardReader {
  private static final Pattern SETTING =
      Pattern.compile("\\s*([\\w-]+)(?:\\s+(\\w+))?\\s*=\\s*(\\S.*?)\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("0[xX](\\p{XDigit}{1,9})|(\\d{1,10})(?:\\s*([KM])B?)?");
  private static final Pattern REGION = Pattern.compile("(.+?)\\s+at\\s+(.+)");
  private static final Pattern PROCEDURE = Pattern.compile("[\\p{L}\\p{N}_]+\\.[\\p{L}\\p{N}_]+");

  private static final String INTERRUPT = "interrupt";
  private static final String SEMIHOSTING = "semihosting";
  private static final List<String> REQUIRED = List.of("cpu", "flash", "ram");
  private static final List<String> KEYS =
      List.of(
          "cpu",
          "flash",
          "ram",
          "stack",
          "console",
          "input",
          "trap",
          INTERRUPT,
          "linker-script",
          "emulator",
          "emulator-chip");

  private static final long ADDRESSES = 1L << 32;
  private static final int ALIGNMENT = 16;

  /** board.ld sets half of this aside. */
  private static final long LEAST_STACK = Board.KB;

  private static final long LARGEST_USUAL_STACK = 16 * Board.KB;

  private record Interrupt(Span name, Span handler) {}

  private final boolean generic;
  private final SourceFile file;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Map<String, Span> values = new HashMap<>();
  private final List<Interrupt> interrupts = new ArrayList<>();

  private BoardReader(boolean generic, SourceFile file) {
    this.generic = generic;
    this.file = file;
  }

  static Board read(Path name, boolean generic, Host host) {
    try {
      return new BoardReader(
              generic, SourceFile.read(host.directory().resolve(name), name.toString()))
          .board();
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, BuildFailure.reason(problem));
    }
  }

  private Board board() {
    readSettings();
    Optional<Target> target = value("cpu").flatMap(this::target);
    Optional<Board.Region> flash = value("flash").flatMap(this::region);
    Optional<Board.Region> ram = value("ram").flatMap(this::region);
    if (flash.isPresent()
        && ram.isPresent()
        && (flash.get().contains(ram.get().origin()) || ram.get().contains(flash.get().origin()))) {
      diagnostics.error(value("ram").orElseThrow(), TargetMessage.REGIONS_OVERLAP);
    }
    Optional<Long> stack = value("stack").flatMap(this::stack);
    Optional<Path> script = value("linker-script").flatMap(this::script);
    Optional<String> emulator = value("emulator").flatMap(this::machine);
    Optional<String> chip = value("emulator-chip").flatMap(this::machine);
    Map<Board.Hook, Span> hooks = hooks();
    Map<Integer, Span> handlers = target.map(Vectors::of).map(this::handlers).orElse(Map.of());
    SourceErrors.throwIfAny(diagnostics);
    return new Board(
        file,
        generic,
        target.orElseThrow(),
        flash.orElseThrow(),
        ram.orElseThrow(),
        stack.orElseGet(() -> usualStack(ram.orElseThrow())),
        script.orElse(null),
        emulator.orElse(null),
        chip.orElse(null),
        usesSemihosting(),
        hooks,
        handlers);
  }

  private void readSettings() {
    Pattern.compile("(?m)^\\h*([^#\\s][^#\\r\\n]*)")
        .matcher(file.text())
        .results()
        .forEach(line -> readSetting(new Span(file, line.start(1), line.end(1))));
    // A line that could not be read may be the one that is missing.
    if (diagnostics.isEmpty()) {
      List<String> missing = REQUIRED.stream().filter(key -> !values.containsKey(key)).toList();
      if (!missing.isEmpty()) {
        diagnostics.error(
            new Span(file, 0, 0), TargetMessage.MISSING_KEYS, String.join(", ", missing));
      }
    }
  }

  private void readSetting(Span line) {
    Matcher parts = SETTING.matcher(line.text());
    if (!parts.matches() || (parts.group(2) != null) != parts.group(1).equals(INTERRUPT)) {
      diagnostics.error(line, TargetMessage.NOT_A_SETTING);
      return;
    }
    Span key = part(line, parts, 1);
    Span value = part(line, parts, 3);
    if (!KEYS.contains(key.text())) {
      diagnostics.report(
          Diagnostic.of(key, TargetMessage.UNKNOWN_KEY, key.text(), String.join(", ", KEYS))
              .suggest(key.text(), KEYS));
    } else if (key.text().equals(INTERRUPT)) {
      interrupts.add(new Interrupt(part(line, parts, 2), value));
    } else if (values.putIfAbsent(key.text(), value) != null) {
      diagnostics.error(key, TargetMessage.SET_TWICE, key.text());
    }
  }

  private Span part(Span whole, Matcher parts, int group) {
    return new Span(file, whole.start() + parts.start(group), whole.start() + parts.end(group));
  }

  private Optional<Span> value(String key) {
    return Optional.ofNullable(values.get(key));
  }

  private Optional<Target> target(Span cpu) {
    List<String> names = Target.ALL.stream().filter(Target::isBareMetal).map(Target::name).toList();
    return names.contains(cpu.text())
        ? Target.named(cpu.text())
        : refuse(cpu, TargetMessage.UNKNOWN_CPU, cpu.text(), String.join(", ", names));
  }

  private Optional<Board.Region> region(Span value) {
    Matcher parts = REGION.matcher(value.text());
    if (!parts.matches()) {
      return refuse(value, TargetMessage.NOT_A_REGION);
    }
    Optional<Long> size = number(part(value, parts, 1));
    Optional<Long> origin = number(part(value, parts, 2));
    if (size.isEmpty() || origin.isEmpty()) {
      return Optional.empty();
    }
    Board.Region region = new Board.Region(origin.get(), size.get());
    return region.size() > 0 && region.end() < ADDRESSES
        ? Optional.of(region)
        : refuse(value, TargetMessage.BAD_REGION);
  }

  private Optional<Long> stack(Span value) {
    return number(value)
        .flatMap(
            size ->
                size >= LEAST_STACK && size < ADDRESSES / 2
                    ? Optional.of(size)
                    : refuse(value, TargetMessage.BAD_STACK));
  }

  private static long usualStack(Board.Region ram) {
    return Math.max(
        LEAST_STACK, Math.min(LARGEST_USUAL_STACK, ram.size() / 4 / ALIGNMENT * ALIGNMENT));
  }

  private Optional<Long> number(Span text) {
    Matcher parts = NUMBER.matcher(text.text());
    if (!parts.matches()) {
      return refuse(text, TargetMessage.NOT_A_NUMBER, text.text());
    }
    long unit = parts.group(3) == null ? 1 : parts.group(3).equals("K") ? Board.KB : Board.MB;
    long number =
        parts.group(1) != null
            ? Long.parseLong(parts.group(1), 16)
            : Long.parseLong(parts.group(2)) * unit;
    return number % ALIGNMENT == 0
        ? Optional.of(number)
        : refuse(text, TargetMessage.NOT_ALIGNED, text.text(), ALIGNMENT);
  }

  private Optional<Path> script(Span value) {
    File script = new File(value.text());
    if (!script.isAbsolute()) {
      script = new File(file.path().toFile().getParentFile(), value.text());
    }
    return script.isFile()
        ? Optional.of(script.toPath())
        : refuse(value, TargetMessage.NO_SCRIPT, value.text());
  }

  /** Only a name: after a comma, QEMU would take options. */
  private Optional<String> machine(Span value) {
    return value.text().matches("\\w[\\w.-]*")
        ? Optional.of(value.text())
        : refuse(value, TargetMessage.NOT_A_MACHINE, value.text());
  }

  private boolean usesSemihosting() {
    return value("console").filter(value -> value.text().equals(SEMIHOSTING)).isPresent();
  }

  private Map<Board.Hook, Span> hooks() {
    Map<Board.Hook, Span> hooks = new EnumMap<>(Board.Hook.class);
    for (Board.Hook hook : Board.Hook.values()) {
      if (hook != Board.Hook.CONSOLE || !usesSemihosting()) {
        value(hook.name().toLowerCase(Locale.ROOT))
            .flatMap(this::procedure)
            .ifPresent(procedure -> hooks.put(hook, procedure));
      }
    }
    return hooks;
  }

  private Map<Integer, Span> handlers(Vectors vectors) {
    Map<Integer, Span> handlers = new TreeMap<>();
    for (Interrupt interrupt : interrupts) {
      Span name = interrupt.name();
      Optional<Integer> slot = vectors.slot(name.text());
      if (slot.isEmpty()) {
        diagnostics.error(
            name,
            TargetMessage.UNKNOWN_INTERRUPT,
            name.text(),
            vectors.lastNumber(),
            String.join(", ", vectors.names()));
      } else if (procedure(interrupt.handler()).isPresent()
          && handlers.putIfAbsent(slot.get(), interrupt.handler()) != null) {
        diagnostics.error(name, TargetMessage.SET_TWICE, INTERRUPT + " " + name.text());
      }
    }
    return handlers;
  }

  private Optional<Span> procedure(Span value) {
    return PROCEDURE.matcher(value.text()).matches()
        ? Optional.of(value)
        : refuse(value, TargetMessage.NOT_A_PROCEDURE, value.text());
  }

  private <T> Optional<T> refuse(Span place, Message message, Object... arguments) {
    diagnostics.error(place, message, arguments);
    return Optional.empty();
  }
}

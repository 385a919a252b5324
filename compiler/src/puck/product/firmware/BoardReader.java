package puck.product.firmware;

import static puck.product.firmware.Settings.part;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.Message;
import puck.diagnostic.TargetMessage;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Board;
import puck.target.Target;
import puck.target.Vectors;

/** Makes a board of the settings of its file. */
final class BoardReader {
  private static final Pattern NUMBER =
      Pattern.compile("0[xX](\\p{XDigit}{1,9})|(\\d{1,10})(?:\\s*([KM])B?)?");
  private static final Pattern REGION = Pattern.compile("(.+?)\\s+at\\s+(.+)");

  /** Module.Procedure, or the name of a C function. */
  private static final Pattern PROCEDURE =
      Pattern.compile("[\\p{L}\\p{N}_]+\\.[\\p{L}\\p{N}_]+|[A-Za-z_]\\w*");

  private static final Pattern HANDLER = Pattern.compile("(.*?)(\\s+if\\s+imported)?");

  private static final String SEMIHOSTING = "semihosting";

  /** Takes back a line of the base. */
  private static final String NONE = "none";

  private static final List<String> REQUIRED = List.of("cpu", "flash", "ram");

  private static final long ADDRESSES = 1L << 32;
  private static final int ALIGNMENT = 16;

  /** board.ld sets half of this aside. */
  private static final long LEAST_STACK = Board.KB;

  private static final long LARGEST_USUAL_STACK = 16 * Board.KB;

  private final Host host;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Settings settings;

  private BoardReader(Path name, Host host) {
    this.host = host;
    this.settings = new Settings(name, host, diagnostics);
  }

  static Board read(Path name, boolean generic, Host host) {
    return new BoardReader(name, host).board(generic);
  }

  private Board board(boolean generic) {
    List<String> missing = REQUIRED.stream().filter(key -> value(key).isEmpty()).toList();
    // A line that could not be read may be the one that is missing.
    if (diagnostics.isEmpty() && !missing.isEmpty()) {
      diagnostics.error(
          new Span(settings.files().get(0), 0, 0),
          TargetMessage.MISSING_KEYS,
          String.join(", ", missing));
    }
    Optional<Target> target = value("cpu").flatMap(this::target);
    Optional<Board.Memory> memory = memory();
    Board.Drivers drivers =
        new Board.Drivers(
            folders(), hooks(), target.map(Vectors::of).map(this::handlers).orElse(Map.of()));
    Board.Tooling tooling = tooling();
    SourceErrors.throwIfAny(diagnostics);
    return new Board(
        settings.files(),
        generic,
        target.orElseThrow(),
        memory.orElseThrow(),
        drivers,
        tooling,
        usesSemihosting() ? Set.of(Board.Mode.SEMIHOSTING) : Set.of());
  }

  private Optional<Span> value(String key) {
    return settings.value(key).filter(value -> !value.text().equals(NONE));
  }

  private Optional<Board.Memory> memory() {
    Optional<Board.Region> flash = value("flash").flatMap(this::region);
    Optional<Board.Region> ram = value("ram").flatMap(this::region);
    Optional<Long> stack = value("stack").flatMap(this::stack);
    Optional<Path> script = value("linker-script").flatMap(this::file);
    Optional<Path> boot = value("boot").flatMap(this::file);
    if (flash.isEmpty() || ram.isEmpty()) {
      return Optional.empty();
    }
    if (flash.get().overlaps(ram.get())) {
      diagnostics.error(value("ram").orElseThrow(), TargetMessage.RAM_OVERLAPS);
    }
    Map<String, Board.Region> regions = regions(flash.get(), ram.get());
    return Optional.of(
        new Board.Memory(
            flash.get(),
            ram.get(),
            stack.orElseGet(() -> usualStack(ram.get())),
            stack.isPresent(),
            regions,
            placements(regions.keySet()),
            script.orElse(null),
            boot.orElse(null)));
  }

  private Map<String, Board.Region> regions(Board.Region flash, Board.Region ram) {
    Map<String, Board.Region> taken = new LinkedHashMap<>();
    taken.put("flash", flash);
    taken.put("RAM", ram);
    Map<String, Board.Region> regions = new TreeMap<>();
    for (Settings.Setting setting : latest("ram")) {
      Span name = Objects.requireNonNull(setting.subject());
      if (!name.text()
          .matches("(?!(?i:flash|ram|noinit|text|rodata|s?data|s?bss|stack)$)[A-Za-z]\\w*")) {
        diagnostics.error(name, BoardMessage.REGION_NAME);
      }
      Board.Region region = region(setting.value()).orElse(null);
      if (region != null) {
        taken.entrySet().stream()
            .filter(other -> other.getValue().overlaps(region))
            .limit(1)
            .forEach(
                other ->
                    diagnostics.error(
                        setting.value(), BoardMessage.REGIONS_OVERLAP, other.getKey()));
        taken.put(name.text(), region);
        regions.put(name.text(), region);
      }
    }
    return regions;
  }

  private List<Board.Placement> placements(Set<String> regions) {
    List<String> places =
        Stream.concat(Stream.of(Board.NOINIT, Board.RAM), regions.stream()).toList();
    List<Board.Placement> placements = new ArrayList<>();
    for (Settings.Setting setting : latest("place")) {
      Span place = setting.value();
      if (places.contains(place.text())) {
        placements.add(
            new Board.Placement(Objects.requireNonNull(setting.subject()), place.text()));
      } else {
        diagnostics.error(
            place, BoardMessage.UNKNOWN_PLACE, place.text(), String.join(", ", places));
      }
    }
    return placements;
  }

  private List<Settings.Setting> latest(String key) {
    Set<String> seen = new HashSet<>();
    return settings.each(key).stream()
        .filter(setting -> seen.add(Objects.requireNonNull(setting.subject()).text()))
        .filter(setting -> !setting.value().text().equals(NONE))
        .toList();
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

  private Optional<Path> file(Span value) {
    Path file = host.directory().resolve(Settings.beside(value));
    return Files.isRegularFile(file)
        ? Optional.of(file)
        : refuse(value, TargetMessage.NO_SCRIPT, value.text());
  }

  private List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    for (Span word : settings.values("modules").stream().flatMap(BoardReader::words).toList()) {
      if (Files.isDirectory(host.directory().resolve(Settings.beside(word)))) {
        folders.add(Settings.beside(word));
      } else {
        diagnostics.error(word, BoardMessage.NO_FOLDER, word.text());
      }
    }
    return folders;
  }

  private static Stream<Span> words(Span value) {
    return Pattern.compile("\\S+")
        .matcher(value.text())
        .results()
        .map(
            word ->
                new Span(value.file(), value.start() + word.start(), value.start() + word.end()));
  }

  private Board.Tooling tooling() {
    return new Board.Tooling(
        value("emulator").flatMap(this::machine).orElse(null),
        value("emulator-chip").flatMap(this::machine).orElse(null),
        value("uf2-family").flatMap(this::family).orElse(null),
        value("uf2-board").flatMap(this::word).orElse(null),
        value("openocd").stream()
            .flatMap(BoardReader::words)
            .flatMap(word -> word(word).stream())
            .toList(),
        value("probe-rs").flatMap(this::word).orElse(null));
  }

  private Optional<Long> family(Span value) {
    return value.text().matches("0[xX]\\p{XDigit}{1,8}")
        ? Optional.of(Long.decode(value.text()))
        : refuse(value, BoardMessage.NOT_A_FAMILY, value.text());
  }

  /** Nothing that a tool could take for an option. */
  private Optional<String> word(Span value) {
    return value.text().matches("[\\w./][\\w./-]*")
        ? Optional.of(value.text())
        : refuse(value, BoardMessage.NOT_A_WORD, value.text());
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

  private Map<Integer, Board.Handler> handlers(Vectors vectors) {
    Map<Integer, Board.Handler> handlers = new TreeMap<>();
    Map<Integer, SourceFile> setIn = new HashMap<>();
    for (Settings.Setting setting : settings.each("interrupt")) {
      Span name = Objects.requireNonNull(setting.subject());
      Integer slot = vectors.slot(name.text()).orElse(null);
      if (slot == null) {
        diagnostics.error(
            name,
            TargetMessage.UNKNOWN_INTERRUPT,
            name.text(),
            vectors.lastNumber(),
            String.join(", ", vectors.names()));
        continue;
      }
      SourceFile earlier = setIn.putIfAbsent(slot, name.file());
      if (earlier == name.file()) {
        diagnostics.error(name, TargetMessage.SET_TWICE, "interrupt " + name.text());
      } else if (earlier == null && !setting.value().text().equals(NONE)) {
        handler(setting.value()).ifPresent(handler -> handlers.put(slot, handler));
      }
    }
    return handlers;
  }

  private Optional<Board.Handler> handler(Span value) {
    Matcher parts = HANDLER.matcher(value.text());
    return parts.matches()
        ? procedure(part(value, parts, 1))
            .map(name -> new Board.Handler(name, parts.group(2) != null))
        : refuse(value, TargetMessage.NOT_A_PROCEDURE, value.text());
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

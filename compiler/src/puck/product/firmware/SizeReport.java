package puck.product.firmware;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.program.Language;

/**
 * The flash and RAM of a program, by module. Code counts for the file that its source is in,
 * wherever it has been inlined.
 */
final class SizeReport {
  private static final String RUNTIME = "(runtime and libraries)";

  private static final class Row {
    long flash;
    long ram;
  }

  private final FlashImage image;
  private final Elf program;
  private final Map<String, Row> modules = new TreeMap<>();
  private final Map<String, Row> others = new LinkedHashMap<>();

  /** What has been counted, so that an alias or an overlapping function is not counted again. */
  private final TreeMap<Long, Long> counted = new TreeMap<>();

  private SizeReport(FlashImage image) {
    this.image = image;
    this.program = image.program();
  }

  /**
   * The table.
   *
   * @param names of the modules, by the names of their files without a folder
   */
  static String of(FlashImage image, Map<String, String> names) {
    return new SizeReport(image).table(names);
  }

  private String table(Map<String, String> names) {
    for (LineTable.Range range : new LineTable(program).ranges()) {
      Path file = Path.of(range.file().substring(range.file().lastIndexOf('/') + 1));
      String owner = Language.bySuffix(file).isPresent() ? Language.stem(file) : file.toString();
      String module = names.getOrDefault(file.toString(), owner);
      // libgcc has line tables too.
      if (!range.file().contains("libgcc")
          && !file.toString().matches("(ieee754-|lib1funcs|bpabi).*")) {
        count(row(modules, module), range.start(), range.end(), true);
      }
    }
    program.symbols().stream()
        .filter(symbol -> (symbol.isFunction() || symbol.isVariable()) && isLoaded(symbol))
        .forEach(
            symbol ->
                count(
                    rowOf(symbol, names),
                    symbol.address(),
                    symbol.address() + symbol.size(),
                    isStored(symbol)));
    row(others, "(stack)").ram = image.stack();
    Row rest = new Row();
    rest.flash = image.flash() - rows().stream().mapToLong(row -> row.getValue().flash).sum();
    rest.ram = image.allRam() - rows().stream().mapToLong(row -> row.getValue().ram).sum();
    others.put("(texts, tables and padding)", rest);
    return line("flash", "RAM", "module")
        + rows().stream()
            .filter(row -> row.getValue().flash + row.getValue().ram > 0)
            .map(row -> line(row.getValue().flash, row.getValue().ram, row.getKey()))
            .collect(Collectors.joining())
        + line(image.flash(), image.allRam(), "total");
  }

  private List<Map.Entry<String, Row>> rows() {
    return Stream.concat(
            modules.entrySet().stream()
                .sorted(Comparator.comparingLong(row -> -row.getValue().flash)),
            others.entrySet().stream())
        .toList();
  }

  private static String line(Object flash, Object ram, String name) {
    return String.format(Locale.ROOT, "%8s %8s  %s%n", flash, ram, name);
  }

  private Row rowOf(Elf.Symbol symbol, Map<String, String> names) {
    String prefix = symbol.name().replaceFirst("[.-].*", "");
    if (!prefix.equals(symbol.name())
        && (names.containsValue(prefix) || modules.containsKey(prefix))) {
      return row(modules, prefix);
    }
    return row(others, symbol.name().equals(BoardBinder.VECTORS) ? "(vector table)" : RUNTIME);
  }

  private static Row row(Map<String, Row> rows, String name) {
    return rows.computeIfAbsent(name, unseen -> new Row());
  }

  private boolean isLoaded(Elf.Symbol symbol) {
    return symbol.section() < program.sections().size()
        && program.sections().get(symbol.section()).allocated();
  }

  private boolean isStored(Elf.Symbol symbol) {
    return program.sections().get(symbol.section()).content().hasRemaining();
  }

  private void count(Row row, long start, long end, boolean isStored) {
    long bytes = 0;
    for (long at = start; at < end; ) {
      Map.Entry<Long, Long> before = counted.floorEntry(at);
      if (before != null && before.getValue() > at) {
        at = before.getValue();
      } else {
        Long next = counted.higherKey(at);
        long stop = next == null ? end : Math.min(end, next);
        counted.put(at, stop);
        bytes += stop - at;
        at = stop;
      }
    }
    row.flash += isStored ? bytes : 0;
    row.ram += image.isRam(start) ? bytes : 0;
  }
}

package puck.tools.test;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import puck.ir.Fault;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.pipeline.Compilation;
import puck.pipeline.Stages;
import puck.program.Unit;
import puck.source.SourceFile;

/** The lines that have code, and those of them that have run. */
final class Coverage {
  private record File(int number, Path path, String name, BitSet lines, BitSet run) {}

  private final Predicate<Unit> measured;
  private final Map<Path, File> files = new LinkedHashMap<>();

  Coverage(Predicate<Unit> measured) {
    this.measured = measured;
  }

  /** Comes before the program is built. */
  void add(Compilation compilation) {
    for (Unit unit : compilation.program().units().stream().filter(measured).toList()) {
      new Stages(compilation)
          .lower(unit).functions().stream()
              .flatMap(IrFunction::instructions)
              .filter(Coverage::isCode)
              .forEach(step -> file(step.span().file()).lines.set(step.span().line()));
    }
  }

  String identity() {
    return files.keySet().toString();
  }

  /** What {@link #reached} takes; empty for an instruction that does not count. */
  Optional<String> lineOf(Instruction step) {
    return Optional.ofNullable(files.get(step.span().file().path()))
        .filter(file -> isCode(step))
        .map(file -> file.number + ":" + step.span().line());
  }

  void reached(String line) {
    String[] parts = line.split(":", 2);
    files.values().stream()
        .filter(file -> parts[0].equals(Integer.toString(file.number)))
        .forEach(file -> file.run.set(Math.min(Integer.parseInt(parts[1]), file.lines.length())));
  }

  /** A line for each file, with the lines that did not run, and the total. */
  String table() {
    StringBuilder table = new StringBuilder();
    int width = files.values().stream().mapToInt(file -> file.name.length()).max().orElse(0);
    for (File file : sorted()) {
      String missed = missed(file);
      table.append(row(file.name, width, run(file), file.lines.cardinality()));
      table.append(missed.isEmpty() ? "\n" : ", not " + missed + "\n");
    }
    int all = files.values().stream().mapToInt(file -> file.lines.cardinality()).sum();
    return table
        + row("total", width, files.values().stream().mapToInt(Coverage::run).sum(), all)
        + "\n";
  }

  /** In the format of lcov's trace files. */
  String lcov() {
    StringBuilder text = new StringBuilder();
    for (File file : sorted()) {
      text.append("SF:" + file.path + "\n");
      file.lines.stream()
          .forEach(line -> text.append("DA:" + line + (file.run.get(line) ? ",1\n" : ",0\n")));
      text.append("LF:" + file.lines.cardinality() + "\nLH:" + run(file) + "\nend_of_record\n");
    }
    return text.toString();
  }

  private List<File> sorted() {
    return files.values().stream().sorted(Comparator.comparing(File::name)).toList();
  }

  private File file(SourceFile source) {
    return files.computeIfAbsent(
        source.path(),
        path -> new File(files.size(), path, source.name(), new BitSet(), new BitSet()));
  }

  private static int run(File file) {
    return (int) file.lines.stream().filter(file.run::get).count();
  }

  private static String row(String name, int width, int run, int all) {
    return String.format(
        Locale.ROOT,
        "%-" + Math.max(width, name.length()) + "s %3d%%  %d of %d lines",
        name,
        all == 0 ? 100 : 100L * run / all,
        run,
        all);
  }

  /** As in 3, 7-9. A range may span lines without code. */
  private static String missed(File file) {
    List<String> ranges = new ArrayList<>();
    int[] lines = file.lines.stream().toArray();
    for (int first = 0, last = 0; first < lines.length; first = ++last) {
      if (!file.run.get(lines[first])) {
        while (last + 1 < lines.length && !file.run.get(lines[last + 1])) {
          last++;
        }
        ranges.add(lines[first] + (first == last ? "" : "-" + lines[last]));
      }
    }
    return String.join(", ", ranges);
  }

  /** Jumps, and the traps that the compiler adds, belong to no line in particular. */
  private static boolean isCode(Instruction step) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Trap trap) {
      return trap.fault().equals(Fault.HALT);
    }
    return operation instanceof Operation.Terminator
        ? !step.operands().isEmpty()
        : !(operation instanceof Operation.Slot || operation instanceof Operation.Phi);
  }
}

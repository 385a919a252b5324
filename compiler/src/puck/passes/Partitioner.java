package puck.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.References;

/**
 * Cuts a large program into parts that LLVM can optimise side by side. A function stays near those
 * that it calls, and a part borrows the small functions that it calls in others. The cuts depend on
 * the program alone, so every machine builds the same bytes.
 */
public final class Partitioner {
  /** In instructions: some 3,000 lines of source, and two seconds of LLVM's time. */
  public static final int USUAL_LIMIT = 16_000;

  private static final int MOST_PARTS = 64;

  /** How far a cut may be from its ideal place, in parts. */
  private static final double LEEWAY = 0.1;

  /** In instructions. LLVM hardly inlines a larger function that has other callers. */
  static final int LARGEST_BORROWED = 150;

  private final IrModule program;
  private final boolean borrows;
  private final References references;
  private final Map<String, IrFunction> functions = new HashMap<>();
  private final Map<String, Integer> homes = new LinkedHashMap<>();
  private final Set<String> shared = new HashSet<>();

  private Partitioner(IrModule program, boolean borrows) {
    this.borrows = borrows;
    this.program = program;
    this.references = new References(program);
    program.functions().forEach(function -> functions.put(function.name(), function));
  }

  /** A program of up to {@code limit} instructions stays whole. */
  public static List<IrModule> run(IrModule program, int limit) {
    int count = count(program, limit);
    // An edit costs a whole part. Where there are cuts enough anyway, more of them do little harm.
    return cut(program, count > 2 ? Math.min(2 * count, MOST_PARTS) : count, true);
  }

  /** The same for code that will not be optimised, where a cut costs nothing. */
  public static List<IrModule> runUnoptimized(IrModule program) {
    return cut(program, count(program, USUAL_LIMIT / 2), false);
  }

  /** A power of two keeps the usual numbers of processors busy to the end. */
  private static int count(IrModule program, int limit) {
    long size = program.size();
    int count = 1;
    while (size > (long) count * limit && count < MOST_PARTS) {
      count *= 2;
    }
    return count;
  }

  private static List<IrModule> cut(IrModule program, int count, boolean borrows) {
    return count == 1
        ? List.of(program)
        : new Partitioner(program, borrows).cut(count, program.size());
  }

  private List<IrModule> cut(int count, long size) {
    List<List<String>> members = place(count, size);
    List<List<IrFunction>> borrowed = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      borrowed.add(borrows ? borrow(members.get(part)) : List.of());
      share(part, members.get(part).stream());
      share(part, borrowed.get(part).stream().map(IrFunction::name));
    }
    return IntStream.range(0, count)
        .filter(part -> !members.get(part).isEmpty())
        .mapToObj(part -> part(part, borrowed.get(part)))
        .toList();
  }

  private List<List<String>> place(int count, long size) {
    Set<String> defined = new LinkedHashSet<>(List.of(Linker.ENTRY));
    program.functions().forEach(function -> defined.add(function.name()));
    program.descriptors().forEach(type -> defined.add(type.symbol().name()));
    program.globals().forEach(global -> defined.add(global.symbol().name()));
    Set<String> homeless =
        program.globals().stream()
            .map(global -> global.symbol().name())
            .collect(Collectors.toCollection(HashSet::new));
    List<String> order = references.reachable(defined).stream().filter(defined::contains).toList();
    int[] parts = partsOf(order, count, size);
    for (int i = 0; i < parts.length; i++) {
      String name = order.get(i);
      homes.putIfAbsent(name, parts[i]);
      // LLVM can do more with a variable that no other part sees, so it joins its first user.
      for (String mentioned : references.from(name)) {
        if (homeless.remove(mentioned)) {
          homes.put(mentioned, homes.get(name));
        }
      }
    }
    List<List<String>> members =
        Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
    homes.forEach((name, part) -> members.get(part).add(name));
    return members;
  }

  /**
   * Each cut comes before one of the functions near its ideal place, which is chosen by name. So an
   * edit that changes a size a little seldom moves a cut, and the other parts stay in the cache.
   */
  private int[] partsOf(List<String> order, int count, long size) {
    double[] places = new double[order.size()];
    int[] starts = new int[count];
    Arrays.fill(starts, -1);
    long before = 0;
    for (int i = 0; i < places.length; i++) {
      IrFunction function = functions.get(order.get(i));
      int own = function == null ? 0 : function.size();
      places[i] = (before + own / 2.0) * count / size;
      double start = (double) before * count / size;
      int cut = (int) Math.round(start);
      if (function != null
          && cut > 0
          && cut < count
          && Math.abs(start - cut) < LEEWAY
          && (starts[cut] < 0 || rank(function.name()) < rank(order.get(starts[cut])))) {
        starts[cut] = i;
      }
      before += own;
    }
    int[] parts = new int[places.length];
    int part = 0;
    for (int i = 0; i < parts.length; i++) {
      while (part + 1 < count
          && (starts[part + 1] < 0 ? places[i] >= part + 1 : i >= starts[part + 1])) {
        part++;
      }
      parts[i] = part;
    }
    return parts;
  }

  /** Scrambled, since neighbours often have similar names. */
  private static int rank(String name) {
    return name.hashCode() * 0x9E3779B1;
  }

  private List<IrFunction> borrow(List<String> members) {
    Set<String> seen = new HashSet<>(members);
    List<IrFunction> borrowed = new ArrayList<>();
    Deque<IrFunction> callers =
        new ArrayDeque<>(members.stream().map(functions::get).filter(Objects::nonNull).toList());
    while (!callers.isEmpty()) {
      for (IrFunction callee : callees(callers.remove())) {
        if (seen.add(callee.name()) && mayBeInlined(callee)) {
          borrowed.add(
              callee.with(IrFunction.Trait.BORROWED, true).with(IrFunction.Trait.EXPORTED, true));
          callers.add(callee);
        }
      }
    }
    return borrowed;
  }

  private boolean mayBeInlined(IrFunction function) {
    return function.size() <= LARGEST_BORROWED
        && function.symbol().records() == null
        && callees(function).stream().noneMatch(callee -> callee.name().equals(function.name()));
  }

  /** Those that may be inlined into it. */
  private List<IrFunction> callees(IrFunction caller) {
    return caller
        .instructions()
        .filter(step -> step.operation() instanceof Operation.Call call && !call.apart())
        .flatMap(
            call ->
                Stream.ofNullable(
                    call.operands().get(0) instanceof Value.Function callee
                        ? functions.get(callee.name())
                        : null))
        .toList();
  }

  /** Notes what these mention in other parts. */
  private void share(int part, Stream<String> names) {
    names
        .flatMap(name -> references.from(name).stream())
        .filter(name -> !isIn(part, name))
        .forEach(shared::add);
  }

  private IrModule part(int part, List<IrFunction> borrowed) {
    Stream<IrFunction> own =
        program.functions().stream()
            .filter(function -> isIn(part, function.name()))
            .map(
                function ->
                    shared.contains(function.name())
                        ? function.with(IrFunction.Trait.EXPORTED, true)
                        : function);
    List<GlobalVariable> globals =
        program.globals().stream()
            .filter(global -> isIn(part, global.symbol().name()))
            .map(
                global ->
                    shared.contains(global.symbol().name()) ? global.withExported(true) : global)
            .toList();
    return program.withContents(
        globals,
        program.descriptors().stream()
            .filter(type -> isIn(part, type.symbol().name()))
            .map(type -> shared.contains(type.symbol().name()) ? type.withExported(true) : type)
            .toList(),
        Stream.concat(own, borrowed.stream()).toList());
  }

  private boolean isIn(int part, String name) {
    return Objects.equals(homes.get(name), part);
  }
}

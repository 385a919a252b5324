package puck.product.firmware;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
import puck.passes.Linker;

/**
 * Works out the most stack that a linked program can take, from the calls in its machine code and
 * the sizes of frames that clang has noted.
 */
final class StackNeed {
  /** The bytes and the deepest calls, or else why there is no bound. */
  record Result(long bytes, List<String> calls, Optional<String> obstacle) {}

  /** What board.ld sets aside below a compiled procedure, and faults.c below the runtime's. */
  private static final int RESERVE = 512;

  private static final int RUNTIME_RESERVE = 128;

  /** Enough for any of libgcc's helpers, whose frames are not noted. */
  private static final int HELPER_FRAME = 96;

  /** What a Cortex-M saves for an interrupt, with the padding; and with a floating-point unit. */
  private static final int SAVED = 36;

  private static final int SAVED_WITH_REALS = 108;
  private static final int MOST_STEPS = 2_000_000;

  /** These never return, and what they need is in the reserve. */
  private static final Pattern ENDING =
      Pattern.compile(
          "puck_(trap.*|halt_code|report_fault|report_stack_overflow|unexpected|reset)");

  private static final Pattern THUNK = Pattern.compile("__Thumb\\w+?Thunk_(.+)");

  /** Relocations that make a call or a jump. */
  private static final Set<Integer> ARM_CALLS = Set.of(10, 28, 29, 30, 51, 102, 103);

  private static final Set<Integer> RISCV_CALLS = Set.of(0, 16, 17, 18, 19, 44, 45, 51);

  /** Where a function comes from. That decides what its pointers can lead to. */
  private enum Origin {
    PROGRAM,
    RUNTIME,
    C
  }

  private static final class Node {
    final String name;
    final Set<Node> callees = new LinkedHashSet<>();
    final Set<Node> pointsTo = new LinkedHashSet<>();
    Origin origin = Origin.C;
    long frame = -1;
    boolean throughPointer;

    Node(String name) {
      this.name = name;
    }
  }

  /**
   * @param bytes of the deepest chain of frames
   * @param need the same, with the reserve below each
   * @param isCut whether a call back into the chain above was left out
   */
  private record Depth(long bytes, long need, List<String> calls, boolean isCut) {}

  private static final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unbounded(String reason) {
      super(reason, null, false, false);
    }
  }

  private final Elf program;
  private final NavigableMap<Long, Node> nodes = new TreeMap<>();
  private final Map<String, Node> byName = new HashMap<>();
  private final Set<Node> values = new LinkedHashSet<>();
  private final List<Node> handlers = new ArrayList<>();
  private final Map<Node, Depth> known = new HashMap<>();
  private final List<Node> chain = new ArrayList<>();
  private final Set<Node> inChain = new HashSet<>();
  private int steps;

  private StackNeed(Elf program) {
    this.program = program;
    readCode();
    readFrames();
    readAddresses();
    classify();
  }

  static Result of(Elf program, boolean savesReals) {
    try {
      return new StackNeed(program).total(savesReals);
    } catch (Unbounded reason) {
      return new Result(0, List.of(), Optional.ofNullable(reason.getMessage()));
    }
  }

  /**
   * A finalizer runs on top of any allocation, and a CLOSE section after the bodies. On a Cortex-M
   * each handler may interrupt all the others; on RISC-V none does.
   */
  private Result total(boolean savesReals) {
    Depth main = deepest(Stream.concat(named("puck_start"), ending(".CLOSE")));
    long more = deepest(ending(".FINALIZE")).bytes;
    if (program.isArm()) {
      for (Node handler : handlers) {
        more += depth(handler).bytes + (savesReals ? SAVED_WITH_REALS : SAVED);
      }
    } else if (!handlers.isEmpty()) {
      more +=
          named("puck_riscv_dispatch").mapToLong(node -> node.frame).sum()
              + deepest(handlers.stream()).bytes;
    }
    long bytes = more == 0 ? main.need : main.bytes + more + RESERVE;
    return new Result(bytes, main.calls, Optional.empty());
  }

  private Stream<Node> named(String name) {
    return Stream.ofNullable(byName.get(name));
  }

  private Stream<Node> ending(String suffix) {
    return nodes.values().stream().filter(node -> node.name.endsWith(suffix));
  }

  private Depth deepest(Stream<Node> starts) {
    Depth deepest = new Depth(0, 0, List.of(), false);
    for (Node start : starts.toList()) {
      Depth depth = depth(start);
      deepest =
          new Depth(
              Math.max(deepest.bytes, depth.bytes),
              Math.max(deepest.need, depth.need),
              depth.need > deepest.need ? depth.calls : deepest.calls,
              deepest.isCut || depth.isCut);
    }
    return deepest;
  }

  private Depth depth(Node node) {
    Depth found = known.get(node);
    if (found != null) {
      return found;
    }
    if (++steps > MOST_STEPS) {
      throw new Unbounded(BoardMessage.TOO_TANGLED.format());
    }
    if (!inChain.add(node)) {
      // The runtime does not recurse, though its pointers seem to let it.
      if (chain.subList(chain.indexOf(node), chain.size()).stream()
          .noneMatch(each -> each.origin == Origin.RUNTIME)) {
        throw new Unbounded(BoardMessage.RECURSION.format(node.name));
      }
      return new Depth(0, 0, List.of(), true);
    }
    chain.add(node);
    Depth below = deepest(callees(node).filter(callee -> !ENDING.matcher(callee.name).matches()));
    chain.remove(chain.size() - 1);
    inChain.remove(node);
    long frame = frame(node);
    int reserve = node.origin == Origin.PROGRAM ? RESERVE : RUNTIME_RESERVE;
    Depth depth =
        new Depth(
            frame + below.bytes,
            frame + Math.max(reserve, below.need),
            Stream.concat(
                    Stream.of(node.name),
                    below.need > reserve ? below.calls.stream() : Stream.empty())
                .toList(),
            below.isCut && node.origin == Origin.RUNTIME);
    if (!depth.isCut) {
      known.put(node, depth);
    }
    return depth;
  }

  private Stream<Node> callees(Node node) {
    Stream<Node> pointed =
        values.stream()
            .filter(
                value ->
                    (node.origin == Origin.RUNTIME
                        ? value.origin != Origin.PROGRAM
                        : value.origin != Origin.RUNTIME));
    return node.throughPointer
        ? Stream.concat(node.callees.stream(), pointed)
        : node.callees.stream();
  }

  private static long frame(Node node) {
    if (node.frame < 0 && !node.name.startsWith("__")) {
      throw new Unbounded(BoardMessage.UNKNOWN_FRAME.format(node.name));
    }
    return node.frame < 0 ? HELPER_FRAME : node.frame;
  }

  private void readCode() {
    NavigableMap<Long, Boolean> isData = new TreeMap<>();
    List<Elf.Symbol> functions = new ArrayList<>();
    for (Elf.Symbol symbol : program.symbols()) {
      boolean isLoaded =
          symbol.section() < program.sections().size()
              && program.sections().get(symbol.section()).allocated();
      if (isLoaded && symbol.isFunction()) {
        functions.add(symbol);
        byName.put(
            symbol.name(),
            nodes.computeIfAbsent(symbol.address(), address -> new Node(symbol.name())));
      } else if (isLoaded && program.isArm() && symbol.name().matches("\\$[dt](\\..*)?")) {
        isData.put(symbol.address(), symbol.name().startsWith("$d"));
      }
    }
    for (Elf.Symbol function : functions) {
      Node node = at(function.address()).findFirst().orElseThrow();
      Matcher thunk = THUNK.matcher(function.name());
      if (thunk.matches()) {
        node.frame = 0;
        named(thunk.group(1)).forEach(node.callees::add);
        continue;
      }
      Calls calls = Calls.of(function, program, isData);
      calls.targets.stream().flatMap(this::at).forEach(node.callees::add);
      node.throughPointer |= calls.throughPointer && !function.name().startsWith("__");
    }
  }

  private Stream<Node> at(long address) {
    return Stream.ofNullable(nodes.floorEntry(address)).map(Map.Entry::getValue);
  }

  private void readFrames() {
    for (Elf.Section section : program.sections()) {
      for (ByteBuffer in = section.content();
          section.name().equals(".stack_sizes") && in.hasRemaining(); ) {
        Node node = nodes.get(Integer.toUnsignedLong(in.getInt()) & ~1L);
        long frame = Elf.unsigned(in);
        if (node != null) {
          node.frame = frame;
        }
      }
    }
  }

  private void readAddresses() {
    Optional<Elf.Symbol> table = program.symbol(BoardBinder.VECTORS);
    Set<Integer> calls = program.isArm() ? ARM_CALLS : RISCV_CALLS;
    for (Elf.Relocation use : program.relocations()) {
      Node node = nodes.get(use.symbol().address());
      if (node == null
          || !use.symbol().isFunction()
          || calls.contains(use.type())
          || ENDING.matcher(node.name).matches()) {
        continue;
      }
      if (table
          .filter(
              vectors ->
                  use.address() >= vectors.address()
                      && use.address() < vectors.address() + vectors.size())
          .isPresent()) {
        handlers.add(node);
      } else if (!node.name.equals("puck_riscv_enter")) {
        values.add(node);
        at(use.address()).forEach(user -> user.pointsTo.add(node));
      }
    }
  }

  private void classify() {
    for (Node node : nodes.values()) {
      if (node.name.matches(".*[.-].*|puck_board_.*") || node.name.equals(Linker.ENTRY)) {
        node.origin = Origin.PROGRAM;
      }
    }
    nodes.values().stream()
        .filter(node -> node.name.matches("(puck_|__).*"))
        .forEach(StackNeed::markRuntime);
  }

  private static void markRuntime(Node node) {
    if (node.origin == Origin.C && !THUNK.matcher(node.name).matches()) {
      node.origin = Origin.RUNTIME;
      node.callees.forEach(StackNeed::markRuntime);
      node.pointsTo.forEach(StackNeed::markRuntime);
    }
  }
}

package puck.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The blocks of a function as a graph, with their dominators. Every block must be reachable. */
public final class FlowGraph {
  private final List<Block> order;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<String>> predecessors = new HashMap<>();
  private final int[] parents;

  /**
   * Each block's dominator subtree is the interval of {@code sizes} numbers from its {@code
   * starts}.
   */
  private final int[] starts;

  private final int[] sizes;
  private @Nullable BitSet cycles;

  public FlowGraph(IrFunction function) {
    order = reversePostorder(function.blocks());
    for (Block block : order) {
      numbers.put(block.label(), numbers.size());
      block
          .successors()
          .forEach(
              next ->
                  predecessors
                      .computeIfAbsent(next, label -> new ArrayList<>())
                      .add(block.label()));
    }
    parents = new int[order.size()];
    starts = new int[order.size()];
    sizes = new int[order.size()];
    findDominators();
    numberTree();
  }

  /** Each block before its successors, except along the back edges of loops. */
  public List<Block> order() {
    return order;
  }

  /** One entry for each edge. */
  public List<String> predecessors(String label) {
    return predecessors.getOrDefault(label, List.of());
  }

  /** The closest other block that dominates this one; for the first block, itself. */
  public String immediateDominator(String label) {
    return order.get(parents[number(label)]).label();
  }

  /** Whether every path to {@code later} leads through {@code earlier}. */
  public boolean dominates(String earlier, String later) {
    int offset = starts[number(later)] - starts[number(earlier)];
    return offset >= 0 && offset < sizes[number(earlier)];
  }

  /** Whether a block can run again after it has run. */
  public boolean repeats(String label) {
    if (cycles == null) {
      cycles = findCycles();
    }
    return cycles.get(number(label));
  }

  /**
   * Kosaraju's search: in this order, all that lead to a block and are not taken lie on its cycles.
   */
  private BitSet findCycles() {
    BitSet taken = new BitSet();
    BitSet found = new BitSet();
    for (int first = 0; first < order.size(); first = taken.nextClearBit(first)) {
      Deque<Integer> pending = new ArrayDeque<>(List.of(first));
      while (!pending.isEmpty()) {
        for (String source : predecessors(order.get(pending.pop()).label())) {
          int number = number(source);
          if (!taken.get(number)) {
            taken.set(number);
            found.set(number);
            pending.push(number);
          }
        }
      }
      taken.set(first);
    }
    return found;
  }

  /** Each block straight before those that it dominates. */
  public List<Block> dominatorOrder() {
    Block[] blocks = new Block[starts.length];
    IntStream.range(0, starts.length).forEach(block -> blocks[starts[block]] = order.get(block));
    return List.of(blocks);
  }

  /** Whether a loop starts at a block, which then dominates one of its predecessors. */
  public boolean isHeader(String label) {
    return predecessors(label).stream().anyMatch(source -> dominates(label, source));
  }

  public Block block(String label) {
    return order.get(number(label));
  }

  /** The blocks that can run, in their given order, and with the others gone from their phis. */
  public static List<Block> reachable(List<Block> blocks) {
    Set<String> live =
        reversePostorder(blocks).stream().map(Block::label).collect(Collectors.toSet());
    if (live.size() == blocks.size()) {
      return List.copyOf(blocks);
    }
    return blocks.stream()
        .filter(block -> live.contains(block.label()))
        .map(block -> block.reachedOnlyFrom(live::contains))
        .toList();
  }

  private static List<Block> reversePostorder(List<Block> blocks) {
    Map<String, Block> unseen = new HashMap<>();
    blocks.subList(1, blocks.size()).forEach(block -> unseen.put(block.label(), block));
    Deque<Block> finished = new ArrayDeque<>();
    Deque<Map.Entry<Block, Iterator<String>>> path = new ArrayDeque<>();
    path.push(Map.entry(blocks.get(0), blocks.get(0).successors().iterator()));
    while (!path.isEmpty()) {
      Iterator<String> successors = path.element().getValue();
      if (!successors.hasNext()) {
        finished.push(path.pop().getKey());
        continue;
      }
      Block next = unseen.remove(successors.next());
      if (next != null) {
        path.push(Map.entry(next, next.successors().iterator()));
      }
    }
    return List.copyOf(finished);
  }

  /** The block's place in {@link #order}. */
  public int number(String label) {
    return Objects.requireNonNull(numbers.get(label), label);
  }

  /** The iteration of Cooper, Harvey and Kennedy. */
  private void findDominators() {
    Arrays.fill(parents, 1, parents.length, -1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int block = 1; block < parents.length; block++) {
        List<String> sources = predecessors(order.get(block).label());
        int common = -1;
        // Latest first, so that a long ELSIF chain is walked once and not once for each branch.
        for (int i = sources.size() - 1; i >= 0; i--) {
          int source = number(sources.get(i));
          if (parents[source] >= 0) {
            common = common < 0 ? source : commonDominator(common, source);
          }
        }
        changed |= parents[block] != common;
        parents[block] = common;
      }
    }
  }

  private int commonDominator(int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (a > b) {
        a = parents[a];
      } else {
        b = parents[b];
      }
    }
    return a;
  }

  private void numberTree() {
    Arrays.fill(sizes, 1);
    for (int block = parents.length - 1; block > 0; block--) {
      sizes[parents[block]] += sizes[block];
    }
    int[] used = new int[parents.length];
    for (int block = 1; block < parents.length; block++) {
      starts[block] = starts[parents[block]] + 1 + used[parents[block]];
      used[parents[block]] += sizes[block];
    }
  }
}

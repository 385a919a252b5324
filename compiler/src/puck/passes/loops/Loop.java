package puck.passes.loops;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.ir.Block;
import puck.ir.FlowGraph;
import puck.ir.Instruction;

/**
 * A loop with one back edge and no loop inside it.
 *
 * @param blocks each before its successors, so the header is first and the block with the back edge
 *     last
 */
public record Loop(List<Block> blocks, Set<String> labels) {
  public static List<Loop> innermost(FlowGraph graph, int mostBlocks) {
    Map<String, Integer> numbers = new HashMap<>();
    graph.order().forEach(block -> numbers.put(block.label(), numbers.size()));
    List<Loop> loops = new ArrayList<>();
    for (Block header : graph.order()) {
      List<String> latches =
          graph.predecessors(header.label()).stream()
              .filter(source -> graph.dominates(header.label(), source))
              .toList();
      Set<String> labels =
          latches.size() == 1 ? body(header.label(), latches.get(0), graph, mostBlocks) : Set.of();
      List<Block> blocks =
          labels.stream().map(numbers::get).sorted().map(graph.order()::get).toList();
      if (!blocks.isEmpty() && isAcyclicInside(blocks, labels)) {
        loops.add(new Loop(blocks, labels));
      }
    }
    return loops;
  }

  /** Empty if there are too many blocks. */
  private static Set<String> body(String header, String latch, FlowGraph graph, int mostBlocks) {
    Set<String> labels = new HashSet<>(Set.of(header));
    Deque<String> pending = new ArrayDeque<>(List.of(latch));
    while (!pending.isEmpty() && labels.size() <= mostBlocks) {
      String label = pending.pop();
      if (labels.add(label)) {
        pending.addAll(graph.predecessors(label));
      }
    }
    return labels.size() <= mostBlocks ? labels : Set.of();
  }

  private static boolean isAcyclicInside(List<Block> blocks, Set<String> labels) {
    Set<String> passed = new HashSet<>();
    for (Block block : blocks.subList(1, blocks.size())) {
      passed.add(block.label());
      if (block.successors().stream()
          .anyMatch(next -> labels.contains(next) && passed.contains(next))) {
        return false;
      }
    }
    return true;
  }

  String header() {
    return blocks.get(0).label();
  }

  public String latch() {
    return blocks.get(blocks.size() - 1).label();
  }

  /** The block that leads into the loop, if there is only one. */
  String entrance(FlowGraph graph) {
    return graph.predecessors(header()).stream()
        .filter(source -> !labels.contains(source))
        .findFirst()
        .orElseThrow();
  }

  public List<Instruction> instructions() {
    return blocks.stream().flatMap(block -> block.instructions().stream()).toList();
  }
}

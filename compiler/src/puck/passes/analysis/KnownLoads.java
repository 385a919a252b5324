package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.Value;

/** What memory is known to hold, during a walk that visits each block after its dominator. */
public final class KnownLoads {
  private record Content(Value address, Clobbers.Cell cell, Value value) {}

  /** These bound the time for each instruction and each block. */
  private static final int MOST_CONTENTS = 48;

  private static final int MOST_BLOCKS_BETWEEN = 100;

  private final Uses function;
  private final Clobbers clobbers;
  private final Map<String, List<Content>> atEnd = new HashMap<>();
  private final Map<String, Set<Clobbers.Cell>> writtenIn = new HashMap<>();
  private @Nullable Set<Clobbers.Cell> writtenAnywhere;
  private List<Content> contents = new ArrayList<>();

  public KnownLoads(Uses function, Clobbers clobbers) {
    this.function = function;
    this.clobbers = clobbers;
  }

  public void enter(Block block) {
    String label = block.label();
    String above = function.graph().immediateDominator(label);
    contents = new ArrayList<>(atEnd.getOrDefault(above, List.of()));
    atEnd.put(label, contents);
    Set<String> between = new HashSet<>(Set.of(above));
    Deque<String> pending = new ArrayDeque<>(function.graph().predecessors(label));
    while (!pending.isEmpty() && !contents.isEmpty()) {
      String passed = pending.pop();
      if (between.size() + pending.size() > MOST_BLOCKS_BETWEEN) {
        forget(writtenAnywhere());
        return;
      }
      if (between.add(passed)) {
        forget(writtenIn(passed));
        pending.addAll(function.graph().predecessors(passed));
      }
    }
  }

  /**
   * Takes note of the next instruction, and yields its result if it is a load whose result is
   * known.
   *
   * @param original the same as the function has it, before its operands were simplified
   */
  public @Nullable Value pass(Instruction step, Instruction original) {
    Clobbers.Cell cell = Clobbers.Cell.of(original);
    if (cell != null && step.result() != null) {
      for (Content content : contents) {
        if (content.address().equals(step.operand(0))
            && content.cell().type().equals(cell.type())) {
          return content.value();
        }
      }
    }
    if (!contents.isEmpty()) {
      forget(clobbers.of(original, function));
    }
    if (cell != null) {
      if (contents.size() == MOST_CONTENTS) {
        contents.remove(0);
      }
      Value result = step.result();
      contents.add(new Content(step.operand(0), cell, result == null ? step.operand(1) : result));
    }
    return null;
  }

  private void forget(Set<Clobbers.Cell> written) {
    if (!written.isEmpty()) {
      contents.removeIf(content -> content.cell().isChangedBy(written));
    }
  }

  private Set<Clobbers.Cell> writtenIn(String label) {
    return writtenIn.computeIfAbsent(
        label,
        key ->
            function.graph().block(label).instructions().stream()
                .flatMap(step -> clobbers.of(step, function).stream())
                .collect(Collectors.toSet()));
  }

  private Set<Clobbers.Cell> writtenAnywhere() {
    if (writtenAnywhere == null) {
      writtenAnywhere =
          function.function().blocks().stream()
              .flatMap(block -> writtenIn(block.label()).stream())
              .collect(Collectors.toSet());
    }
    return writtenAnywhere;
  }
}

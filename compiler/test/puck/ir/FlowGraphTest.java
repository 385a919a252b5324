package puck.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.ir.Sketch.act;
import static puck.ir.Sketch.block;
import static puck.ir.Sketch.branch;
import static puck.ir.Sketch.function;
import static puck.ir.Sketch.jump;
import static puck.ir.Sketch.let;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FlowGraphTest {
  private static final Instruction RETURN = act(new Operation.Return());

  @Test
  void aLoopWithTwoEntriesIsDominatedByWhatPrecedesIt() {
    FlowGraph graph =
        new FlowGraph(
            function(
                block("entry", branch("a", "b")),
                block("end", RETURN),
                block("a", jump("b")),
                block("b", branch("a", "end"))));
    assertThat(graph.order()).extracting(Block::label).containsExactly("entry", "a", "b", "end");
    assertThat(graph.predecessors("b")).containsExactlyInAnyOrder("entry", "a");
    assertThat(Stream.of("entry", "a", "b", "end").map(graph::immediateDominator))
        .containsExactly("entry", "entry", "entry", "b");
  }

  @Test
  void deadBlocksLeaveThePhis() {
    Value.Register x = new Value.Register("x", IrType.I32);
    assertThat(
            FlowGraph.reachable(
                List.of(
                    block("entry", jump("end")),
                    block("dead", jump("end")),
                    block(
                        "end",
                        let(
                            x,
                            new Operation.Phi(List.of("dead", "entry")),
                            Value.i32(1),
                            Value.i32(2)),
                        RETURN))))
        .containsExactly(
            block("entry", jump("end")),
            block("end", let(x, new Operation.Phi(List.of("entry")), Value.i32(2)), RETURN));
  }

  /** A block dominates those that cannot be reached once its own edges are cut. */
  @Test
  void dominanceAgreesWithItsDefinitionOnRandomGraphs() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Block> blocks =
          FlowGraph.reachable(
              IntStream.range(0, 12)
                  .mapToObj(
                      i ->
                          block(
                              "b" + i,
                              branch("b" + random.nextInt(1, 12), "b" + random.nextInt(1, 12))))
                  .toList());
      FlowGraph graph = new FlowGraph(function(blocks.toArray(Block[]::new)));
      for (Block cut : blocks) {
        List<Block> left =
            FlowGraph.reachable(
                blocks.stream()
                    .map(block -> block.equals(cut) ? block(cut.label(), RETURN) : block)
                    .toList());
        blocks.forEach(
            other ->
                assertThat(graph.dominates(cut.label(), other.label()))
                    .isEqualTo(!left.contains(other)));
      }
    }
  }
}

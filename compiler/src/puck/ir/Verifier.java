package puck.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds faults in the compiler before clang does: bad types, bad control flow, broken SSA form. */
public final class Verifier {
  private final IrFunction function;
  private final Map<Value, String> definingBlocks = new HashMap<>();

  private Verifier(IrFunction function) {
    this.function = function;
  }

  /** Returns the module, or throws {@link IllegalStateException}. */
  public static IrModule verify(IrModule module) {
    Set<String> names = new HashSet<>();
    Stream.<Stream<? extends Value.Symbol>>of(
            module.globals().stream().map(GlobalVariable::symbol),
            module.descriptors().stream().map(TypeDescriptor::symbol),
            module.functions().stream().map(IrFunction::symbol))
        .flatMap(symbols -> symbols)
        .forEach(
            symbol -> {
              if (!names.add(symbol.name())) {
                throw new IllegalStateException(
                    "invalid IR: " + symbol.name() + " is defined twice");
              }
            });
    module.functions().forEach(function -> new Verifier(function).verify());
    return module;
  }

  private void verify() {
    Set<String> labels = new HashSet<>();
    for (Block block : function.blocks()) {
      require(labels.add(block.label()), "has two blocks named " + block.label());
      verifyShape(block);
    }
    for (Block block : function.blocks()) {
      require(
          labels.containsAll(block.successors()), "jumps to a missing block from " + block.label());
    }
    FlowGraph graph = new FlowGraph(function);
    require(graph.order().size() == labels.size(), "has an unreachable block");
    String entry = function.blocks().get(0).label();
    require(graph.predecessors(entry).isEmpty(), "jumps to its first block");
    function.parameters().forEach(parameter -> definingBlocks.put(parameter, entry));
    // In this order a definition is met before every use that it dominates.
    graph.order().forEach(block -> verifyInstructions(block, graph));
    graph.order().forEach(block -> verifyPhis(block, graph));
  }

  private void verifyShape(Block block) {
    List<Instruction> instructions = block.instructions();
    require(!instructions.isEmpty(), "has an empty block");
    for (int i = 0; i < instructions.size(); i++) {
      Instruction instruction = instructions.get(i);
      Operation operation = instruction.operation();
      require(
          (operation instanceof Operation.Terminator) == (i == instructions.size() - 1),
          "a block must end at its only terminator",
          instruction);
      require(
          !(operation instanceof Operation.Phi)
              || i == 0
              || instructions.get(i - 1).operation() instanceof Operation.Phi,
          "a phi must come first",
          instruction);
      require(
          !(operation instanceof Operation.Slot) || block.equals(function.blocks().get(0)),
          "a slot must be in the first block",
          instruction);
    }
  }

  private void verifyInstructions(Block block, FlowGraph graph) {
    for (Instruction instruction : block.instructions()) {
      require(
          TypeRules.hold(instruction, function.symbol().signature().result()),
          "wrong types",
          instruction);
      if (!(instruction.operation() instanceof Operation.Phi)) {
        instruction
            .operands()
            .forEach(operand -> verifyUse(operand, block.label(), graph, instruction));
      }
      Value result = instruction.result();
      require(
          result == null || definingBlocks.put(result, block.label()) == null,
          "assigned twice",
          instruction);
    }
  }

  private void verifyPhis(Block block, FlowGraph graph) {
    for (Instruction instruction : block.instructions()) {
      if (instruction.operation() instanceof Operation.Phi phi) {
        require(
            phi.predecessors().stream()
                .sorted()
                .toList()
                .equals(graph.predecessors(block.label()).stream().sorted().toList()),
            "a phi must list each predecessor",
            instruction);
        for (int i = 0; i < phi.predecessors().size(); i++) {
          verifyUse(instruction.operand(i), phi.predecessors().get(i), graph, instruction);
        }
      }
    }
  }

  private void verifyUse(Value operand, String block, FlowGraph graph, Instruction user) {
    if (operand instanceof Value.Register) {
      String definition = definingBlocks.get(operand);
      require(
          definition != null && graph.dominates(definition, block),
          "a definition must dominate its uses",
          user);
    }
  }

  private void require(boolean holds, String rule, Instruction instruction) {
    if (!holds) {
      require(
          false, "at " + instruction.span() + ": " + rule + ": " + IrPrinter.print(instruction));
    }
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalStateException("invalid IR: " + function.name() + " " + problem);
    }
  }
}

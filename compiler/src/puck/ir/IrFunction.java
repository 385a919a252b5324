package puck.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * A function with its body. It starts at the first block.
 *
 * @param debug null without -g
 */
public record IrFunction(
    Value.Function symbol,
    List<Value.Register> parameters,
    List<Block> blocks,
    Set<Trait> traits,
    Span span,
    @Nullable DebugScope debug) {
  /** What else the code generator needs to know. */
  public enum Trait {
    /** Other modules may refer to it. */
    EXPORTED,
    /** Calls to itself must use stack, so that endless recursion traps instead of spinning. */
    KEEPS_FRAMES,
    /** Vector instructions would slow it down. */
    SCALAR,
    /** Another module defines it. This copy is there only to be inlined. */
    BORROWED,
    /** Its own frame or its own address matters, so it stays a function. */
    NOT_INLINED,
    /** C or the linker knows it by name, so it stays even if the program never calls it. */
    PINNED,
    /** It may be called in an interrupt, at any time. */
    HANDLER,
    /** The code generator need not compare its frame with the stack's limit. */
    STACK_ASSURED,
    /** A board copies it to RAM, and runs it there. */
    IN_RAM,
  }

  public String name() {
    return symbol.name();
  }

  public Stream<Instruction> instructions() {
    return blocks.stream().flatMap(block -> block.instructions().stream());
  }

  /** The number of instructions. */
  public int size() {
    return blocks.stream().mapToInt(block -> block.instructions().size()).sum();
  }

  /** What its slots take of the frame. */
  public long slotBytes(Layout layout) {
    return instructions()
        .mapToLong(
            step ->
                step.operation() instanceof Operation.Slot slot ? layout.size(slot.content()) : 0)
        .sum();
  }

  public IrFunction withBlocks(List<Block> newBlocks) {
    return new IrFunction(symbol, parameters, newBlocks, traits, span, debug);
  }

  public IrFunction withDebug(@Nullable DebugScope scope) {
    return new IrFunction(symbol, parameters, blocks, traits, span, scope);
  }

  /** With one more parameter at the end, and so with another symbol. */
  public IrFunction withParameter(Value.Register parameter) {
    List<Value.Register> all = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
    return new IrFunction(
        new Value.Function(name(), Signature.of(symbol.signature().result(), all)),
        all,
        blocks,
        traits,
        span,
        debug);
  }

  public IrFunction with(Trait trait, boolean present) {
    Set<Trait> changed = EnumSet.noneOf(Trait.class);
    changed.addAll(traits);
    if (present) {
      changed.add(trait);
    } else {
      changed.remove(trait);
    }
    return new IrFunction(
        symbol, parameters, blocks, Collections.unmodifiableSet(changed), span, debug);
  }

  /** Replaces each instruction by any number of others. Yields this function if none changes. */
  public IrFunction rewrite(java.util.function.Function<Instruction, List<Instruction>> rewriter) {
    List<Block> rewritten = new ArrayList<>();
    boolean changed = false;
    for (Block block : blocks) {
      List<Instruction> instructions = new ArrayList<>();
      for (Instruction instruction : block.instructions()) {
        List<Instruction> others = rewriter.apply(instruction);
        changed |= others.size() != 1 || !others.get(0).equals(instruction);
        instructions.addAll(others);
      }
      rewritten.add(new Block(block.label(), instructions));
    }
    return changed ? withBlocks(rewritten) : this;
  }

  /** Drops the instructions that define the given registers, and uses the given values for them. */
  public IrFunction substitute(Map<Value, Value> replacements) {
    if (replacements.isEmpty()) {
      return this;
    }
    return withDebug(debug == null ? null : debug.map(value -> resolve(value, replacements)))
        .rewrite(
            instruction ->
                instruction.result() != null && replacements.containsKey(instruction.result())
                    ? List.of()
                    : List.of(instruction.mapOperands(operand -> resolve(operand, replacements))));
  }

  private static Value resolve(Value value, Map<Value, Value> replacements) {
    Value last = value;
    for (Value next = value; next instanceof Value.Register; ) {
      next = replacements.get(last);
      last = next == null ? last : next;
    }
    return last;
  }
}

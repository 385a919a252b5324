package puck.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.ir.GlobalVariable;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.TypeDescriptor;
import puck.ir.Value;

/** Drops what a linked program's entry cannot reach, and hides the rest from the outside. */
public final class Internalizer {
  private Internalizer() {}

  public static IrModule run(IrModule program, Layout layout) {
    return run(program, Set.of(Linker.ENTRY), layout);
  }

  /**
   * The same for code that has other entries.
   *
   * @param entries the functions or variables that stay visible
   */
  public static IrModule run(IrModule program, Set<String> entries, Layout layout) {
    Set<String> live = reachable(program, entries);
    List<TypeDescriptor> descriptors =
        program.descriptors().stream()
            .filter(type -> live.contains(type.symbol().name()))
            .map(
                type ->
                    new TypeDescriptor(
                        type.symbol(),
                        type.displayName(),
                        type.size(),
                        type.ancestors(),
                        type.methods(),
                        type.finalizer(),
                        false))
            .toList();
    // A finalizer can tell whether a global that is never read still holds its object, so LLVM must
    // keep such globals.
    boolean finalizes = descriptors.stream().anyMatch(type -> !type.finalizer().equals(Value.NULL));
    List<GlobalVariable> globals =
        program.globals().stream()
            .filter(global -> live.contains(global.symbol().name()))
            .map(
                global ->
                    new GlobalVariable(
                        global.symbol(),
                        global.initial(),
                        global.readOnly(),
                        entries.contains(global.symbol().name())
                            || (finalizes
                                && !global.readOnly()
                                && layout.hasPointers(global.symbol().content()))))
            .toList();
    List<IrFunction> functions =
        program.functions().stream()
            .filter(function -> live.contains(function.name()))
            .map(
                function ->
                    function.with(IrFunction.Trait.EXPORTED, entries.contains(function.name())))
            .toList();
    return program.withContents(globals, descriptors, functions);
  }

  private static Set<String> reachable(IrModule program, Set<String> entries) {
    Map<String, Supplier<Stream<Value>>> references = new HashMap<>();
    program
        .globals()
        .forEach(
            global -> references.put(global.symbol().name(), () -> Stream.of(global.initial())));
    program.descriptors().forEach(type -> references.put(type.symbol().name(), type::references));
    program
        .functions()
        .forEach(
            function ->
                references.put(
                    function.name(),
                    () -> function.instructions().flatMap(Internalizer::references)));
    Set<String> live = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>();
    entries.forEach(entry -> pending.add(new Value.Global(entry, IrType.VOID)));
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (value instanceof Value.Aggregate aggregate) {
        pending.addAll(aggregate.elements());
      } else if (value instanceof Value.Symbol symbol && live.add(symbol.name())) {
        references.getOrDefault(symbol.name(), Stream::empty).get().forEach(pending::push);
      }
    }
    return live;
  }

  private static Stream<Value> references(Instruction instruction) {
    Stream<Value> operands = instruction.operands().stream();
    return instruction.operation() instanceof Operation.Extends test
        ? Stream.concat(operands, Stream.of(test.base()))
        : operands;
  }
}

package puck.passes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.TypeDescriptor;
import puck.ir.Value;
import puck.passes.analysis.References;

/** Drops what a linked program's entry cannot reach, and hides the rest from the outside. */
public final class Internalizer {
  private Internalizer() {}

  public static IrModule run(IrModule program, Layout layout) {
    return run(program, Set.of(Linker.ENTRY), layout);
  }

  /**
   * The same for code that has other entries.
   *
   * @param named the functions or variables that stay visible
   */
  public static IrModule run(IrModule program, Set<String> named, Layout layout) {
    Set<String> entries = new HashSet<>(named);
    program.functions().stream()
        .filter(function -> function.traits().contains(IrFunction.Trait.PINNED))
        .forEach(function -> entries.add(function.name()));
    Set<String> live = Set.copyOf(new References(program).reachable(entries));
    List<TypeDescriptor> descriptors =
        program.descriptors().stream()
            .filter(type -> live.contains(type.symbol().name()))
            .map(type -> type.withExported(false))
            .toList();
    // A finalizer can tell whether a global that is never read still holds its object, so LLVM must
    // keep such globals.
    boolean finalizes = descriptors.stream().anyMatch(type -> !type.finalizer().equals(Value.NULL));
    List<GlobalVariable> globals =
        program.globals().stream()
            .filter(global -> live.contains(global.symbol().name()))
            .map(
                global ->
                    global.withExported(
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

  /** Drops the functions that nothing mentions any more. */
  static IrModule withoutUnused(IrModule program) {
    List<String> roots = new ArrayList<>();
    program.globals().forEach(global -> roots.add(global.symbol().name()));
    program.descriptors().forEach(type -> roots.add(type.symbol().name()));
    program.functions().stream()
        .filter(function -> function.traits().contains(IrFunction.Trait.EXPORTED))
        .forEach(function -> roots.add(function.name()));
    Set<String> live = new HashSet<>(new References(program).reachable(roots));
    return program.withContents(
        program.globals(),
        program.descriptors(),
        program.functions().stream().filter(function -> live.contains(function.name())).toList());
  }
}

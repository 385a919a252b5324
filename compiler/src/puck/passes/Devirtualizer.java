package puck.passes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import puck.ir.Conversion;
import puck.ir.Effect;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.TypeDescriptor;
import puck.ir.Value;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;
import puck.passes.edit.Dispatch;
import puck.passes.edit.Editor;

/**
 * Uses the list of record types that a closed program ever creates. A method call with one possible
 * target becomes direct. One with more becomes a choice among direct calls, which can be inlined:
 * by comparing tags, or by a number that each type gets in place of its first method.
 */
final class Devirtualizer {
  /** For more, a switch is as fast. */
  private static final int MOST_COMPARISONS = 3;

  /** In instructions, over all targets. A switch pays only if they come to lie in its branches. */
  private static final int LARGEST_SWITCH = 1000;

  private static final int LARGEST_MEAN_TARGET = 80;

  private final Context context;

  /** For each type, the created types that extend it, itself included. */
  private final Map<Value.Descriptor, List<TypeDescriptor>> extensions = new HashMap<>();

  private final Map<Value, Integer> sizes = new HashMap<>();
  private final Map<Value, Integer> numbers = new HashMap<>();
  private final Map<Operation.Method, List<Dispatch.Case>> targets = new HashMap<>();
  private final Set<Integer> slotsInUse = new HashSet<>();

  /** The number of entries before the methods in each table: 1 if the types have numbers. */
  private final int shift;

  private Devirtualizer(IrModule program, Context context) {
    this.context = context;
    program.functions().forEach(function -> sizes.put(function.symbol(), function.size()));
    // A descriptor becomes a tag by being stored, passed or converted. Comparisons and traps only
    // look.
    Set<Value> created =
        program.functions().stream()
            .flatMap(IrFunction::instructions)
            .filter(step -> step.operands().stream().anyMatch(Value.Descriptor.class::isInstance))
            .flatMap(
                step ->
                    IntStream.range(0, step.operands().size())
                        .filter(
                            i ->
                                step.use(i) != Effect.Use.SEEN
                                    || step.effect().kind() == Effect.Kind.PARTIAL)
                        .mapToObj(step::operand))
            .collect(Collectors.toSet());
    for (TypeDescriptor type : program.descriptors()) {
      if (created.contains(type.symbol())) {
        numbers.put(type.symbol(), numbers.size());
        type.ancestors()
            .forEach(base -> extensions.computeIfAbsent(base, key -> new ArrayList<>()).add(type));
      }
    }
    boolean switches =
        program.functions().stream()
            .flatMap(IrFunction::instructions)
            .anyMatch(
                step ->
                    step.operation() instanceof Operation.Method method
                        && !canCompare(method)
                        && canSwitch(method));
    shift = switches ? 1 : 0;
  }

  static IrModule run(IrModule program, Context context) {
    if (!context.closedWorld) {
      return program;
    }
    Devirtualizer pass = new Devirtualizer(program, context);
    IrModule direct = context.map(program, pass::rewrite);
    return direct.withContents(
        direct.globals(),
        direct.descriptors().stream().map(pass::withNewTable).toList(),
        direct.functions());
  }

  private IrFunction rewrite(IrFunction function) {
    if (function
        .instructions()
        .noneMatch(
            step ->
                step.operation() instanceof Operation.Method
                    || step.operation() instanceof Operation.Extends)) {
      return function;
    }
    Uses uses = context.uses(function);
    Map<Value, Value> results = new HashMap<>();
    return Editor.rewrite(
            function, context.layout, (step, code) -> replace(step, uses, results, code))
        .substitute(results);
  }

  private boolean replace(
      Instruction step, Uses uses, Map<Value, Value> results, FunctionBuilder code) {
    if (step.operation() instanceof Operation.Extends test) {
      List<TypeDescriptor> types = typesBelow(test.base());
      // A few comparisons are hardly slower than a look at the table of bases, and tell LLVM more.
      boolean lists = !types.isEmpty() && types.size() <= MOST_COMPARISONS;
      if (lists) {
        List<Value> tags = types.stream().<Value>map(TypeDescriptor::symbol).toList();
        results.put(step.result(), Dispatch.isOneOf(step.operand(0), tags, code));
      }
      return lists;
    }
    if (step.operation() instanceof Operation.Method method) {
      if (!canCompare(method) && !canSwitch(method)) {
        slotsInUse.add(method.slot());
        code.append(
            step.with(
                new Operation.Method(method.owner(), method.slot() + shift), step.operands()));
      }
      return true;
    }
    Instruction lookup =
        step.operation() instanceof Operation.Call ? uses.definition(step.operand(0)) : null;
    if (lookup == null || !(lookup.operation() instanceof Operation.Method method)) {
      return false;
    }
    if (canCompare(method)) {
      Dispatch.byComparing(step, lookup.operand(0), targets(method), results, code);
    } else if (canSwitch(method)) {
      Value entry = code.method("type", lookup.operand(0), method.owner(), 0);
      Value number = code.convert(Conversion.POINTER_TO_INTEGER, entry, IrType.I32);
      Dispatch.bySwitch(step, number, byNumbers(targets(method)), results, code);
    }
    return canCompare(method) || canSwitch(method);
  }

  private boolean canCompare(Operation.Method method) {
    List<Dispatch.Case> cases = targets(method);
    return !cases.isEmpty()
        && cases.stream().limit(cases.size() - 1).mapToInt(each -> each.keys().size()).sum()
            <= (context.mayGrow ? MOST_COMPARISONS : 0);
  }

  private boolean canSwitch(Operation.Method method) {
    List<Dispatch.Case> cases = targets(method);
    long size =
        cases.stream()
            .mapToLong(each -> sizes.getOrDefault(each.function(), 0) + each.keys().size())
            .sum();
    return context.mayGrow
        && !cases.isEmpty()
        && size <= Math.min(LARGEST_SWITCH, (long) LARGEST_MEAN_TARGET * cases.size());
  }

  /** Each function that the slot can hold, with its tags. The one with the most comes last. */
  private List<Dispatch.Case> targets(Operation.Method method) {
    return targets.computeIfAbsent(
        method,
        unused -> {
          Map<Value, List<Value>> tags = new LinkedHashMap<>();
          for (TypeDescriptor type : typesBelow(method.owner())) {
            tags.computeIfAbsent(type.methods().get(method.slot()), key -> new ArrayList<>())
                .add(type.symbol());
          }
          tags.remove(Value.NULL);
          return tags.entrySet().stream()
              .map(entry -> new Dispatch.Case(entry.getKey(), entry.getValue()))
              .sorted(Comparator.comparingInt(each -> each.keys().size()))
              .toList();
        });
  }

  private List<Dispatch.Case> byNumbers(List<Dispatch.Case> cases) {
    return cases.stream()
        .map(
            each ->
                new Dispatch.Case(
                    each.function(),
                    each.keys().stream().<Value>map(tag -> Value.i32(number(tag))).toList()))
        .toList();
  }

  private int number(Value tag) {
    return numbers.getOrDefault(tag, 0);
  }

  /** A method that no table holds is known to LLVM by all of its calls, or is not needed at all. */
  private TypeDescriptor withNewTable(TypeDescriptor type) {
    List<Value.Constant> entries = new ArrayList<>();
    if (shift > 0) {
      entries.add(new Value.Numbered(number(type.symbol())));
    }
    for (int slot = 0; slot < type.methods().size(); slot++) {
      entries.add(slotsInUse.contains(slot) ? type.methods().get(slot) : Value.NULL);
    }
    return type.withMethods(entries);
  }

  private List<TypeDescriptor> typesBelow(Value.Descriptor base) {
    return extensions.getOrDefault(base, List.of());
  }
}

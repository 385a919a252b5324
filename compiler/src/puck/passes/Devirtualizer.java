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
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.TypeDescriptor;
import puck.ir.Value;

/**
 * Uses the list of record types that a closed program ever creates. A method call with one possible
 * target becomes direct, and one with a few becomes tests and direct calls, which LLVM can inline.
 */
final class Devirtualizer {
  /** A longer chain of comparisons would cost more than an indirect call. */
  private static final int MOST_COMPARISONS = 6;

  private final Layout layout;
  private final boolean mayGrow;

  /** For each type, the created types that extend it, itself included. */
  private final Map<Value.Descriptor, List<TypeDescriptor>> extensions = new HashMap<>();

  private final Set<Integer> slotsInUse = new HashSet<>();

  private Devirtualizer(IrModule program, Layout layout, boolean mayGrow) {
    this.layout = layout;
    this.mayGrow = mayGrow;
    // A descriptor becomes a tag by being stored, passed or converted. Tests and traps only look at
    // it.
    Set<Value> created =
        program.functions().stream()
            .flatMap(IrFunction::instructions)
            .filter(
                step ->
                    !(step.operation() instanceof Operation.Compare
                        || step.operation() instanceof Operation.Check
                        || step.operation() instanceof Operation.Trap))
            .flatMap(step -> step.operands().stream())
            .filter(Value.Descriptor.class::isInstance)
            .collect(Collectors.toSet());
    program.descriptors().stream()
        .filter(type -> created.contains(type.symbol()))
        .forEach(
            type ->
                type.ancestors()
                    .forEach(
                        ancestor ->
                            extensions
                                .computeIfAbsent(ancestor, key -> new ArrayList<>())
                                .add(type)));
  }

  static IrModule run(IrModule program, Context context) {
    if (!context.closedWorld) {
      return program;
    }
    Devirtualizer pass = new Devirtualizer(program, context.layout, context.mayGrow);
    IrModule direct = context.map(program, pass::rewrite);
    return direct.withContents(
        direct.globals(),
        direct.descriptors().stream().map(pass::withoutUnusedMethods).toList(),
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
    Map<Value, Instruction> lookups = new HashMap<>();
    Map<Value, Value> results = new HashMap<>();
    IrFunction rewritten =
        Editor.rewrite(
            function,
            layout,
            (instruction, code) -> {
              if (instruction.operation() instanceof Operation.Extends test
                  && isWorthListing(typesBelow(test.base()))) {
                results.put(
                    instruction.result(),
                    isOneOf(
                        instruction.operand(0),
                        typesBelow(test.base()).stream()
                            .<Value>map(TypeDescriptor::symbol)
                            .toList(),
                        code));
                return true;
              }
              if (instruction.operation() instanceof Operation.Method method) {
                if (canResolve(method)) {
                  lookups.put(instruction.result(), instruction);
                } else {
                  slotsInUse.add(method.slot());
                }
                return canResolve(method);
              }
              Instruction lookup =
                  instruction.operation() instanceof Operation.Call
                      ? lookups.get(instruction.operand(0))
                      : null;
              if (lookup != null) {
                Value result = dispatch(instruction, lookup, code);
                if (instruction.result() != null) {
                  results.put(instruction.result(), result);
                }
              }
              return lookup != null;
            });
    return rewritten.substitute(results);
  }

  /**
   * A few comparisons are hardly slower than a look at the table of base types, and tell LLVM more.
   */
  private static boolean isWorthListing(List<TypeDescriptor> types) {
    return !types.isEmpty() && types.size() <= 3;
  }

  private static Value isOneOf(Value tag, List<Value> types, FunctionBuilder code) {
    Value found = code.compare(Relation.EQUAL, tag, types.get(0));
    return types.size() == 1
        ? found
        : code.binary(Operator.OR, found, isOneOf(tag, types.subList(1, types.size()), code));
  }

  private boolean canResolve(Operation.Method method) {
    List<Map.Entry<Value, List<Value>>> targets = targets(method);
    // The target with the most types comes last, and needs no test.
    int comparisons =
        targets.stream()
            .limit(Math.max(0, targets.size() - 1))
            .mapToInt(target -> target.getValue().size())
            .sum();
    return !targets.isEmpty() && comparisons <= (mayGrow ? MOST_COMPARISONS : 0);
  }

  /** Each function that the slot can hold, with the tags that select it. */
  private List<Map.Entry<Value, List<Value>>> targets(Operation.Method method) {
    Map<Value, List<Value>> targets = new LinkedHashMap<>();
    typesBelow(method.owner())
        .forEach(
            type ->
                targets
                    .computeIfAbsent(type.methods().get(method.slot()), key -> new ArrayList<>())
                    .add(type.symbol()));
    targets.remove(Value.NULL);
    return targets.entrySet().stream()
        .sorted(Comparator.comparingInt(target -> target.getValue().size()))
        .toList();
  }

  private Value dispatch(Instruction call, Instruction lookup, FunctionBuilder code) {
    List<Map.Entry<Value, List<Value>>> targets = targets((Operation.Method) lookup.operation());
    if (targets.size() == 1) {
      return code.call(call.type(), targets.get(0).getKey(), call.operandsFrom(1));
    }
    String end = code.newLabel("dispatch.end");
    List<Map.Entry<String, Value>> results = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      String next = i == targets.size() - 1 ? end : code.newLabel("dispatch.next");
      if (!next.equals(end)) {
        String chosen = code.newLabel("dispatch");
        code.branch(isOneOf(lookup.operand(0), targets.get(i).getValue(), code), chosen, next);
        code.begin(chosen);
      }
      results.add(
          Map.entry(
              code.currentLabel(),
              code.call(call.type(), targets.get(i).getKey(), call.operandsFrom(1))));
      code.jump(end);
      code.begin(next);
    }
    return call.result() == null ? results.get(0).getValue() : code.phi("result", results);
  }

  /** A method that no table holds is known to LLVM by all of its calls, or is not needed at all. */
  private TypeDescriptor withoutUnusedMethods(TypeDescriptor type) {
    List<Value.Constant> methods =
        IntStream.range(0, type.methods().size())
            .mapToObj(slot -> slotsInUse.contains(slot) ? type.methods().get(slot) : Value.NULL)
            .toList();
    return type.withMethods(methods);
  }

  private List<TypeDescriptor> typesBelow(Value.Descriptor base) {
    return extensions.getOrDefault(base, List.of());
  }
}

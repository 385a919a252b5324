package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Signature;
import puck.ir.Value;

/** Which code each instruction of a program can run. */
public final class CallGraph {
  /** A function, or a group that stands for several and hands its arguments on to them. */
  public final class Node {
    public final List<Site> callers = new ArrayList<>();
    public final List<Site> callees = new ArrayList<>();
    private final @Nullable IrFunction function;
    private boolean recurs;
    private boolean opaque;

    private Node(@Nullable IrFunction function) {
      this.function = function;
      nodes.add(this);
    }

    public boolean isFunction() {
      return function != null;
    }

    public IrFunction function() {
      return Objects.requireNonNull(function);
    }

    public Uses uses() {
      return context.uses(function());
    }

    /** Whether it can be called again before it has returned. */
    public boolean recurs() {
      return recurs;
    }
  }

  /**
   * An edge.
   *
   * @param step null if the caller is a group
   */
  public record Site(Node caller, Node callee, @Nullable Instruction step) {}

  private record Callable(Signature signature, boolean isMethod) {}

  private final Context context;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Node> functions = new LinkedHashMap<>();
  private final Map<Callable, Node> groups = new LinkedHashMap<>();
  private final Set<Node> values = new LinkedHashSet<>();
  private final Set<Node> methods = new LinkedHashSet<>();
  private final Set<Node> listed = new LinkedHashSet<>();
  private final List<Node> calleesFirst;
  private final boolean sealed;
  private boolean usesC;

  /** Code that is not known. It may call whatever it can find. */
  public final Node outside = new Node(null);

  /** The runtime, as it reports something. */
  public final Node runtime = new Node(null);

  /** The runtime, as it collects. */
  public final Node collector = new Node(null);

  public CallGraph(IrModule program, Context context) {
    this.context = context;
    program.functions().forEach(function -> functions.put(function.name(), new Node(function)));
    program.globals().forEach(global -> note(global.initial(), listed));
    program.descriptors().forEach(type -> type.methods().forEach(entry -> note(entry, methods)));
    Set<String> variables =
        program.globals().stream().map(each -> each.symbol().name()).collect(Collectors.toSet());
    functions.values().forEach(function -> scan(function, variables));
    // On a board a program may call code at any address, such as a routine in ROM.
    sealed =
        context.closedWorld
            && !context.isForBoard()
            && !program.punsTypes()
            && !usesC
            && functions.values().stream().noneMatch(this::isOffered);
    linkGroups();
    outside.opaque = true;
    runtime.opaque = !context.closedWorld;
    link(collector, runtime, null);
    // In an open world these do anything, but never again while they run: no cycle needs an edge.
    if (context.closedWorld) {
      listed.forEach(hook -> link(runtime, hook, null));
      Set<Node> finalizers = new LinkedHashSet<>();
      program.descriptors().forEach(type -> note(type.finalizer(), finalizers));
      finalizers.forEach(finalizer -> link(collector, finalizer, null));
    }
    program.descriptors().forEach(type -> note(type.finalizer(), methods));
    calleesFirst = postorder();
    findCycles();
  }

  public Collection<Node> functions() {
    return functions.values();
  }

  public Node of(IrFunction function) {
    return Objects.requireNonNull(functions.get(function.name()));
  }

  /** Every node after those that it calls, except along cycles. */
  public List<Node> calleesFirst() {
    return calleesFirst;
  }

  /** Null unless the instruction is a direct call of a function of the program. */
  public @Nullable Node callee(Instruction step) {
    if (!(step.operation() instanceof Operation.Call call
        && step.operand(0) instanceof Value.Function named)) {
      return null;
    }
    Node node = functions.get(named.name());
    // A name in C may be that of one of the program's functions, with another type.
    return node != null
            && node.function().symbol().signature().equals(named.signature())
            && (!call.indirect() || named.signature().equals(signature(step)))
        ? node
        : null;
  }

  /** What an instruction of a function runs; null if that is nothing. */
  public @Nullable Node target(Node function, Instruction step) {
    return target(function::uses, step);
  }

  /** The same for a function that has been changed since, but has no new kinds of calls. */
  public @Nullable Node target(Uses function, Instruction step) {
    return target(() -> function, step);
  }

  private @Nullable Node target(Supplier<Uses> function, Instruction step) {
    return switch (step.effect().kind()) {
      case PURE, PARTIAL, ORDERED -> null;
      case REPORTS -> runtime;
      case COLLECTS -> collector;
      case UNKNOWN -> {
        if (step.operation() instanceof Operation.Call
            && step.operand(0) instanceof Value.Register pointer) {
          boolean isMethod = function.get().operation(pointer) instanceof Operation.Method;
          yield groups.computeIfAbsent(
              new Callable(signature(step), isMethod), key -> new Node(null));
        }
        yield Objects.requireNonNullElse(callee(step), outside);
      }
    };
  }

  /** Whether a node does more than its edges tell. */
  public boolean isOpaque(Node node) {
    return node.opaque;
  }

  /** Whether something other than a direct call in the program can start the function. */
  public boolean hasUnknownCallers(Node function) {
    return values.contains(function)
        || methods.contains(function)
        || listed.contains(function)
        || function.function().traits().contains(IrFunction.Trait.EXPORTED);
  }

  /** The functions that the code uses as values. */
  public Set<Node> values() {
    return values;
  }

  /** The functions in tables that the runtime reads, such as a board's vectors. */
  public Set<Node> listed() {
    return listed;
  }

  /**
   * Whether the program names a function or a variable that is neither its own nor the runtime's.
   */
  public boolean usesC() {
    return usesC;
  }

  /** Whether a procedure variable can only hold one of {@link #values} that has its signature. */
  public boolean isSealed() {
    return sealed;
  }

  /** The nodes that these can run, themselves included. */
  public Set<Node> reachedFrom(Collection<Node> starts) {
    return closure(starts, node -> node.callees.stream().map(Site::callee));
  }

  /** The nodes that can run one of these, themselves included. */
  public Set<Node> reaching(Collection<Node> ends) {
    return closure(ends, node -> node.callers.stream().map(Site::caller));
  }

  public static Set<Node> closure(Collection<Node> starts, Function<Node, Stream<Node>> next) {
    Set<Node> found = new LinkedHashSet<>(starts);
    Deque<Node> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      next.apply(pending.pop()).filter(found::add).forEach(pending::push);
    }
    return found;
  }

  public static Signature signature(Instruction call) {
    return Signature.of(call.type(), call.operandsFrom(1));
  }

  private void scan(Node function, Set<String> variables) {
    context.poll();
    for (Block block : function.function().blocks()) {
      for (Instruction step : block.instructions()) {
        Node target = target(function, step);
        if (target != null) {
          link(function, target, step);
        }
        for (Value operand : step.operandsFrom(target != null && target.isFunction() ? 1 : 0)) {
          note(operand, values);
          usesC |=
              operand instanceof Value.Global global
                  ? !variables.contains(global.name())
                  : operand instanceof Value.Function named
                      && named.runtime() == null
                      && !functions.containsKey(named.name());
        }
      }
    }
  }

  private void note(Value value, Set<Node> found) {
    if (value instanceof Value.Aggregate aggregate) {
      aggregate.elements().forEach(element -> note(element, found));
    } else if (value instanceof Value.Function named && functions.containsKey(named.name())) {
      found.add(functions.get(named.name()));
    }
  }

  private void linkGroups() {
    for (Node function : functions.values()) {
      Signature signature = function.function().symbol().signature();
      Node asValue = values.contains(function) ? groups.get(new Callable(signature, false)) : null;
      Node asMethod = methods.contains(function) ? groups.get(new Callable(signature, true)) : null;
      Stream.of(asValue, asMethod).filter(Objects::nonNull).forEach(g -> link(g, function, null));
      if (context.closedWorld
          ? values.contains(function) || isOffered(function)
          : hasUnknownCallers(function)) {
        link(outside, function, null);
      }
    }
    groups.forEach(
        (called, group) -> {
          if (called.isMethod() ? !context.closedWorld : !sealed) {
            group.opaque = true;
            link(group, outside, null);
          }
        });
  }

  private boolean isOffered(Node function) {
    return function.function().traits().contains(IrFunction.Trait.EXPORTED)
        && !function.function().name().equals(context.entry);
  }

  private static void link(Node caller, Node callee, @Nullable Instruction step) {
    Site site = new Site(caller, callee, step);
    caller.callees.add(site);
    callee.callers.add(site);
  }

  private List<Node> postorder() {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Deque<Map.Entry<Node, Iterator<Site>>> path = new ArrayDeque<>();
    for (Node start : nodes) {
      if (seen.add(start)) {
        path.push(Map.entry(start, start.callees.iterator()));
      }
      while (!path.isEmpty()) {
        Iterator<Site> rest = path.element().getValue();
        Node next = rest.hasNext() ? rest.next().callee() : null;
        if (next == null) {
          order.add(path.pop().getKey());
        } else if (seen.add(next)) {
          path.push(Map.entry(next, next.callees.iterator()));
        }
      }
    }
    return order;
  }

  /** Kosaraju's search. */
  private void findCycles() {
    Set<Node> taken = new HashSet<>();
    for (int i = calleesFirst.size() - 1; i >= 0; i--) {
      Node first = calleesFirst.get(i);
      if (taken.add(first)) {
        Set<Node> component =
            closure(
                List.of(first), node -> node.callers.stream().map(Site::caller).filter(taken::add));
        boolean cyclic =
            component.size() > 1 || first.callers.stream().anyMatch(site -> site.caller() == first);
        component.forEach(node -> node.recurs = cyclic);
      }
    }
  }
}

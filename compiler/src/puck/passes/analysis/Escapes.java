package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/** Follows a pointer through registers and calls, to see whether anything else can keep it. */
public final class Escapes {
  /** The registers that may hold the pointer or an address inside its object. */
  public record Holders(Set<Value> registers, boolean isReturned) {}

  /** What a callee may do with an argument, from the least to the most. */
  private enum Fate {
    DROPPED,
    RETURNED,
    KEPT
  }

  /** A pointer with more copies than this counts as kept, which bounds the time. */
  private static final int MOST_HOLDERS = 1000;

  private final CallGraph graph;
  private final Map<CallGraph.Node, Map<Integer, Fate>> fates = new HashMap<>();

  /** Starts from the belief that nothing is kept, so that recursion alone keeps nothing. */
  public Escapes(CallGraph graph, Context context) {
    this.graph = graph;
    Set<CallGraph.Node> pending = new LinkedHashSet<>(graph.calleesFirst());
    while (!pending.isEmpty()) {
      context.poll();
      CallGraph.Node node = pending.iterator().next();
      pending.remove(node);
      Map<Integer, Fate> found = node.isFunction() ? ofParameters(node) : ofGroup(node);
      if (!found.equals(fates.getOrDefault(node, Map.of()))) {
        fates.put(node, found);
        node.callers.forEach(site -> pending.add(site.caller()));
      }
    }
  }

  /** Empty if the pointer escapes, other than as the result. */
  public Optional<Holders> follow(Value pointer, CallGraph.Node function) {
    Set<Value> registers = new LinkedHashSet<>();
    boolean returned = false;
    Deque<Value> pending = new ArrayDeque<>(List.of(pointer));
    while (!pending.isEmpty()) {
      Value register = pending.pop();
      if (!registers.add(register)) {
        continue;
      }
      for (Instruction user : function.uses().users(register)) {
        boolean returns = user.operation() instanceof Operation.Return;
        Fate fate = returns ? Fate.DROPPED : fate(register, user, function);
        returned |= returns;
        if (fate == Fate.KEPT || registers.size() > MOST_HOLDERS) {
          return Optional.empty();
        }
        if (fate == Fate.RETURNED) {
          pending.push(Objects.requireNonNull(user.result()));
        }
      }
    }
    return Optional.of(new Holders(registers, returned));
  }

  private Fate fate(Value register, Instruction user, CallGraph.Node function) {
    if (user.operation() instanceof Operation.Phi) {
      return Fate.RETURNED;
    }
    CallGraph.Node callee =
        user.effect().kind() == Effect.Kind.UNKNOWN ? graph.target(function, user) : null;
    Fate worst = Fate.DROPPED;
    for (int i = 0; i < user.operands().size(); i++) {
      if (user.operand(i).equals(register)) {
        worst = worse(worst, callee == null || i == 0 ? fate(user.use(i)) : fate(callee, i - 1));
      }
    }
    return worst;
  }

  private static Fate fate(Effect.Use use) {
    return switch (use) {
      case SEEN, READ, WRITTEN -> Fate.DROPPED;
      case PASSED -> Fate.RETURNED;
      case KEPT -> Fate.KEPT;
    };
  }

  private Fate fate(CallGraph.Node callee, int argument) {
    return graph.isOpaque(callee)
        ? Fate.KEPT
        : fates.getOrDefault(callee, Map.of()).getOrDefault(argument, Fate.DROPPED);
  }

  private Map<Integer, Fate> ofParameters(CallGraph.Node function) {
    Map<Integer, Fate> found = new HashMap<>(fates.getOrDefault(function, Map.of()));
    List<Value.Register> parameters = function.function().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).type().equals(IrType.PTR) && found.get(i) != Fate.KEPT) {
        Optional<Holders> holders = follow(parameters.get(i), function);
        if (holders.isEmpty() || holders.get().isReturned()) {
          found.put(i, holders.isEmpty() ? Fate.KEPT : Fate.RETURNED);
        }
      }
    }
    return found;
  }

  private Map<Integer, Fate> ofGroup(CallGraph.Node group) {
    Map<Integer, Fate> found = new HashMap<>();
    for (CallGraph.Site site : group.callees) {
      fates
          .getOrDefault(site.callee(), Map.of())
          .forEach((argument, fate) -> found.merge(argument, fate, Escapes::worse));
    }
    return found;
  }

  private static Fate worse(Fate a, Fate b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}

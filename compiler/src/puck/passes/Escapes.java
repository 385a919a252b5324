package puck.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Follows a pointer through local variables and calls, to see whether anything else can keep it.
 */
final class Escapes {
  /**
   * The registers that may hold the pointer or an address inside its object, the slots that may,
   * and the returns that may yield it.
   */
  record Holders(Set<Value> registers, Set<Value> slots, List<Instruction> returns) {
    boolean isReturned() {
      return !returns.isEmpty();
    }
  }

  private final CallGraph graph;
  private final Map<Map.Entry<String, Integer>, Boolean> keptByCallee = new HashMap<>();

  Escapes(CallGraph graph) {
    this.graph = graph;
  }

  /** Empty if the pointer escapes, other than as the result. */
  Optional<Holders> follow(Value pointer, Uses uses) {
    Holders holders = new Holders(new HashSet<>(), new HashSet<>(), new ArrayList<>());
    Deque<Value> pending = new ArrayDeque<>(List.of(pointer));
    while (!pending.isEmpty()) {
      Value register = pending.pop();
      if (holders.registers().add(register)
          && !uses.users(register).stream()
              .allMatch(user -> stays(register, user, uses, holders, pending))) {
        return Optional.empty();
      }
    }
    return Optional.of(holders);
  }

  private boolean stays(
      Value register, Instruction user, Uses uses, Holders holders, Deque<Value> pending) {
    Operation use = user.operation();
    if (use instanceof Operation.Field || use instanceof Operation.Element) {
      return pending.add(Objects.requireNonNull(user.result()));
    }
    if (use instanceof Operation.Store && user.operand(1).equals(register)) {
      Value slot = user.operand(0);
      if (!isPointerVariable(slot, uses)) {
        return false;
      }
      holders.slots().add(slot);
      uses.users(slot).stream()
          .map(Instruction::result)
          .filter(Objects::nonNull)
          .forEach(pending::add);
      return true;
    }
    if (use instanceof Operation.Return) {
      return holders.returns().add(user);
    }
    if (use instanceof Operation.Call call) {
      return IntStream.range(1, user.operands().size())
          .allMatch(
              i -> !user.operand(i).equals(register) || !isKept(user.operand(0), call, i - 1));
    }
    return use instanceof Operation.Load
        || use instanceof Operation.Store
        || use instanceof Operation.Compare
        || use instanceof Operation.Copy
        || use instanceof Operation.Clear;
  }

  private static boolean isPointerVariable(Value slot, Uses uses) {
    return uses.isPrivate(slot)
        && uses.users(slot).stream()
            .allMatch(
                user ->
                    user.operation() instanceof Operation.Store
                        || (user.operation() instanceof Operation.Load
                            && user.type().equals(IrType.PTR)));
  }

  /** A recursive function is taken to keep its argument while it is being looked at. */
  private boolean isKept(Value function, Operation.Call call, int argument) {
    Uses callee = graph.defined(function);
    if (callee == null) {
      return !call.onlyRead().contains(argument)
          || !(function instanceof Value.Function named && named.name().startsWith("puck_"));
    }
    Map.Entry<String, Integer> key = Map.entry(callee.function().name(), argument);
    Boolean known = keptByCallee.putIfAbsent(key, true);
    if (known != null) {
      return known;
    }
    boolean kept =
        follow(callee.function().parameters().get(argument), callee)
            .map(Holders::isReturned)
            .orElse(true);
    keptByCallee.put(key, kept);
    return kept;
  }
}

package puck.passes.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import puck.ir.CaseTable;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;

/** Replaces an indirect call by a choice among direct ones. */
public final class Dispatch {
  /** A function, and the values that select it. The last case of a list needs no test. */
  public record Case(Value function, List<Value> keys) {}

  private Dispatch() {}

  /**
   * Tests the keys in turn.
   *
   * @param results gets what stands for the call's result
   */
  public static void byComparing(
      Instruction call,
      Value key,
      List<Case> cases,
      Map<Value, Value> results,
      FunctionBuilder code) {
    List<String> labels = labels(cases, code);
    for (int i = 0; i < cases.size() - 1; i++) {
      String next = i == cases.size() - 2 ? labels.get(i + 1) : code.newLabel("dispatch.next");
      code.branch(isOneOf(key, cases.get(i).keys(), code), labels.get(i), next);
      if (i < cases.size() - 2) {
        code.begin(next);
      }
    }
    emitCalls(call, cases, labels, results, code);
  }

  /** The same for keys that are integers. */
  public static void bySwitch(
      Instruction call,
      Value key,
      List<Case> cases,
      Map<Value, Value> results,
      FunctionBuilder code) {
    List<String> labels = labels(cases, code);
    CaseTable table = new CaseTable(key);
    for (int i = 0; i < cases.size(); i++) {
      for (Value each : cases.get(i).keys()) {
        table.add(((Value.Int) each).value(), ((Value.Int) each).value(), labels.get(i));
      }
    }
    String never = code.newLabel("dispatch.never");
    table.emit(code, never);
    code.begin(never);
    code.unreachable();
    emitCalls(call, cases, labels, results, code);
  }

  public static Value isOneOf(Value key, List<Value> values, FunctionBuilder code) {
    return values.stream()
        .map(value -> code.compare(Relation.EQUAL, key, value))
        .reduce((a, b) -> code.binary(Operator.OR, a, b))
        .orElse(Value.FALSE);
  }

  private static List<String> labels(List<Case> cases, FunctionBuilder code) {
    return cases.stream().map(each -> code.newLabel("dispatch")).toList();
  }

  private static void emitCalls(
      Instruction call,
      List<Case> cases,
      List<String> labels,
      Map<Value, Value> results,
      FunctionBuilder code) {
    String end = code.newLabel("dispatch.end");
    List<Map.Entry<String, Value>> returned = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      code.begin(labels.get(i));
      Value result = code.call(call.type(), cases.get(i).function(), call.operandsFrom(1));
      returned.add(Map.entry(labels.get(i), result));
      code.jump(end);
    }
    code.begin(end);
    if (call.result() != null) {
      results.put(call.result(), code.phi("result", returned));
    }
  }
}

package puck.oberon.loading;

import java.util.HashSet;
import java.util.Set;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.TypeDescriptor;
import puck.ir.Value;
import puck.oberon.lower.Linkage;
import puck.oberon.syntax.ModuleText;
import puck.oberon.types.RecordType;

/** Reads a module's usage from its text, which still has the constants, and from its code. */
final class ClientUsage implements Usage {
  private final Set<String> selections;
  private final boolean dereferences;
  private final Set<Value> bases = new HashSet<>();
  private final Set<Value> operands = new HashSet<>();

  ClientUsage(ModuleText text, IrModule code) {
    selections = text.selections();
    dereferences = text.has("^");
    for (TypeDescriptor type : code.descriptors()) {
      bases.addAll(type.ancestors());
      type.references().forEach(operands::add);
    }
    // A type test, and the report of one that fails, need no more than the descriptor's address.
    code.functions().stream()
        .flatMap(IrFunction::instructions)
        .forEach(
            instruction ->
                instruction.operands().stream()
                    .filter(
                        operand ->
                            operand instanceof Value.Function
                                || (operand instanceof Value.Descriptor
                                    && !isTest(instruction.operation())))
                    .forEach(operands::add));
  }

  private static boolean isTest(Operation operation) {
    return operation instanceof Operation.Check || operation instanceof Operation.Compare;
  }

  @Override
  public boolean selects(String name) {
    return selections.contains(name);
  }

  @Override
  public boolean sizes(RecordType record) {
    return dereferences || !record.isTagged() || operands.contains(Linkage.descriptor(record));
  }

  @Override
  public boolean extend(RecordType record) {
    return bases.contains(Linkage.descriptor(record));
  }

  @Override
  public boolean refersTo(Fact fact) {
    return operands.contains(fact.symbol());
  }
}

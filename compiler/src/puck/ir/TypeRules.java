package puck.ir;

import static puck.ir.IrType.BOOL;
import static puck.ir.IrType.PTR;
import static puck.ir.IrType.VOID;

import java.util.List;

/** The types that each operation takes and yields. */
final class TypeRules implements Operation.Visitor<Boolean> {
  private final Instruction instruction;
  private final List<IrType> operands;
  private final IrType result;
  private final IrType functionResult;

  private TypeRules(Instruction instruction, IrType functionResult) {
    this.instruction = instruction;
    this.operands = instruction.operands().stream().map(Value::type).toList();
    this.result = instruction.type();
    this.functionResult = functionResult;
  }

  static boolean hold(Instruction instruction, IrType functionResult) {
    TypeRules rules = new TypeRules(instruction, functionResult);
    return rules.operands.stream().allMatch(IrType::isScalar)
        && instruction.operation().accept(rules);
  }

  private boolean is(IrType wantedResult, IrType... wantedOperands) {
    return result.equals(wantedResult) && operands.equals(List.of(wantedOperands));
  }

  private IrType operand(int index) {
    return index < operands.size() ? operands.get(index) : VOID;
  }

  /** The type of an operand that has to be an integer; one that matches no operand if it is not. */
  private IrType integer(int index) {
    return operand(index) instanceof IrType.Int ? operand(index) : VOID;
  }

  private boolean allOperandsAre(IrType type) {
    return operands.stream().allMatch(type::equals);
  }

  @Override
  public Boolean visit(Operation.Binary binary) {
    return is(result, result, result)
        && (binary.operator().isReal()
            ? result instanceof IrType.Real
            : result instanceof IrType.Int);
  }

  @Override
  public Boolean visit(Operation.Compare compare) {
    return is(BOOL, operand(0), operand(0));
  }

  @Override
  public Boolean visit(Operation.Convert convert) {
    return operands.size() == 1 && convert.conversion().accepts(operand(0), result);
  }

  @Override
  public Boolean visit(Operation.Apply apply) {
    return operands.size() == apply.intrinsic().arity()
        && allOperandsAre(operand(0))
        && result.equals(apply.intrinsic().result(operand(0)));
  }

  @Override
  public Boolean visit(Operation.Select select) {
    return is(result, BOOL, result, result);
  }

  @Override
  public Boolean visit(Operation.Phi phi) {
    return operands.size() == phi.predecessors().size() && allOperandsAre(result);
  }

  @Override
  public Boolean visit(Operation.Slot slot) {
    return is(PTR);
  }

  @Override
  public Boolean visit(Operation.Load load) {
    return result.isScalar() && is(result, PTR);
  }

  @Override
  public Boolean visit(Operation.Store store) {
    return is(VOID, PTR, operand(1));
  }

  @Override
  public Boolean visit(Operation.Field field) {
    return is(PTR, PTR) && field.index() >= 0 && field.index() < field.struct().fields().size();
  }

  @Override
  public Boolean visit(Operation.Element element) {
    return is(PTR, PTR, integer(1));
  }

  @Override
  public Boolean visit(Operation.Copy copy) {
    return is(VOID, PTR, PTR, integer(2));
  }

  @Override
  public Boolean visit(Operation.Clear clear) {
    return is(VOID, PTR, integer(1));
  }

  @Override
  public Boolean visit(Operation.Snapshot snapshot) {
    return is(PTR, PTR, integer(1));
  }

  @Override
  public Boolean visit(Operation.Allocate allocate) {
    return is(PTR, IrType.I64);
  }

  @Override
  public Boolean visit(Operation.Extends test) {
    return is(BOOL, PTR);
  }

  @Override
  public Boolean visit(Operation.Method method) {
    return is(PTR, PTR);
  }

  @Override
  public Boolean visit(Operation.Call call) {
    return operand(0).equals(PTR)
        && (call.indirect()
            || !(instruction.operand(0) instanceof Value.Function callee)
            || callee.signature().equals(Signature.of(result, instruction.operandsFrom(1))));
  }

  @Override
  public Boolean visit(Operation.Check check) {
    return result.equals(VOID) && operand(0).equals(BOOL);
  }

  @Override
  public Boolean visit(Operation.Assume assume) {
    return is(VOID, BOOL);
  }

  @Override
  public Boolean visit(Operation.Keep keep) {
    return is(VOID, PTR);
  }

  @Override
  public Boolean visit(Operation.Fence fence) {
    return is(VOID);
  }

  @Override
  public Boolean visit(Operation.Jump jump) {
    return is(VOID);
  }

  @Override
  public Boolean visit(Operation.Branch branch) {
    return is(VOID, BOOL);
  }

  @Override
  public Boolean visit(Operation.Switch table) {
    return operands.size() == table.targets().size() + 1 && allOperandsAre(integer(0));
  }

  @Override
  public Boolean visit(Operation.Return exit) {
    return functionResult.equals(VOID) ? is(VOID) : is(VOID, functionResult);
  }

  @Override
  public Boolean visit(Operation.Trap trap) {
    return result.equals(VOID);
  }

  @Override
  public Boolean visit(Operation.Unreachable unreachable) {
    return is(VOID);
  }
}

package puck.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static puck.ir.Sketch.act;
import static puck.ir.Sketch.block;
import static puck.ir.Sketch.branch;
import static puck.ir.Sketch.function;
import static puck.ir.Sketch.jump;
import static puck.ir.Sketch.let;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
  private static final Value.Register X = new Value.Register("x", IrType.I32);
  private static final Value.Register Y = new Value.Register("y", IrType.I32);
  private static final Value.Register P = new Value.Register("p", IrType.PTR);
  private static final Value ONE = Value.i32(1);
  private static final Operation ADD = new Operation.Binary(Operator.ADD);
  private static final Instruction RETURN = act(new Operation.Return());
  private static final Instruction DEFINE_X = let(X, ADD, ONE, ONE);

  @Test
  void acceptsALoopWhosePhiUsesALaterValue() {
    IrModule module =
        module(
            function(
                block("entry", jump("loop")),
                block(
                    "loop",
                    let(X, new Operation.Phi(List.of("entry", "loop")), ONE, Y),
                    let(Y, ADD, X, ONE),
                    branch("loop", "end")),
                block("end", RETURN)));
    assertThat(Verifier.verify(module)).isSameAs(module);
  }

  @Test
  void namesAreUnique() {
    IrFunction empty = function(block("entry", RETURN));
    assertThatIllegalStateException()
        .isThrownBy(() -> Verifier.verify(module(empty, empty)))
        .withMessageContaining("M.P is defined twice");
    assertRejected("two blocks named a", block("a", RETURN), block("a", RETURN));
    assertRejected("assigned twice", block("a", DEFINE_X, DEFINE_X, RETURN));
  }

  @Test
  void blocksAreWellFormed() {
    assertRejected("empty block", block("a"));
    assertRejected("its only terminator", block("a", DEFINE_X));
    assertRejected("its only terminator", block("a", RETURN, RETURN));
    assertRejected(
        "a slot must be in the first block",
        block("a", jump("b")),
        block("b", let(P, new Operation.Slot(IrType.I8)), RETURN));
  }

  @Test
  void edgesAreWellFormed() {
    assertRejected("missing block", block("a", jump("nowhere")));
    assertRejected("unreachable block", block("a", RETURN), block("b", RETURN));
    assertRejected("jumps to its first block", block("a", jump("a")));
  }

  @Test
  void definitionsDominateUses() {
    Instruction use = let(Y, ADD, X, ONE);
    assertRejected("must dominate", block("a", use, DEFINE_X, RETURN));
    assertRejected("must dominate", diamond(use));
  }

  @Test
  void phisMatchTheirEdges() {
    assertRejected(
        "must list each predecessor", diamond(let(Y, new Operation.Phi(List.of("then")), X)));
    assertRejected(
        "must dominate", diamond(let(Y, new Operation.Phi(List.of("entry", "then")), X, X)));
    assertRejected(
        "a phi must come first",
        block("a", jump("b")),
        block("b", DEFINE_X, let(Y, new Operation.Phi(List.of("a")), ONE), RETURN));
  }

  static Stream<Instruction> illTyped() {
    Value.Descriptor type = new Value.Descriptor("M.T", 0);
    return Stream.of(
        let(X, ADD, ONE, Value.i64(1)),
        let(X, new Operation.Binary(Operator.REAL_ADD), ONE, ONE),
        let(X, new Operation.Compare(Relation.EQUAL), ONE, ONE),
        let(X, new Operation.Convert(Conversion.SIGN_EXTEND), Value.i64(1)),
        let(X, new Operation.Apply(Intrinsic.ABS), ONE, ONE),
        let(X, new Operation.Select(), ONE, ONE, ONE),
        let(X, new Operation.Phi(List.of("a")), Value.NULL),
        let(X, new Operation.Slot(IrType.I32)),
        let(X, new Operation.Load(Access.TYPED), ONE),
        act(new Operation.Store(Access.TYPED), ONE, Value.NULL),
        let(P, new Operation.Field(new IrType.Struct("M.R", List.of(IrType.I8)), 1), Value.NULL),
        let(P, new Operation.Element(IrType.I8), Value.NULL, Value.NULL),
        act(new Operation.Copy(IrType.I8), Value.NULL, ONE, ONE),
        act(new Operation.Clear(IrType.I8), Value.NULL),
        let(X, new Operation.Snapshot(IrType.I8), Value.NULL, ONE),
        let(P, new Operation.Allocate(0, true), ONE),
        let(X, new Operation.Extends(type), type),
        let(P, new Operation.Method(type, 0), ONE),
        act(new Operation.Call(Set.of(), false, false), function().symbol(), ONE),
        act(new Operation.Check(Fault.ASSERT), ONE),
        act(new Operation.Assume(), ONE),
        act(new Operation.Jump("b"), ONE),
        act(new Operation.Branch("b", "b"), ONE),
        act(new Operation.Switch(List.of("b"), "b"), ONE),
        act(new Operation.Return(), ONE),
        let(X, new Operation.Trap(Fault.ASSERT)),
        act(new Operation.Unreachable(), ONE));
  }

  @ParameterizedTest
  @MethodSource("illTyped")
  void eachOperationHasItsTypes(Instruction wrong) {
    Block first =
        wrong.operation() instanceof Operation.Terminator
            ? block("a", wrong)
            : block("a", wrong, RETURN);
    assertRejected(
        "wrong types",
        first.successors().isEmpty()
            ? new Block[] {first}
            : new Block[] {first, block("b", RETURN)});
  }

  /** Defines x on one of the two ways to an instruction. */
  private static Block[] diamond(Instruction joined) {
    return new Block[] {
      block("entry", branch("then", "end")),
      block("then", DEFINE_X, jump("end")),
      block("end", joined, RETURN)
    };
  }

  private static void assertRejected(String rule, Block... blocks) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Verifier.verify(module(function(blocks))))
        .withMessageContaining(rule);
  }

  private static IrModule module(IrFunction... functions) {
    return new IrModule(
        "M", Sketch.PLACE, List.of(), List.of(), List.of(functions), null, null, false);
  }
}

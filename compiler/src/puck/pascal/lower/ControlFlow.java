package puck.pascal.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.CaseTable;
import puck.ir.CountedLoop;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Label;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Variable;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Range;

/** Statements. */
final class ControlFlow implements Stmt.Visitor {
  private final Activation in;
  private final Map<Label, String> labels = new HashMap<>();
  private final Deque<String> loopEnds = new ArrayDeque<>();

  /** Where a call goes on that a goto has left. */
  private @Nullable String landing;

  ControlFlow(Activation in) {
    this.in = in;
  }

  void statement(Stmt statement) {
    statement.accept(this);
  }

  @Override
  public void visit(Stmt.Sequence sequence) {
    sequence.statements().forEach(this::statement);
  }

  @Override
  public void visit(Stmt.Labelled labelled) {
    in.code.begin(block(labelled.label()));
    statement(labelled.statement());
  }

  @Override
  public void visit(Stmt.Goto jump) {
    jump(jump.label(), in.code.at(jump.span()));
  }

  @Override
  public void visit(Stmt.With with) {
    in.code.at(with.variable().span());
    in.places.open(with.variable());
    statement(with.body());
  }

  @Override
  public void visit(Stmt.Exit exit) {
    in.code.at(exit.span()).jump(loopEnds.element());
  }

  @Override
  public void visit(Stmt.Assign assignment) {
    in.code.at(assignment.span());
    in.variants.assign(assignment.target(), assignment.value());
    if (assignment.target() instanceof Expr.Entire entire
        && entire.variable().kind() == Variable.Kind.RESULT) {
      in.code.store(
          in.cell(new Frames.Assigned(entire.variable().owner())), Value.TRUE, Access.FRAME);
    }
  }

  @Override
  public void visit(Stmt.Perform perform) {
    Expr call = perform.call();
    in.code.at(call.span());
    if (call instanceof Expr.Call routine) {
      in.invocations.call(routine);
    } else {
      in.primitives.apply((Expr.Apply) call);
    }
  }

  private void branch(Expr condition, String ifTrue, String ifFalse) {
    in.code.at(condition.span()).branch(in.conditions.of(condition), ifTrue, ifFalse);
  }

  @Override
  public void visit(Stmt.If choice) {
    FunctionBuilder code = in.code;
    String then = code.newLabel("then", choice.condition().span());
    String end = code.newLabel("if.end", choice.condition().span());
    boolean hasElse =
        !(choice.otherwise() instanceof Stmt.Sequence sequence && sequence.statements().isEmpty());
    String otherwise = hasElse ? code.newLabel("else", choice.condition().span()) : end;
    branch(choice.condition(), then, otherwise);
    arm(then, choice.then(), end);
    if (hasElse) {
      arm(otherwise, choice.otherwise(), end);
    }
    code.begin(end);
  }

  private void arm(String start, Stmt body, String next) {
    in.code.begin(start);
    statement(body);
    in.code.jump(next);
  }

  @Override
  public void visit(Stmt.Case choice) {
    FunctionBuilder code = in.code.at(choice.selector().span());
    Value selector = in.values.scalar(choice.selector());
    CaseTable table = new CaseTable(selector);
    List<String> arms = choice.arms().stream().map(arm -> code.newLabel("case")).toList();
    for (int i = 0; i < arms.size(); i++) {
      for (long label : choice.arms().get(i).labels()) {
        table.add(label, label, arms.get(i));
      }
    }
    String unmatched = code.newLabel("case.unmatched");
    String end = code.newLabel("case.end");
    table.emit(code, unmatched);
    code.begin(unmatched);
    if (choice.otherwise() == null) {
      code.at(choice.span()).trap(Fault.CASE, code.resize(selector, IrType.I64, true));
    } else {
      statement(choice.otherwise());
      code.jump(end);
    }
    for (int i = 0; i < arms.size(); i++) {
      arm(arms.get(i), choice.arms().get(i).body(), end);
    }
    code.begin(end);
  }

  @Override
  public void visit(Stmt.While loop) {
    String test = in.code.newLabel("while", loop.condition().span());
    String body = in.code.newLabel("while.body", loop.condition().span());
    String end = in.code.newLabel("while.end", loop.condition().span());
    in.code.begin(test);
    branch(loop.condition(), body, end);
    arm(body, loop.body(), test);
    in.code.begin(end);
  }

  @Override
  public void visit(Stmt.Repeat loop) {
    String body = in.code.newLabel("repeat", loop.condition().span());
    String end = in.code.newLabel("repeat.end", loop.condition().span());
    in.code.begin(body);
    statement(loop.body());
    branch(loop.condition(), end, body);
    in.code.begin(end);
  }

  @Override
  public void visit(Stmt.Loop loop) {
    String body = in.code.newLabel("loop");
    loopEnds.push(in.code.newLabel("loop.end"));
    arm(body, loop.body(), body);
    in.code.begin(loopEnds.pop());
  }

  @Override
  public void visit(Stmt.For loop) {
    FunctionBuilder code = in.code.at(loop.span());
    Ordinal first = in.ordinals.of(loop.first());
    Ordinal last = in.ordinals.of(loop.last());
    CountedLoop rounds =
        new CountedLoop(code, IrType.I32, true, loop.upward() ? 1 : -1, loop.span());
    rounds.skipUnlessReached(first.value(), last.value());
    Range type = ((OrdinalType) loop.control().type()).range();
    Ordinal from = in.ordinals.narrow(first, type, loop.first().span());
    Ordinal to = in.ordinals.narrow(last, type, loop.last().span());
    Ordinal lowest = loop.upward() ? from : to;
    Ordinal highest = loop.upward() ? to : from;
    Range declared = new Range(lowest.declared().low(), highest.declared().high());

    rounds.count(
        loop.control().name().text(),
        first.value(),
        last.value(),
        value -> {
          in.memory.store(in.places.of(loop.control()), value);
          if (loop.steady()) {
            in.ordinals.whileControlling(
                loop.control(), new Ordinal(value, declared), () -> statement(loop.body()));
          } else {
            statement(loop.body());
          }
          code.at(loop.span());
        });
  }

  /** Runs code for each position from 0 below a count that is positive. */
  void times(Value count, Consumer<Value> body) {
    new CountedLoop(in.code, IrType.I32, true, 1, in.code.span())
        .count(
            "position", Value.i32(0), in.code.binary(Operator.SUBTRACT, count, Value.i32(1)), body);
  }

  private String block(Label label) {
    return labels.computeIfAbsent(label, key -> in.code.newLabel("label." + key.number()));
  }

  private Value mark(Label label) {
    return label.owner().level() == 0 ? in.unit.symbols.mark(label) : in.cell(label);
  }

  private void jump(Label label, FunctionBuilder code) {
    if (label.owner() == in.routine) {
      code.jump(block(label));
    } else {
      code.store(OuterGotos.PENDING, mark(label), OuterGotos.ACCESS);
      abandon();
    }
  }

  private Value pending() {
    return in.code.load("pending", IrType.PTR, OuterGotos.PENDING, OuterGotos.ACCESS);
  }

  void followPendingGoto() {
    if (landing == null) {
      landing = in.code.newLabel("goto.landing");
    }
    String next = in.code.newLabel("returned");
    in.code.branch(in.code.compare(Relation.EQUAL, pending(), Value.NULL), next, landing);
    in.code.begin(next);
  }

  /** Adds the landing, after the block's last statement and its return. */
  void finish() {
    if (landing == null) {
      return;
    }
    FunctionBuilder code = in.code;
    code.begin(landing);
    for (Label label : in.unit.gotos.targetsIn(in.routine)) {
      String arrived = code.newLabel("goto.arrived");
      String other = code.newLabel("goto.other");
      code.branch(code.compare(Relation.EQUAL, pending(), mark(label)), arrived, other);
      code.begin(arrived);
      code.store(OuterGotos.PENDING, Value.NULL, OuterGotos.ACCESS);
      code.jump(block(label));
      code.begin(other);
    }
    abandon();
  }

  private void abandon() {
    in.releaseFiles();
    if (in.routine.level() == 0) {
      in.code.trap(Faults.GOTO);
    } else if (in.routine.isFunction()) {
      in.code.returnValue(new Value.Zero(Symbols.register(in.routine.result())));
    } else {
      in.code.returnVoid();
    }
  }
}

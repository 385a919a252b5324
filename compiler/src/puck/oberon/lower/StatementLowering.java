package puck.oberon.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import puck.ir.CaseTable;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Value;
import puck.oberon.tree.Statement;

/** Turns statements into blocks. */
final class StatementLowering implements Statement.Visitor {
  private final Body body;
  private final FunctionBuilder code;

  /** Where EXIT goes, innermost loop first. */
  private final Deque<String> exits = new ArrayDeque<>();

  StatementLowering(Body body) {
    this.body = body;
    this.code = body.code;
  }

  void lower(List<Statement> statements) {
    for (Statement statement : statements) {
      code.at(statement.span());
      statement.accept(this);
    }
  }

  @Override
  public void visit(Statement.Assignment statement) {
    new AssignmentCode(body)
        .assign(body.places.of(statement.target()), statement.value(), statement.span());
  }

  @Override
  public void visit(Statement.Evaluation statement) {
    body.values.of(statement.call());
  }

  @Override
  public void visit(Statement.If statement) {
    String end = code.newLabel("if.end", statement.span());
    for (int i = 0; i < statement.arms().size(); i++) {
      boolean isLast = i == statement.arms().size() - 1 && statement.otherwise().isEmpty();
      arm(
          statement.arms().get(i),
          "then",
          end,
          isLast ? end : code.newLabel("else", statement.arms().get(i).condition().span()));
    }
    if (!statement.otherwise().isEmpty() || statement.arms().isEmpty()) {
      lower(statement.otherwise());
      code.begin(end);
    }
  }

  @Override
  public void visit(Statement.While statement) {
    String test = code.newLabel("while", statement.span());
    code.begin(test);
    for (int i = 0; i < statement.arms().size(); i++) {
      arm(
          statement.arms().get(i),
          "do",
          test,
          code.newLabel(
              i == statement.arms().size() - 1 ? "while.end" : "elsif", statement.span()));
    }
  }

  /** Goes to {@code after} once the arm has run, and leaves off in the block {@code otherwise}. */
  private void arm(Statement.Guarded arm, String hint, String after, String otherwise) {
    String chosen = code.newLabel(hint, arm.condition().span());
    code.at(arm.condition().span());
    body.values.branch(arm.condition(), chosen, otherwise);
    code.begin(chosen);
    lower(arm.body());
    code.jump(after);
    code.begin(otherwise);
  }

  @Override
  public void visit(Statement.Unmatched statement) {
    Value tag = statement.subject() == null ? Value.NULL : body.tags.of(statement.subject());
    code.at(statement.span()).trap(Fault.WITH, tag);
  }

  @Override
  public void visit(Statement.Case statement) {
    Value selector = body.values.integer(statement.selector());
    CaseTable table = new CaseTable(selector);
    List<String> labels =
        statement.arms().stream()
            .map(
                arm ->
                    code.newLabel(
                        "case", arm.body().isEmpty() ? statement.span() : arm.body().get(0).span()))
            .toList();
    for (int i = 0; i < labels.size(); i++) {
      for (Statement.Label label : statement.arms().get(i).labels()) {
        table.add(label.low(), label.high(), labels.get(i));
      }
    }
    String otherwise = code.newLabel("case.else", statement.span());
    String end = code.newLabel("case.end", statement.span());
    table.emit(code.at(statement.span()), otherwise);
    for (int i = 0; i < labels.size(); i++) {
      code.begin(labels.get(i));
      lower(statement.arms().get(i).body());
      code.jump(end);
    }
    code.begin(otherwise);
    if (statement.otherwise() == null) {
      code.at(statement.span()).trap(Fault.CASE, code.resize(selector, IrType.I64, true));
    } else {
      lower(statement.otherwise());
    }
    code.begin(end);
  }

  @Override
  public void visit(Statement.Repeat statement) {
    String start = code.newLabel("repeat", statement.span());
    String end = code.newLabel("repeat.end", statement.span());
    code.begin(start);
    lower(statement.body());
    body.values.branch(statement.condition(), end, start);
    code.begin(end);
  }

  @Override
  public void visit(Statement.For statement) {
    ForLoop.emit(body, statement);
  }

  @Override
  public void visit(Statement.Loop statement) {
    String start = code.newLabel("loop", statement.span());
    exits.push(code.newLabel("loop.end", statement.span()));
    code.begin(start);
    lower(statement.body());
    code.jump(start);
    code.begin(exits.pop());
  }

  @Override
  public void visit(Statement.Exit statement) {
    code.jump(exits.element());
  }

  @Override
  public void visit(Statement.Return statement) {
    if (statement.value() == null) {
      code.returnVoid();
    } else {
      body.returnValue(statement.value());
    }
  }
}

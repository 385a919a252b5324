package puck.pascal.check;

import static puck.diagnostic.PascalMessage.LABEL_REPEATED;
import static puck.diagnostic.PascalMessage.RESULT_OUTSIDE;
import static puck.diagnostic.PascalMessage.UNDECLARED;
import static puck.diagnostic.PascalMessage.WRITE_OTHERWISE;
import static puck.diagnostic.PascalMessage.WRONG_KIND;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.parsing.ForeignText;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Statement;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Statements (6.8, and extension 2.8). */
final class Statements implements Statement.Visitor<Stmt> {
  private final Context context;

  Statements(Context context) {
    this.context = context;
  }

  Stmt sequence(List<Statement> statements) {
    context.block.labels.enter(statements);
    List<Stmt> checked = statements.stream().map(statement -> statement.accept(this)).toList();
    context.block.labels.leave();
    return checked.size() == 1 ? checked.get(0) : new Stmt.Sequence(checked);
  }

  private Stmt check(Statement statement) {
    return sequence(List.of(statement));
  }

  @Override
  public Stmt visit(Statement.Labelled labelled) {
    return context.block.labels.place(labelled.label(), labelled.statement().accept(this));
  }

  @Override
  public Stmt visit(Statement.Invocation call) {
    return context.calls.statement(call.callee());
  }

  @Override
  public Stmt visit(Statement.Goto jump) {
    Stmt checked = context.block.labels.jump(jump, context.isProgram);
    if (checked instanceof Stmt.Goto known && known.label().owner().level() == 0) {
      context.constantErrors.mayLeave();
    }
    return checked;
  }

  @Override
  public Stmt visit(Statement.Compound compound) {
    return sequence(compound.statements());
  }

  @Override
  public Stmt visit(Statement.If choice) {
    Expr condition = condition(choice.condition());
    warnOfBracesAfter(choice.condition().span());
    return new Stmt.If(
        condition,
        onlyIf(condition, true, choice.then()),
        onlyIf(condition, false, choice.otherwise()));
  }

  @Override
  public Stmt visit(Statement.While loop) {
    warnOfBracesAfter(loop.condition().span());
    Expr condition = condition(loop.condition());
    return new Stmt.While(condition, onlyIf(condition, true, loop.body()));
  }

  @Override
  public Stmt visit(Statement.Repeat loop) {
    return new Stmt.Repeat(sequence(loop.body()), condition(loop.condition()));
  }

  private void warnOfBracesAfter(Span heading) {
    for (Span block : ForeignText.bracedBodies(heading)) {
      context.warnings.add(
          Warning.BRACED_BLOCK
              .at(new Span(block.file(), block.start(), block.start() + 1))
              .fix(block, ForeignText.asCompound(block)));
    }
  }

  private Stmt onlyIf(Expr condition, boolean wanted, Statement statement) {
    return context.constantErrors.onlyIf(condition, wanted, () -> check(statement));
  }

  private Stmt perhaps(Statement statement) {
    return context.constantErrors.perhaps(() -> check(statement));
  }

  private Expr condition(Expression condition) {
    return context.conversions.check(OrdinalType.BOOLEAN, condition, "the condition");
  }

  @Override
  public Stmt visit(Statement.Assignment assignment) {
    Expr target = target(assignment.target());
    Expr value = context.expressions.check(assignment.value());
    return assign(
        target, value, "the value for " + assignment.target().span().text(), assignment.span());
  }

  /** A string takes only as many characters as the value has. */
  Stmt assign(Expr target, Expr value, String role, Span span) {
    Expr converted = context.conversions.convert(target.type(), value, role);
    if (!Compatibility.isVaryingString(target.type())) {
      return new Stmt.Assign(target, converted, span);
    }
    // The target is found before the value, although it is the second argument.
    boolean interferes = target.containsCall() || value.containsCall();
    Stmt copy =
        new Stmt.Perform(
            new Expr.Apply(
                Type.NONE,
                Primitive.ASSIGN,
                List.of(value, interferes ? new Expr.Opened(target, target.span()) : target),
                span));
    return interferes ? new Stmt.With(target, copy) : copy;
  }

  private Expr target(Expression target) {
    if (target instanceof Expression.Identifier identifier
        && context.lookUp(identifier.name(), Misspellings.Use.VALUE).orElse(null)
            instanceof Routine function
        && function.isFunction()) {
      OpenBlock block = context.block.of(function).orElse(null);
      if (block == null) {
        return context.error(target.span(), RESULT_OUTSIDE, identifier.name());
      }
      block.resultAssigned = true;
      return context.designators.entire(block.result, target.span());
    }
    return context.variables.changed(target, "the target of an assignment");
  }

  @Override
  public Stmt visit(Statement.Case statement) {
    Expr selector = context.expressions.ordinal(statement.selector(), "the selector");
    Type type = selector.type() instanceof OrdinalType ordinal ? ordinal.host() : Type.INVALID;
    Set<Long> seen = new HashSet<>();
    List<Stmt.Arm> arms = new ArrayList<>();
    Stmt otherwise = statement.otherwise() == null ? null : perhaps(statement.otherwise());
    for (Statement.Arm arm : statement.arms()) {
      List<Expression> constants = arm.labels().stream().filter(label -> !isOthers(label)).toList();
      Set<Long> labels = context.expressions.caseConstants(constants, type, seen);
      if (constants.size() == arm.labels().size()) {
        arms.add(new Stmt.Arm(labels, perhaps(arm.body())));
      } else {
        takeOthers(
            arm.labels().stream().filter(this::isOthers).findFirst().orElseThrow().span(),
            otherwise != null);
        otherwise = perhaps(arm.body());
      }
    }
    return new Stmt.Case(selector, List.copyOf(arms), otherwise, statement.span());
  }

  private boolean isOthers(Expression label) {
    return label instanceof Expression.Identifier word
        && Set.of("others", "otherwise").contains(word.name().key())
        && !context.scope.sees(word.name());
  }

  private void takeOthers(Span label, boolean repeated) {
    if (repeated) {
      context.error(label, LABEL_REPEATED, label.text());
    } else if (!context.allows(Liberty.OTHERS_LABEL)) {
      context.error(Diagnostic.of(label, UNDECLARED, label.text()).hint(WRITE_OTHERWISE));
    }
  }

  /** The limits need to fit the control variable only if the body runs (6.8.3.9). */
  @Override
  public Stmt visit(Statement.For loop) {
    warnOfBracesAfter(loop.last().span());
    Variable control = context.variables.control(loop.control()).orElse(null);
    Type type = control == null ? Type.INVALID : ((OrdinalType) control.type()).host();
    Expr first = context.conversions.check(type, loop.first(), "the initial value");
    Expr last = context.conversions.check(type, loop.last(), "the final value");
    if (control == null) {
      return perhaps(loop.body());
    }
    return new Stmt.For(
        control,
        context.variables.isSteady(control),
        first,
        loop.upward(),
        last,
        context.variables.controlling(control, () -> perhaps(loop.body())),
        loop.span());
  }

  @Override
  public Stmt visit(Statement.With with) {
    Expr record = context.designators.asRecord(context.expressions.check(with.record()));
    if (!(record.type() instanceof RecordType type)) {

      context.error(
          record.span(), WRONG_KIND, "the variable of a with statement", "a record", record.type());
      return context.amidUnknownNames(() -> check(with.body()));
    }
    Scope fields = new Scope(context.scope);
    Expr opened = new Expr.Opened(record, record.span());
    type.fields()
        .all()
        .forEach(
            field ->
                fields.add(
                    new Symbol.Value(field.name(), new Expr.Select(opened, field, record.span()))));
    context.index.with(with.record().span().after().to(with.span()), fields.symbols());
    return new Stmt.With(record, context.within(fields, () -> check(with.body())));
  }

  @Override
  public Stmt visit(Statement.Loop loop) {
    context.block.openLoops++;
    Stmt body = context.constantErrors.perhaps(() -> sequence(loop.body()));
    context.block.openLoops--;
    return new Stmt.Loop(body);
  }
}

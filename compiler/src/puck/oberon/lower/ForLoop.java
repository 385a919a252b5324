package puck.oberon.lower;

import puck.ir.FunctionBuilder;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Statement;
import puck.oberon.types.BasicType;

/**
 * One FOR statement (section 9.8). The test for another round looks at the variable before its
 * step, so a loop up to the end of the variable's type ends, and LLVM can count its rounds.
 */
final class ForLoop {
  private final Body body;
  private final FunctionBuilder code;
  private final Statement.For statement;
  private final BasicType type;
  private final boolean ascends;

  ForLoop(Body body, Statement.For statement) {
    this.body = body;
    this.code = body.code;
    this.statement = statement;
    this.type = (BasicType) statement.variable().type();
    this.ascends = statement.step() > 0;
  }

  void emit() {
    Place variable = body.places.of(statement.variable());
    boolean limitIsFixed =
        body.has(Feature.FIXED_FOR_LIMIT) || statement.limit() instanceof Expression.Literal;
    Value fixedLimit = limitIsFixed ? body.values.of(statement.limit()) : null;
    Value start = body.values.of(statement.start());
    body.store(variable, start);
    String round = code.newLabel("for", statement.span());
    String end = code.newLabel("for.end", statement.span());
    code.branch(
        reaches(start, fixedLimit == null ? body.values.of(statement.limit()) : fixedLimit),
        round,
        end);
    code.begin(round);
    body.statements.lower(statement.body());
    code.at(statement.span());
    Value last = body.load(statement.variable().span().text(), variable);
    Value next = code.binary(Operator.ADD, last, constant(statement.step()));
    body.store(variable, next);
    if (fixedLimit == null) {
      String test = code.newLabel("for.test", statement.span());
      code.branch(hasRoom(last, constant(ascends ? type.max() : type.min())), test, end);
      code.begin(test);
      code.branch(reaches(next, body.values.of(statement.limit())), round, end);
    } else {
      code.branch(hasRoom(last, fixedLimit), round, end);
    }
    code.begin(end);
  }

  private Value reaches(Value value, Value limit) {
    return compare(ascends ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL, value, limit);
  }

  /** Whether a whole step fits between a value and the limit. */
  private Value hasRoom(Value value, Value limit) {
    Relation before = ascends ? Relation.LESS : Relation.GREATER;
    long slack = statement.step() - Long.signum(statement.step());
    if (slack == 0) {
      return compare(before, value, limit);
    }
    long origin = ascends ? type.min() : type.max();
    Value wouldWrap = compare(before, limit, constant(origin + slack));
    return compare(
        before,
        value,
        code.select(
            wouldWrap, constant(origin), code.binary(Operator.SUBTRACT, limit, constant(slack))));
  }

  private Value compare(Relation relation, Value a, Value b) {
    return code.compare(type.isSigned() ? relation : relation.unsigned(), a, b);
  }

  private Value constant(long value) {
    return Value.integer(body.irType(type), value);
  }
}

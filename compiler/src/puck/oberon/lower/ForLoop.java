package puck.oberon.lower;

import java.util.function.Supplier;
import puck.ir.CountedLoop;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Statement;
import puck.oberon.types.BasicType;

/** The FOR statement (section 9.8), whose body may change the variable. */
final class ForLoop {
  private ForLoop() {}

  static void emit(Body body, Statement.For statement) {
    BasicType type = (BasicType) statement.variable().type();
    Place variable = body.places.of(statement.variable());
    Supplier<Value> limit = () -> body.values.of(statement.limit());
    boolean limitIsFixed =
        body.has(Feature.FIXED_FOR_LIMIT) || statement.limit() instanceof Expression.Literal;
    Value fixedLimit = limitIsFixed ? limit.get() : null;
    Value start = body.values.of(statement.start());
    body.store(variable, start);
    CountedLoop loop =
        new CountedLoop(
            body.code, body.irType(type), type.isSigned(), statement.step(), statement.span());
    loop.enter(start, fixedLimit == null ? limit.get() : fixedLimit);
    body.statements.lower(statement.body());
    body.code.at(statement.span());
    Value current = body.load(statement.variable().span().text(), variable);
    if (fixedLimit == null) {
      loop.repeatToMovingLimit(current, next -> body.store(variable, next), limit);
    } else {
      loop.repeat(current, next -> body.store(variable, next), fixedLimit);
    }
  }
}

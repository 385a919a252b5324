package puck.ir;

import java.util.function.Consumer;
import java.util.function.Supplier;
import puck.source.Span;

/**
 * A loop that steps an integer towards a limit. The test for another round looks at the counter
 * before its step, so a loop up to the end of the counter's type ends, and LLVM can count its
 * rounds.
 */
public final class CountedLoop {
  private final FunctionBuilder code;
  private final IrType type;
  private final boolean signed;
  private final long step;
  private final Span place;
  private final String round;
  private final String end;

  public CountedLoop(FunctionBuilder code, IrType type, boolean signed, long step, Span place) {
    this.code = code;
    this.type = type;
    this.signed = signed;
    this.step = step;
    this.place = place;
    this.round = code.newLabel("for", place);
    this.end = code.newLabel("for.end", place);
  }

  /** Starts the rounds, if there are any. The body follows, and then one of the repeat methods. */
  public void enter(Value first, Value limit) {
    code.branch(reaches(first, limit), round, end);
    code.begin(round);
  }

  /** Steps the counter from its current value, and ends the loop. */
  public void repeat(Value current, Consumer<Value> store, Value limit) {
    store.accept(code.binary(Operator.ADD, current, constant(step)));
    code.branch(hasRoom(current, limit), round, end);
    code.begin(end);
  }

  /** As {@link #repeat}, with a limit that is computed anew after each step. */
  public void repeatToMovingLimit(Value current, Consumer<Value> store, Supplier<Value> limit) {
    Value next = code.binary(Operator.ADD, current, constant(step));
    store.accept(next);
    String test = code.newLabel("for.test", place);
    code.branch(hasRoom(current, constant(step > 0 ? highest() : lowest())), test, end);
    code.begin(test);
    code.branch(reaches(next, limit.get()), round, end);
    code.begin(end);
  }

  /** What follows, up to the end of {@link #count}, runs only if there is a round to make. */
  public void skipUnlessReached(Value first, Value limit) {
    String start = code.newLabel("for.start", place);
    code.branch(reaches(first, limit), start, end);
    code.begin(start);
  }

  /** Makes at least one round, with a counter that the body cannot change. */
  public void count(String name, Value first, Value limit, Consumer<Value> body) {
    Value counter = code.slot(name + ".counter", type);
    code.store(counter, first, Access.FRAME);
    code.begin(round);
    Value value = code.load(name, type, counter, Access.FRAME);
    body.accept(value);
    repeat(value, next -> code.store(counter, next, Access.FRAME), limit);
  }

  private Value reaches(Value value, Value limit) {
    return compare(step > 0 ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL, value, limit);
  }

  /** Whether a whole step fits between a value and the limit. */
  private Value hasRoom(Value value, Value limit) {
    Relation before = step > 0 ? Relation.LESS : Relation.GREATER;
    long slack = step - Long.signum(step);
    if (slack == 0) {
      return compare(before, value, limit);
    }
    long origin = step > 0 ? lowest() : highest();
    Value wouldWrap = compare(before, limit, constant(origin + slack));
    return compare(
        before,
        value,
        code.select(
            wouldWrap, constant(origin), code.binary(Operator.SUBTRACT, limit, constant(slack))));
  }

  private long lowest() {
    return signed ? ~highest() : 0;
  }

  private long highest() {
    return -1L >>> (Long.SIZE - ((IrType.Int) type).bits() + (signed ? 1 : 0));
  }

  private Value compare(Relation relation, Value a, Value b) {
    return code.compare(signed ? relation : relation.unsigned(), a, b);
  }

  private Value constant(long value) {
    return Value.integer(type, value);
  }
}

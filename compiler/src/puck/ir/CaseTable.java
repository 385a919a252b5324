package puck.ir;

import java.util.ArrayList;
import java.util.List;

/** Branches on the value of an integer, for a CASE statement. */
public final class CaseTable {
  /** Wider ranges are tested by comparison, so that 0..MAX(INTEGER) costs no more than 0..1000. */
  private static final int WIDEST_LISTED_RANGE = 256;

  private record Range(long low, long high, String target) {}

  private final List<Value> constants = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();
  private final List<Range> wideRanges = new ArrayList<>();
  private final Value selector;

  public CaseTable(Value selector) {
    this.selector = selector;
  }

  /** The range must fit the selector's type, must not be empty, and must not overlap another. */
  public void add(long low, long high, String target) {
    if (Long.compareUnsigned(high - low, WIDEST_LISTED_RANGE) >= 0) {
      wideRanges.add(new Range(low, high, target));
      return;
    }
    for (long offset = 0; offset <= high - low; offset++) {
      constants.add(Value.integer(selector.type(), low + offset));
      targets.add(target);
    }
  }

  /** Ends the current block. */
  public void emit(FunctionBuilder code, String otherwise) {
    for (Range range : wideRanges) {
      String next = code.newLabel("case.next");
      Value offset =
          code.binary(Operator.SUBTRACT, selector, Value.integer(selector.type(), range.low()));
      Value width = Value.integer(selector.type(), range.high() - range.low());
      code.branch(code.compare(Relation.BELOW_OR_EQUAL, offset, width), range.target(), next);
      code.begin(next);
    }
    code.switchOn(selector, constants, targets, otherwise);
  }
}

package puck.ir;

import java.util.List;

/**
 * What an operation does besides yielding its result.
 *
 * @param first what it does with each of its first operands
 * @param rest the same for all the others
 */
public record Effect(Kind kind, List<Use> first, Use rest) {
  /** From the least that can happen to the most. */
  public enum Kind {
    /** The result depends on the operands alone, and can be computed anywhere. */
    PURE,
    /** The same, but only where the code before has made sure that the operands suit it. */
    PARTIAL,
    /** It belongs where it stands, and touches no memory but that of its operands. It may trap. */
    ORDERED,
    /** It may also run the procedures that the runtime holds, such as a board's console. */
    REPORTS,
    /** It may also collect, and so run finalizers. */
    COLLECTS,
    /** It may read and write any memory that it can find, and call any function. */
    UNKNOWN;

    public boolean isAtMost(Kind other) {
      return compareTo(other) <= 0;
    }
  }

  /** What becomes of an operand that is an address. */
  public enum Use {
    /** Only the address itself matters. */
    SEEN,
    /** The result may be the address, or another in the same object. */
    PASSED,
    READ,
    /** The memory may be read too. */
    WRITTEN,
    /** The address may be stored, and used for anything at any time. */
    KEPT
  }

  static final Effect PURE = all(Kind.PURE, Use.SEEN);
  static final Effect PARTIAL = all(Kind.PARTIAL, Use.SEEN);
  static final Effect ORDERED = all(Kind.ORDERED, Use.SEEN);
  static final Effect UNKNOWN = all(Kind.UNKNOWN, Use.KEPT);

  static Effect all(Kind kind, Use use) {
    return new Effect(kind, List.of(), use);
  }

  static Effect of(Kind kind, Use... first) {
    return new Effect(kind, List.of(first), Use.SEEN);
  }

  public Use use(int operand) {
    return operand < first.size() ? first.get(operand) : rest;
  }
}

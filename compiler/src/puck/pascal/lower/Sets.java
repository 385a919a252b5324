package puck.pascal.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.SetWindow;
import puck.source.Span;

/** Set expressions. Each is computed in one integer that is wide enough for all its operands. */
final class Sets {

  /** What becomes of a constructor's element that may lie outside the range being computed. */
  private interface Strays {
    Strays IGNORED = element -> {};

    void watch(Value element);
  }

  private final Activation in;

  Sets(Activation in) {
    this.in = in;
  }

  static BigInteger mask(Expr.KnownSet set, SetWindow window) {
    return set.ranges().stream().map(window::mask).reduce(BigInteger.ZERO, BigInteger::or);
  }

  /** In the window of its type, which is a declared one. */
  Value of(Expr set) {
    Range range = range(set);
    return set instanceof Expr.Convert conversion
        ? fitted(conversion.operand(), range, set.span())
        : bits(set, range, Strays.IGNORED);
  }

  private static Range range(Expr set) {
    return ((SetType) set.type()).range();
  }

  /** Whether it may have elements outside the range of its type. */
  private static boolean isOpen(Expr set) {
    if (set instanceof Expr.Binary binary) {
      return switch (binary.sign()) {
        case PLUS -> isOpen(binary.left()) || isOpen(binary.right());
        case TIMES -> isOpen(binary.left()) && isOpen(binary.right());
        default -> isOpen(binary.left());
      };
    }
    return set instanceof Expr.SetOf constructor
        && Compatibility.isInteger(Objects.requireNonNull(constructor.type().base()));
  }

  /** Whether a constructor's element outside the range of its type must be an element of it. */
  private static boolean keepsStrays(Expr set) {
    if (!(set instanceof Expr.Binary binary) || !isOpen(set)) {
      return true;
    }
    return keepsStrays(binary.left())
        && (binary.sign() == Sign.PLUS ? keepsStrays(binary.right()) : !isOpen(binary.right()));
  }

  private Value fitted(Expr set, Range target, Span span) {
    Range working = target.hull(range(set));
    if (!keepsStrays(set) || working.count() > SetType.WIDEST) {
      return fittedWide(set, target, span);
    }
    SetWindow window = SetWindow.of(working);
    Value value = bits(set, working, trapping(working));
    if (!target.contains(working)) {
      Value outside =
          in.code
              .at(span)
              .binary(Operator.AND, value, in.code.not(constant(window.mask(target), window)));
      in.code.check(isEmpty(outside), Faults.SET_RANGE);
    }
    return moved(value, window, SetWindow.of(target));
  }

  private Value fittedWide(Expr written, Range target, Span span) {
    FunctionBuilder code = in.code;
    WideSets wide = new WideSets(in);
    Expr set = wide.frozen(written);
    wide.addEdges(target);
    Membership membership = new Membership(in);
    UnaryOperator<Value> strays =
        element ->
            code.binary(
                Operator.AND,
                membership.contains(element, set),
                code.not(isWithin(element, target)));
    boolean narrow = target.contains(range(set));
    Value fits = code.not(narrow ? wide.anyAtEdges(strays) : wide.anyAtAll(strays));
    code.at(span).check(fits, Faults.SET_RANGE);
    SetWindow window = SetWindow.of(target);
    return narrow
        ? bits(set, target, Strays.IGNORED)
        : wide.union(
            target,
            window.type(),
            element ->
                code.select(
                    membership.contains(element, set),
                    shifted(1, element, window),
                    new Value.Zero(window.type())));
  }

  private Strays trapping(Range range) {
    return element ->
        Checks.inRange(in.code, element, range.low(), range.high(), Fault.SET_ELEMENT);
  }

  Value compare(Expr.Binary binary) {
    Expr a = binary.left();
    Expr b = binary.right();
    Range hull = range(a).hull(range(b));
    // A stray element decides the comparison, unless the other set may have it too.
    boolean straysDecide = !(isOpen(a) && isOpen(b)) && keepsStrays(a) && keepsStrays(b);
    Value holds =
        straysDecide && !hull.isEmpty() && hull.count() <= SetType.WIDEST
            ? compareBits(binary.sign(), a, b, hull, true)
            : compareWide(binary.sign(), a, b, hull);
    return binary.sign() == Sign.UNEQUAL ? in.code.not(holds) : holds;
  }

  /** Inclusion, or else equality, within a range. */
  private Value compareBits(Sign sign, Expr a, Expr b, Range range, boolean straysDecide) {
    FunctionBuilder code = in.code;
    List<Value> conditions = new ArrayList<>();
    Strays strays =
        straysDecide ? element -> conditions.add(isWithin(element, range)) : Strays.IGNORED;
    Value left = bits(a, range, sign == Sign.AT_LEAST ? Strays.IGNORED : strays);
    Value right = bits(b, range, sign == Sign.AT_MOST ? Strays.IGNORED : strays);
    conditions.add(isEmpty(against(sign, left, right)));
    return conditions.stream().reduce((x, y) -> code.binary(Operator.AND, x, y)).orElseThrow();
  }

  private Value compareWide(Sign sign, Expr left, Expr right, Range hull) {
    FunctionBuilder code = in.code;
    WideSets wide = new WideSets(in);
    Expr a = wide.frozen(left);
    Expr b = wide.frozen(right);
    wide.addEdges(hull);
    Membership membership = new Membership(in);
    UnaryOperator<Value> refutes =
        element -> against(sign, membership.contains(element, a), membership.contains(element, b));
    return hull.isEmpty() || hull.count() > SetType.WIDEST
        ? code.not(wide.anyAtAll(refutes))
        : code.binary(
            Operator.AND, compareBits(sign, a, b, hull, false), code.not(wide.anyAtEdges(refutes)));
  }

  /** The bits that speak against an inclusion, or else against equality. */
  private Value against(Sign sign, Value left, Value right) {
    FunctionBuilder code = in.code;
    return switch (sign) {
      case AT_MOST -> code.binary(Operator.AND, left, code.not(right));
      case AT_LEAST -> code.binary(Operator.AND, right, code.not(left));
      default -> code.binary(Operator.XOR, left, right);
    };
  }

  private Value isWithin(Value element, Range range) {
    return in.code.compare(
        Relation.BELOW,
        in.code.binary(Operator.SUBTRACT, element, Value.i32(range.low())),
        Value.i32(range.count()));
  }

  private Value isEmpty(Value bits) {
    return in.code.compare(Relation.EQUAL, bits, new Value.Zero(bits.type()));
  }

  /** A set in the window of a range that contains the range of its type. */
  private Value bits(Expr set, Range range, Strays strays) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(range);
    if (set instanceof Expr.KnownSet known) {
      return constant(mask(known, window), window);
    }
    if (set instanceof Expr.SetOf constructor) {
      return constructor.members().stream()
          .map(member -> member(member, range, strays))
          .reduce((a, b) -> code.binary(Operator.OR, a, b))
          .orElseThrow();
    }
    if (set instanceof Expr.Binary binary) {
      Value left = bits(binary.left(), range, isOpen(set) ? strays : Strays.IGNORED);
      Value right =
          bits(binary.right(), range, binary.sign() == Sign.PLUS ? strays : Strays.IGNORED);
      return code.binary(
          binary.sign() == Sign.PLUS ? Operator.OR : Operator.AND,
          left,
          binary.sign() == Sign.MINUS ? code.not(right) : right);
    }
    return moved(
        set instanceof Expr.Convert ? of(set) : in.memory.load(in.places.of(set)),
        SetWindow.of(range(set)),
        window);
  }

  private Value member(Expr.Member member, Range range, Strays strays) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(range);
    Value none = new Value.Zero(window.type());
    Ordinal low = in.ordinals.of(member.low());
    if (member.high() == null) {
      code.at(member.low().span());
      if (low.isConstantIn(range)) {
        return shifted(1, low.value(), window);
      }
      strays.watch(low.value());
      return code.onlyIf(
          "member", isWithin(low.value(), range), () -> shifted(1, low.value(), window), none);
    }
    Ordinal high = in.ordinals.of(member.high());
    Value empty = code.at(member.low().span()).compare(Relation.GREATER, low.value(), high.value());
    Stream.of(low, high)
        .filter(bound -> !bound.isConstantIn(range))
        .forEach(bound -> strays.watch(code.select(empty, Value.i32(range.low()), bound.value())));
    Value first = limited(low.value(), Relation.LESS, range.low());
    Value last = limited(high.value(), Relation.GREATER, range.high());
    return code.onlyIf(
        "members",
        code.compare(Relation.LESS_OR_EQUAL, first, last),
        () -> code.binary(Operator.SUBTRACT, shifted(2, last, window), shifted(1, first, window)),
        none);
  }

  private Value limited(Value value, Relation beyond, long limit) {
    return in.code.select(
        in.code.compare(beyond, value, Value.i32(limit)), Value.i32(limit), value);
  }

  private Value shifted(int bits, Value element, SetWindow window) {
    return in.code.binary(
        Operator.SHIFT_LEFT,
        Value.integer(window.type(), bits),
        in.code.resize(position(in.code, element, window), window.type(), false));
  }

  static Value position(FunctionBuilder code, Value element, SetWindow window) {
    return window.origin() == 0
        ? element
        : code.binary(Operator.SUBTRACT, element, Value.i32(window.origin()));
  }

  private Value constant(BigInteger mask, SetWindow window) {
    IrType type = window.type();
    if (mask.bitLength() < Long.SIZE || window.bits() == Long.SIZE) {
      return Value.integer(type, mask.longValue());
    }
    int lowest = mask.getLowestSetBit();
    BigInteger piece = mask.shiftRight(lowest).and(BigInteger.valueOf(Long.MAX_VALUE));
    Value placed =
        in.code.binary(
            Operator.SHIFT_LEFT,
            Value.integer(type, piece.longValue()),
            Value.integer(type, lowest));
    return in.code.binary(
        Operator.OR, placed, constant(mask.andNot(piece.shiftLeft(lowest)), window));
  }

  /** The windows overlap, and the elements that only the first has are dropped. */
  private Value moved(Value bits, SetWindow from, SetWindow to) {
    FunctionBuilder code = in.code;
    long distance = from.origin() - to.origin();
    if (distance < 0) {
      return code.resize(
          code.binary(Operator.SHIFT_RIGHT_UNSIGNED, bits, Value.integer(from.type(), -distance)),
          to.type(),
          false);
    }
    Value resized = code.resize(bits, to.type(), false);
    return distance == 0
        ? resized
        : code.binary(Operator.SHIFT_LEFT, resized, Value.integer(to.type(), distance));
  }
}

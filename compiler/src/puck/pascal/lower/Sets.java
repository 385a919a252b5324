package puck.pascal.lower;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.ir.Access;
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
  /** A constant set of more ranges is tested by a look at its bits. */
  private static final int MOST_COMPARED_RANGES = 3;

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
        : bits(set, range, false);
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

  /** Whether every element of each constructor in it is an element of the result. */
  private static boolean isUnion(Expr set) {
    return !(set instanceof Expr.Binary binary)
        || !isOpen(set)
        || (binary.sign() == Sign.PLUS && isUnion(binary.left()) && isUnion(binary.right()));
  }

  private static Range withUsualElements(Range range) {
    Range wider = range.hull(Range.BYTE);
    return wider.count() <= SetType.WIDEST ? wider : range;
  }

  private Value fitted(Expr set, Range target, Span span) {
    Range hull = target.hull(range(set));
    Range working = isUnion(set) ? hull : withUsualElements(hull);
    SetWindow window = SetWindow.of(working);
    Value value = bits(set, working, true);
    if (!target.contains(working)) {
      Value outside =
          in.code
              .at(span)
              .binary(Operator.AND, value, in.code.not(constant(window.mask(target), window)));
      in.code.check(isEmpty(outside), Faults.SET_RANGE);
    }
    return moved(value, window, SetWindow.of(target));
  }

  Value compare(Expr.Binary binary) {
    FunctionBuilder code = in.code;
    Range hull = range(binary.left()).hull(range(binary.right()));
    Range working =
        isOpen(binary.left()) || isOpen(binary.right()) ? withUsualElements(hull) : hull;
    Value left =
        bits(binary.left(), working, binary.sign() != Sign.AT_LEAST || isOpen(binary.right()));
    Value right =
        bits(binary.right(), working, binary.sign() != Sign.AT_MOST || isOpen(binary.left()));
    return switch (binary.sign()) {
      case EQUAL -> code.compare(Relation.EQUAL, left, right);
      case UNEQUAL -> code.compare(Relation.UNEQUAL, left, right);
      case AT_MOST -> isEmpty(code.binary(Operator.AND, left, code.not(right)));
      default -> isEmpty(code.binary(Operator.AND, right, code.not(left)));
    };
  }

  private Value isEmpty(Value bits) {
    return in.code.compare(Relation.EQUAL, bits, new Value.Zero(bits.type()));
  }

  /**
   * A set in the window of a range that contains the range of its type.
   *
   * @param exact whether a constructor's element outside the range traps, or does not matter
   */
  private Value bits(Expr set, Range range, boolean exact) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(range);
    if (set instanceof Expr.KnownSet known) {
      return constant(mask(known, window), window);
    }
    if (set instanceof Expr.SetOf constructor) {
      return constructor.members().stream()
          .map(member -> member(member, range, exact))
          .reduce((a, b) -> code.binary(Operator.OR, a, b))
          .orElseThrow();
    }
    if (set instanceof Expr.Binary binary) {
      Value left =
          bits(
              binary.left(),
              range,
              exact && (binary.sign() != Sign.TIMES || isOpen(binary.right())));
      Value right = bits(binary.right(), range, exact && binary.sign() == Sign.PLUS);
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

  private Value member(Expr.Member member, Range range, boolean exact) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(range);
    Ordinal low = in.ordinals.of(member.low());
    Ordinal high = member.high() == null ? low : in.ordinals.of(member.high());
    code.at(member.low().span());
    if (member.high() == null && exact) {
      if (!range.contains(low.proven())) {
        Checks.inRange(code, low.value(), range.low(), range.high(), Fault.SET_ELEMENT);
      }
      return shifted(1, low.value(), window);
    }
    if (exact) {
      Value empty = code.compare(Relation.GREATER, low.value(), high.value());
      Stream.of(low, high)
          .filter(bound -> !range.contains(bound.proven()))
          .forEach(
              bound ->
                  Checks.inRange(
                      code,
                      code.select(empty, Value.i32(range.low()), bound.value()),
                      range.low(),
                      range.high(),
                      Fault.SET_ELEMENT));
    }
    Value first = limited(low.value(), Relation.LESS, range.low());
    Value last = limited(high.value(), Relation.GREATER, range.high());
    Value none = new Value.Zero(window.type());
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
        in.code.resize(position(element, window), window.type(), false));
  }

  private Value position(Value element, SetWindow window) {
    return window.origin() == 0
        ? element
        : in.code.binary(Operator.SUBTRACT, element, Value.i32(window.origin()));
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

  /** Builds no set, so the elements of constructors may be any integers. */
  Value contains(Value element, Expr set) {
    FunctionBuilder code = in.code;
    if (set instanceof Expr.Binary binary) {
      Value left = contains(element, binary.left());
      Value right = contains(element, binary.right());
      return code.binary(
          binary.sign() == Sign.PLUS ? Operator.OR : Operator.AND,
          left,
          binary.sign() == Sign.MINUS ? code.not(right) : right);
    }
    if (set instanceof Expr.SetOf constructor) {
      return any(constructor.members().stream().map(member -> isMember(element, member)));
    }
    if (set instanceof Expr.KnownSet known
        && (known.ranges().size() <= MOST_COMPARED_RANGES || range(set).count() > SetType.WIDEST)) {
      return any(
          known.ranges().stream()
              .map(range -> between(element, Value.i32(range.low()), Value.i32(range.high()))));
    }
    return hasBit(element, in.places.of(set));
  }

  private Value any(Stream<Value> conditions) {
    return conditions.reduce((a, b) -> in.code.binary(Operator.OR, a, b)).orElse(Value.FALSE);
  }

  private Value isMember(Value element, Expr.Member member) {
    Value low = in.values.scalar(member.low());
    return member.high() == null
        ? in.code.compare(Relation.EQUAL, element, low)
        : between(element, low, in.values.scalar(member.high()));
  }

  private Value between(Value element, Value low, Value high) {
    return in.code.binary(
        Operator.AND,
        in.code.compare(Relation.GREATER_OR_EQUAL, element, low),
        in.code.compare(Relation.LESS_OR_EQUAL, element, high));
  }

  private Value hasBit(Value element, Place set) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(((SetType) set.type()).range());
    Value position = position(element, window);
    Supplier<Value> bit =
        () -> {
          Value word =
              window.bits() <= Long.SIZE
                  ? in.memory.load(set)
                  : code.load(
                      set.name(),
                      IrType.I64,
                      code.element(
                          IrType.I64,
                          set.address(),
                          code.binary(Operator.SHIFT_RIGHT_UNSIGNED, position, Value.i32(6))),
                      Access.UNTYPED);
          Value count =
              code.resize(
                  code.binary(Operator.AND, position, Value.i32(Long.SIZE - 1)),
                  word.type(),
                  false);
          return code.resize(
              code.binary(Operator.SHIFT_RIGHT_UNSIGNED, word, count), IrType.BOOL, false);
        };
    return code.onlyIf(
        "in", code.compare(Relation.BELOW, position, Value.i32(window.bits())), bit, Value.FALSE);
  }
}

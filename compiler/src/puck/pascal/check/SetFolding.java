package puck.pascal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.source.Span;

/** Constant sets, as lists of ranges, so that their elements may lie far apart. */
final class SetFolding {
  private SetFolding() {}

  static Expr of(SetType type, List<Expr.Member> members, Span span) {
    return known(
        type,
        members.stream()
            .map(
                member ->
                    new Range(
                        value(member.low()),
                        value(member.high() == null ? member.low() : member.high()))),
        span);
  }

  static Expr binary(Expr.Binary binary, Expr.KnownSet right) {
    List<Range> b = right.ranges();
    Span span = binary.span();
    if (binary.left() instanceof Expr.Ordinal element) {
      return Expr.Ordinal.bool(b.stream().anyMatch(range -> range.contains(element.value())), span);
    }
    List<Range> a = ((Expr.KnownSet) binary.left()).ranges();
    return switch (binary.sign()) {
      case PLUS -> known((SetType) binary.type(), Stream.concat(a.stream(), b.stream()), span);
      case TIMES -> known((SetType) binary.type(), intersection(a, b), span);
      case MINUS -> known((SetType) binary.type(), intersection(a, complement(b)), span);
      case AT_MOST ->
          Expr.Ordinal.bool(intersection(a, complement(b)).allMatch(Range::isEmpty), span);
      case AT_LEAST ->
          Expr.Ordinal.bool(intersection(b, complement(a)).allMatch(Range::isEmpty), span);
      default -> Expr.Ordinal.bool(a.equals(b) == (binary.sign() == Sign.EQUAL), span);
    };
  }

  private static long value(Expr constant) {
    return ((Expr.Ordinal) constant).value();
  }

  private static Stream<Range> intersection(List<Range> a, List<Range> b) {
    return a.stream().flatMap(left -> b.stream().map(left::intersect));
  }

  private static List<Range> complement(List<Range> ranges) {
    List<Range> gaps = new ArrayList<>();
    long next = Range.INTEGER.low();
    for (Range range : ranges) {
      gaps.add(new Range(next, range.low() - 1));
      next = range.high() + 1;
    }
    gaps.add(new Range(next, Range.INTEGER.high()));
    return gaps;
  }

  private static Expr known(SetType type, Stream<Range> ranges, Span span) {
    Deque<Range> merged = new ArrayDeque<>();
    for (Range range :
        ranges
            .filter(each -> !each.isEmpty())
            .sorted(Comparator.comparingLong(Range::low))
            .toList()) {
      boolean touches = !merged.isEmpty() && range.low() <= merged.getLast().high() + 1;
      merged.add(touches ? merged.removeLast().hull(range) : range);
    }
    return new Expr.KnownSet(
        type.within(merged.stream().reduce(Range.EMPTY, Range::hull)), List.copyOf(merged), span);
  }
}

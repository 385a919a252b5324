package puck.oberon.check;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.source.Span;

/** The table of predeclared procedures (section 10.3) and of those in module SYSTEM. */
final class Predeclared {
  private static final Set<Dialect> ALL = Set.of(Dialect.values());
  private static final Set<Dialect> CP = Set.of(Dialect.COMPONENT_PASCAL);
  private static final Set<Dialect> O2 = Set.of(Dialect.OBERON_2);
  private static final Set<Dialect> O7 = Set.of(Dialect.OBERON_07);
  private static final Set<Dialect> CP_O2 = Set.of(Dialect.COMPONENT_PASCAL, Dialect.OBERON_2);

  /** No dialect's own. */
  private static final Set<Dialect> ASTROBE = Set.of();

  private record Entry(
      String name,
      Set<Dialect> dialects,
      int fewestArguments,
      int mostArguments,
      Function<Invocation, Expression> rule) {
    boolean isIn(Rules rules) {
      if (dialects.equals(ASTROBE)) {
        return rules.has(Feature.ASTROBE_FORMS);
      }
      return rules.has(Feature.BORROWED_PROCEDURES)
          ? !dialects.equals(CP)
          : dialects.contains(rules.dialect());
    }
  }

  /** Of two entries for one name the more general comes first, for a module that has both. */
  private static final List<Entry> TABLE =
      List.of(
          new Entry("ABS", ALL, 1, 1, NumericFunctions::abs),
          new Entry("ASH", CP_O2, 2, 2, NumericFunctions::ash),
          new Entry("ASR", O7, 2, 2, NumericFunctions::asr),
          new Entry("ASSERT", CP_O2, 1, 2, ProperProcedures::assertion),
          new Entry("ASSERT", O7, 1, 1, ProperProcedures::assertion),
          new Entry("BFI", ASTROBE, 3, 4, AstrobeProcedures::insert),
          new Entry("BFX", ASTROBE, 2, 3, AstrobeProcedures::extract),
          new Entry("BITS", CP, 1, 1, Conversions::bits),
          new Entry("BITS", ASTROBE, 1, 1, Conversions::bits),
          new Entry("CAP", CP_O2, 1, 1, Conversions::cap),
          new Entry("CHR", ALL, 1, 1, Conversions::chr),
          new Entry("CLEAR", ASTROBE, 1, 1, AstrobeProcedures::clear),
          new Entry("COPY", O2, 2, 2, ProperProcedures::copy),
          new Entry("DEC", ALL, 1, 2, call -> ProperProcedures.step(call, Primitive.DECREASE)),
          new Entry("ENTIER", CP_O2, 1, 1, Conversions::floor),
          new Entry("EXCL", ALL, 2, 2, call -> ProperProcedures.changeSet(call, Primitive.EXCLUDE)),
          new Entry("FLOOR", O7, 1, 1, Conversions::floor),
          new Entry("FLT", O7, 1, 1, Conversions::flt),
          new Entry("HALT", CP_O2, 1, 1, ProperProcedures::halt),
          new Entry("INC", ALL, 1, 2, call -> ProperProcedures.step(call, Primitive.INCREASE)),
          new Entry("INCL", ALL, 2, 2, call -> ProperProcedures.changeSet(call, Primitive.INCLUDE)),
          new Entry("LEN", CP_O2, 1, 2, Measures::len),
          new Entry("LEN", O7, 1, 1, Measures::len),
          new Entry("LONG", CP_O2, 1, 1, Conversions::lengthen),
          new Entry("LSL", O7, 2, 2, NumericFunctions::ash),
          new Entry("LSR", ASTROBE, 2, 2, AstrobeProcedures::lsr),
          new Entry("MAX", CP, 1, 2, call -> NumericFunctions.extreme(call, Primitive.MAX)),
          new Entry("MAX", O2, 1, 1, call -> NumericFunctions.extreme(call, Primitive.MAX)),
          new Entry("MIN", CP, 1, 2, call -> NumericFunctions.extreme(call, Primitive.MIN)),
          new Entry("MIN", O2, 1, 1, call -> NumericFunctions.extreme(call, Primitive.MIN)),
          new Entry("NEW", ALL, 1, Integer.MAX_VALUE, ProperProcedures::allocate),
          new Entry("ODD", ALL, 1, 1, NumericFunctions::odd),
          new Entry("ORD", CP, 1, 1, call -> Conversions.ord(call, BasicType.SET)),
          new Entry(
              "ORD", O7, 1, 1, call -> Conversions.ord(call, BasicType.SET, BasicType.BOOLEAN)),
          new Entry("ORD", O2, 1, 1, Conversions::ord),
          new Entry("PACK", O7, 2, 2, ProperProcedures::pack),
          new Entry("ROR", O7, 2, 2, NumericFunctions::ror),
          new Entry("SHORT", CP_O2, 1, 1, Conversions::shorten),
          new Entry("SIZE", CP_O2, 1, 1, Measures::size),
          new Entry("UNPK", O7, 2, 2, ProperProcedures::unpack),
          new Entry("SYSTEM.ADR", ALL, 1, 1, SystemProcedures::adr),
          new Entry("SYSTEM.BARRIER", ALL, 0, 0, call -> call.procedure(Primitive.BARRIER)),
          new Entry("SYSTEM.BIT", ALL, 2, 2, SystemProcedures::bit),
          new Entry("SYSTEM.CC", ALL, 1, 1, SystemProcedures::cc),
          new Entry("SYSTEM.COPY", ALL, 3, 3, SystemProcedures::copyWords),
          new Entry("SYSTEM.EMIT", ASTROBE, 1, 1, AstrobeProcedures::emit),
          new Entry("SYSTEM.EMITH", ASTROBE, 1, 1, AstrobeProcedures::emitHalf),
          new Entry("SYSTEM.GET", ALL, 2, 2, SystemProcedures::get),
          new Entry("SYSTEM.GETREG", ALL, 2, 2, SystemProcedures::getreg),
          new Entry("SYSTEM.LDREG", ASTROBE, 2, 2, AstrobeProcedures::ldreg),
          new Entry(
              "SYSTEM.LSH",
              ALL,
              2,
              2,
              call -> SystemProcedures.shift(call, Primitive.LOGICAL_SHIFT)),
          new Entry("SYSTEM.MOVE", ALL, 3, 3, SystemProcedures::move),
          new Entry("SYSTEM.NEW", ALL, 2, 2, SystemProcedures::newBlock),
          new Entry("SYSTEM.PUT", ALL, 2, 2, SystemProcedures::put),
          new Entry("SYSTEM.PUTREG", ALL, 2, 2, SystemProcedures::putreg),
          new Entry("SYSTEM.REG", ASTROBE, 1, 1, AstrobeProcedures::reg),
          new Entry(
              "SYSTEM.ROT", ALL, 2, 2, call -> SystemProcedures.shift(call, Primitive.ROTATE)),
          new Entry("SYSTEM.SIZE", ALL, 1, 1, Measures::size),
          new Entry("SYSTEM.THISARR", ALL, 2, 2, SystemProcedures::thisArray),
          new Entry("SYSTEM.THISARRAY", ALL, 2, 2, SystemProcedures::thisArray),
          new Entry("SYSTEM.THISREC", ALL, 2, 2, SystemProcedures::thisRecord),
          new Entry("SYSTEM.THISRECORD", ALL, 2, 2, SystemProcedures::thisRecord),
          new Entry("SYSTEM.TYP", ALL, 1, 1, SystemProcedures::typ),
          new Entry("SYSTEM.VAL", ALL, 2, 2, SystemProcedures::val));

  private Predeclared() {}

  /** The procedures of a dialect whose names are {@code prefix} and one more word. */
  static Stream<Symbol> symbols(String prefix, Rules rules) {
    return TABLE.stream()
        .filter(
            entry ->
                entry.isIn(rules)
                    && entry.name().startsWith(prefix)
                    && entry.name().indexOf('.', prefix.length()) < 0)
        .map(
            entry ->
                new Symbol.Predeclared(
                    Identity.predeclared(entry.name().substring(prefix.length())), entry.name()));
  }

  static Expression call(
      Denotation.PredeclaredName callee,
      List<ExpressionSyntax> written,
      Span span,
      Context context) {
    Entry entry =
        TABLE.stream()
            .filter(row -> row.name().equals(callee.key()) && row.isIn(context.rules))
            .findFirst()
            .orElseThrow();
    List<Denotation> arguments = written.stream().map(context.designators::denote).toList();
    if (arguments.size() < entry.fewestArguments() || arguments.size() > entry.mostArguments()) {
      String wanted =
          Calls.count(
              arguments.size() < entry.fewestArguments()
                  ? entry.fewestArguments()
                  : entry.mostArguments(),
              "argument");
      String bound =
          entry.fewestArguments() == entry.mostArguments()
              ? ""
              : arguments.size() < entry.fewestArguments() ? "at least " : "at most ";
      return context.invalid(
          span, OberonMessage.ARGUMENT_COUNT, entry.name(), bound + wanted, arguments.size());
    }
    try {
      return entry.rule().apply(new Invocation(context, entry.name(), arguments, span));
    } catch (Invocation.Refused reported) {
      return Expression.Literal.invalid(span);
    }
  }
}

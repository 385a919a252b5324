package puck.oberon.check;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import puck.diagnostic.OberonMessage;
import puck.index.Formals;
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
      String name, Set<Dialect> dialects, String formals, Function<Invocation, Expression> rule) {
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
          new Entry("ABS", ALL, "number", NumericFunctions::abs),
          new Entry("ASH", CP_O2, "integer; shift", NumericFunctions::ash),
          new Entry("ASR", O7, "integer; shift", NumericFunctions::asr),
          new Entry("ASSERT", CP_O2, "condition; [code]", ProperProcedures::assertion),
          new Entry("ASSERT", O7, "condition", ProperProcedures::assertion),
          new Entry("BFI", ASTROBE, "VAR word; high; [low]; value", AstrobeProcedures::insert),
          new Entry("BFX", ASTROBE, "word; high; [low]", AstrobeProcedures::extract),
          new Entry("BITS", CP, "integer", Conversions::bits),
          new Entry("BITS", ASTROBE, "integer", AstrobeProcedures::bits),
          new Entry("CAP", CP_O2, "character", Conversions::cap),
          new Entry("CHR", ALL, "code", Conversions::chr),
          new Entry("CLEAR", ASTROBE, "VAR variable", AstrobeProcedures::clear),
          new Entry("COPY", O2, "source; VAR target", ProperProcedures::copy),
          new Entry(
              "DEC",
              ALL,
              "VAR integer; [step]",
              call -> ProperProcedures.step(call, Primitive.DECREASE)),
          new Entry("ENTIER", CP_O2, "real", Conversions::floor),
          new Entry(
              "EXCL",
              ALL,
              "VAR set; element",
              call -> ProperProcedures.changeSet(call, Primitive.EXCLUDE)),
          new Entry("FLOOR", O7, "real", Conversions::floor),
          new Entry("FLT", O7, "integer", Conversions::flt),
          new Entry("HALT", CP_O2, "code", ProperProcedures::halt),
          new Entry(
              "INC",
              ALL,
              "VAR integer; [step]",
              call -> ProperProcedures.step(call, Primitive.INCREASE)),
          new Entry(
              "INCL",
              ALL,
              "VAR set; element",
              call -> ProperProcedures.changeSet(call, Primitive.INCLUDE)),
          new Entry("LEN", CP_O2, "array; [dimension]", Measures::len),
          new Entry("LEN", O7, "array", Measures::len),
          new Entry("LONG", CP_O2, "value", Conversions::lengthen),
          new Entry("LSL", O7, "integer; shift", NumericFunctions::ash),
          new Entry("LSR", ASTROBE, "integer; shift", AstrobeProcedures::lsr),
          new Entry(
              "MAX",
              CP,
              "type or value; [value]",
              call -> NumericFunctions.extreme(call, Primitive.MAX)),
          new Entry("MAX", O2, "type", call -> NumericFunctions.extreme(call, Primitive.MAX)),
          new Entry(
              "MIN",
              CP,
              "type or value; [value]",
              call -> NumericFunctions.extreme(call, Primitive.MIN)),
          new Entry("MIN", O2, "type", call -> NumericFunctions.extreme(call, Primitive.MIN)),
          new Entry("NEW", ALL, "VAR pointer; [length...]", ProperProcedures::allocate),
          new Entry("ODD", ALL, "integer", NumericFunctions::odd),
          new Entry("ORD", CP, "value", call -> Conversions.ord(call, BasicType.SET)),
          new Entry(
              "ORD", O7, "value", call -> Conversions.ord(call, BasicType.SET, BasicType.BOOLEAN)),
          new Entry("ORD", O2, "value", Conversions::ord),
          new Entry("PACK", O7, "VAR real; exponent", ProperProcedures::pack),
          new Entry("ROR", O7, "integer; shift", NumericFunctions::ror),
          new Entry("SHORT", CP_O2, "value", Conversions::shorten),
          new Entry("SIZE", CP_O2, "type", Measures::size),
          new Entry("UNPK", O7, "VAR real; VAR exponent", ProperProcedures::unpack),
          new Entry("SYSTEM.ADR", ALL, "variable", SystemProcedures::adr),
          new Entry("SYSTEM.BARRIER", ALL, "", call -> call.procedure(Primitive.BARRIER)),
          new Entry("SYSTEM.BIT", ALL, "address; bit", SystemProcedures::bit),
          new Entry("SYSTEM.CC", ALL, "condition", SystemProcedures::cc),
          new Entry("SYSTEM.COPY", ALL, "from; to; words", SystemProcedures::copyWords),
          new Entry("SYSTEM.EMIT", ASTROBE, "instruction", AstrobeProcedures::emit),
          new Entry("SYSTEM.EMITH", ASTROBE, "instruction", AstrobeProcedures::emitHalf),
          new Entry("SYSTEM.GET", ALL, "address; VAR variable", SystemProcedures::get),
          new Entry("SYSTEM.GETREG", ALL, "register; VAR variable", SystemProcedures::getreg),
          new Entry("SYSTEM.LDREG", ASTROBE, "register; value", AstrobeProcedures::ldreg),
          new Entry(
              "SYSTEM.LSH",
              ALL,
              "value; shift",
              call -> SystemProcedures.shift(call, Primitive.LOGICAL_SHIFT)),
          new Entry("SYSTEM.MOVE", ALL, "from; to; bytes", SystemProcedures::move),
          new Entry("SYSTEM.NEW", ALL, "VAR pointer; bytes", SystemProcedures::newBlock),
          new Entry("SYSTEM.PUT", ALL, "address; value", SystemProcedures::put),
          new Entry("SYSTEM.PUTREG", ALL, "register; value", SystemProcedures::putreg),
          new Entry("SYSTEM.REG", ASTROBE, "register", AstrobeProcedures::reg),
          new Entry(
              "SYSTEM.ROT",
              ALL,
              "value; shift",
              call -> SystemProcedures.shift(call, Primitive.ROTATE)),
          new Entry("SYSTEM.SIZE", ALL, "type", Measures::size),
          new Entry("SYSTEM.THISARR", ALL, "address; length", SystemProcedures::thisArray),
          new Entry("SYSTEM.THISARRAY", ALL, "address; length", SystemProcedures::thisArray),
          new Entry("SYSTEM.THISREC", ALL, "address; tag", SystemProcedures::thisRecord),
          new Entry("SYSTEM.THISRECORD", ALL, "address; tag", SystemProcedures::thisRecord),
          new Entry("SYSTEM.TYP", ALL, "record or type", SystemProcedures::typ),
          new Entry("SYSTEM.VAL", ALL, "type; value", SystemProcedures::val));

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
                    Identity.predeclared(entry.name().substring(prefix.length())),
                    entry.name(),
                    Formals.of(entry.formals())));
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
    Formals formals = Formals.of(entry.formals());
    List<Denotation> arguments = written.stream().map(context.designators::denote).toList();
    if (arguments.size() < formals.least() || arguments.size() > formals.most()) {
      String wanted =
          Calls.count(
              arguments.size() < formals.least() ? formals.least() : formals.most(), "argument");
      String bound =
          formals.least() == formals.most()
              ? ""
              : arguments.size() < formals.least() ? "at least " : "at most ";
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

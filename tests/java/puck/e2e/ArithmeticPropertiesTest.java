package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.LargeProgramsTest.each;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Each try is a batch of values, since it costs a run of clang. A failure names the value. */
class ArithmeticPropertiesTest {
  private static final int BATCH = 400;

  /** A language with one choice of its integer and real types. */
  enum Flavour {
    COMPONENT_PASCAL(
        "M.cp",
        "LONGINT",
        64,
        "REAL",
        "ENTIER",
        "Strings.RealToStringForm(x, 17, 0, 1, ' ', text); Out.String(text)"),
    OBERON_2("M.Mod", "LONGINT", 64, "LONGREAL", "ENTIER", "Out.LongReal(x, 0)"),
    OBERON_2_SHORT("M.Mod", "INTEGER", 32, "REAL", "ENTIER", "Out.Real(x, 0)"),
    OBERON_07("M.obn", "INTEGER", 32, "REAL", "FLOOR", "Out.LongReal(x, 0)"),
    PASCAL("M.pas", "integer", 32, "real", "round", "write(x:24)");

    final String file;
    final String integer;
    final int bits;
    final String real;
    final String rounding;
    final String print;

    Flavour(String file, String integer, int bits, String real, String rounding, String print) {
      this.file = file;
      this.integer = integer;
      this.bits = bits;
      this.real = real;
      this.rounding = rounding;
      this.print = print;
    }

    double narrow(double value) {
      return this == OBERON_2_SHORT ? (float) value : value;
    }

    String literal(double value) {
      String text = String.format(Locale.ROOT, "(%.17E)", new BigDecimal(value));
      return this == OBERON_2 ? text.replace('E', 'D') : text;
    }
  }

  /** {@code form} takes two operands, which are constants once and the {@code variables} once. */
  record Sum(String form, String variables, String left, String right) {}

  record Sums(Flavour flavour, List<Sum> sums) {}

  @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void foldingGivesWhatRunningGives(@ForAll("sums") List<Sums> batches) throws Exception {
    for (Sums batch : batches) {
      List<String> verdicts = run(batch.flavour, foldingProgram(batch.flavour, batch.sums), "");
      assertThat(verdicts).hasSize(BATCH);
      for (int i = 0; i < BATCH; i++) {
        assertThat(verdicts.get(i)).as("%s %s", batch.flavour, batch.sums.get(i)).isEqualTo("same");
      }
    }
  }

  @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void printedRealsReadBackExactly(@ForAll("manyReals") List<Double> reals) throws Exception {
    for (Flavour flavour : Flavour.values()) {
      List<Double> values = reals.stream().map(flavour::narrow).filter(Double::isFinite).toList();
      String echo = echoProgram(flavour, values.size());
      List<String> printed =
          run(
              flavour,
              echo,
              values.stream().map(String::valueOf).collect(Collectors.joining("\n")));
      assertThat(
              printed.stream()
                  .map(
                      text ->
                          flavour == Flavour.OBERON_2_SHORT
                              ? Float.parseFloat(text)
                              : Double.parseDouble(text.replace('D', 'E'))))
          .as("%s", flavour)
          .containsExactlyElementsOf(values);
      assertThat(run(flavour, echo, String.join("\n", printed)))
          .as("%s", flavour)
          .isEqualTo(printed);
    }
  }

  @Provide
  Arbitrary<List<Double>> manyReals() {
    return reals().list().ofSize(10 * BATCH);
  }

  @Provide
  Arbitrary<List<Sums>> sums() {
    List<Arbitrary<Sums>> batches = new ArrayList<>();
    for (Flavour flavour : Flavour.values()) {
      batches.add(
          Arbitraries.oneOf(forms(flavour))
              .list()
              .ofSize(BATCH)
              .map(sums -> new Sums(flavour, sums)));
    }
    return Combinators.combine(batches).as(all -> all);
  }

  /** Only what has a value: constants may be wider than variables, and do not trap. */
  private static List<Arbitrary<Sum>> forms(Flavour flavour) {
    boolean pascal = flavour == Flavour.PASCAL;
    List<Arbitrary<Sum>> forms =
        new ArrayList<>(
            List.of(
                fitting(flavour, "%s + %s", BigInteger::add),
                fitting(flavour, "%s - %s", BigInteger::subtract),
                fitting(flavour, "%s * %s", BigInteger::multiply),
                fitting(flavour, "ABS(%s)", (a, b) -> a.abs()),
                fitting(flavour, "-%s", (a, b) -> a.negate()),
                integral(
                    flavour,
                    "%s DIV %s",
                    (a, b) -> b.signum() != 0 && a.divide(b).bitLength() < flavour.bits),
                integral(flavour, "%s MOD %s", (a, b) -> pascal ? b.signum() > 0 : b.signum() != 0),
                integral(flavour, "ODD(%s)", (a, b) -> true),
                integral(flavour, "%s <= %s", (a, b) -> true),
                real(flavour, "%s + %s", (a, b) -> a + b),
                real(flavour, "%s - %s", (a, b) -> a - b),
                real(flavour, "%s * %s", (a, b) -> a * b),
                real(flavour, "%s / %s", (a, b) -> a / b),
                real(flavour, "%s < %s", (a, b) -> 0),
                real(flavour, "ABS(%s)", (a, b) -> 0),
                real(
                    flavour,
                    flavour.rounding + "(%s)",
                    (a, b) -> Math.abs(a) < 2e9 ? 0 : Double.NaN)));
    for (String operator : pascal ? List.of("+", "-", "*", "<=") : List.of("+", "-", "*", "/")) {
      Arbitrary<String> set =
          Arbitraries.integers()
              .between(0, 31)
              .set()
              .ofMaxSize(20)
              .map(
                  members ->
                      members.stream()
                          .map(String::valueOf)
                          .collect(
                              Collectors.joining(", ", pascal ? "[" : "{", pascal ? "]" : "}")));
      forms.add(
          Combinators.combine(set, set)
              .as((a, b) -> new Sum("%s " + operator + " %s", "st", a, b)));
    }
    if (flavour == Flavour.OBERON_07) {
      for (String shift : List.of("LSL", "ASR", "ROR")) {
        forms.add(shift(flavour, shift, 0, 31));
      }
    } else if (!pascal) {
      forms.add(shift(flavour, "ASH", -70, 0));
    }
    return forms;
  }

  private static Arbitrary<Sum> shift(Flavour flavour, String name, int least, int most) {
    return Combinators.combine(integers(flavour), Arbitraries.integers().between(least, most))
        .as((a, b) -> new Sum(name + "(%s, %s)", "ij", literal(a), "(" + b + ")"));
  }

  private static Arbitrary<Sum> fitting(
      Flavour flavour, String form, BinaryOperator<BigInteger> value) {
    return integral(flavour, form, (a, b) -> value.apply(a, b).abs().bitLength() < flavour.bits);
  }

  private static Arbitrary<Sum> integral(
      Flavour flavour, String form, BiPredicate<BigInteger, BigInteger> defined) {
    return integers(flavour)
        .tuple2()
        .filter(pair -> defined.test(pair.get1(), pair.get2()))
        .map(pair -> new Sum(form, "ij", literal(pair.get1()), literal(pair.get2())));
  }

  private static Arbitrary<Sum> real(Flavour flavour, String form, DoubleBinaryOperator value) {
    return reals()
        .map(flavour::narrow)
        .filter(Double::isFinite)
        .tuple2()
        .filter(
            pair -> Double.isFinite(flavour.narrow(value.applyAsDouble(pair.get1(), pair.get2()))))
        .map(
            pair ->
                new Sum(form, "xy", flavour.literal(pair.get1()), flavour.literal(pair.get2())));
  }

  private static Arbitrary<BigInteger> integers(Flavour flavour) {
    BigInteger most = BigInteger.ONE.shiftLeft(flavour.bits - 1).subtract(BigInteger.ONE);
    BigInteger least = flavour == Flavour.PASCAL ? most.negate() : most.not();
    return Arbitraries.oneOf(
        Arbitraries.bigIntegers().between(least, most),
        Arbitraries.integers().between(-9, 9).map(BigInteger::valueOf),
        Arbitraries.of(least, least.add(BigInteger.ONE), most));
  }

  private static Arbitrary<Double> reals() {
    return Arbitraries.oneOf(
            Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
                .filter(Double::isFinite),
            Arbitraries.randomValue(random -> (double) Float.intBitsToFloat(random.nextInt()))
                .filter(Double::isFinite),
            Arbitraries.integers().between(-100_000, 100_000).map(tenths -> tenths / 10.0),
            Arbitraries.of(
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                0.49999999999999994,
                Double.parseDouble("1e23"),
                0.1 + 0.2))
        // Not every language prints the sign of a zero.
        .filter(value -> value >= 0 || (float) (double) value != 0);
  }

  private static String literal(BigInteger value) {
    return value.signum() < 0 ? "(" + value.add(BigInteger.ONE) + " - 1)" : value.toString();
  }

  private static String foldingProgram(Flavour flavour, List<Sum> sums) {
    boolean pascal = flavour == Flavour.PASCAL;
    String constants =
        each(
            sums.size(),
            n ->
                "c"
                    + n
                    + " = "
                    + sums.get(n - 1).form.formatted(sums.get(n - 1).left, sums.get(n - 1).right)
                    + ";\n");
    String statements =
        each(
            sums.size(),
            n -> {
              Sum sum = sums.get(n - 1);
              char a = sum.variables.charAt(0);
              char b = sum.variables.charAt(1);
              return "%s := %s; %s := %s; Say(c%d = (%s));\n"
                  .formatted(a, sum.left, b, sum.right, n, sum.form.formatted(a, b));
            });
    return (pascal
            ? "program M(output); const %s var i, j: %s; x, y: %s; s, t: set of 0..31; procedure Say(b: boolean); begin if b then writeln('same') else writeln('other') end; begin %s end."
            : "MODULE M; IMPORT Out; CONST %s VAR i, j: %s; x, y: %s; s, t: SET; PROCEDURE Say (b: BOOLEAN); BEGIN IF b THEN Out.String(\"same\") ELSE Out.String(\"other\") END; Out.Ln END Say; BEGIN %s END M.")
        .formatted(constants, flavour.integer, flavour.real, statements);
  }

  private static String echoProgram(Flavour flavour, int count) {
    return flavour == Flavour.PASCAL
        ? "program M(input, output); var i: integer; x: real; begin for i := 1 to %d do begin read(x); %s; writeln end end."
            .formatted(count, flavour.print)
        : "MODULE M; IMPORT In, Out, Strings; VAR i: INTEGER; x: %s; text: ARRAY 40 OF CHAR; BEGIN FOR i := 1 TO %d DO In.%s(x); %s; Out.Ln END END M."
            .formatted(
                flavour.real,
                count,
                flavour == Flavour.OBERON_2 ? "LongReal" : "Real",
                flavour.print);
  }

  private static List<String> run(Flavour flavour, String text, String input) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Puck puck = new Puck(scratch.path());
      puck.write(flavour.file, text);
      Puck.Outcome build = puck.compile("build", "-O0", flavour.file);
      assertThat(build.status()).as(build.err()).isZero();
      Puck.Outcome outcome =
          puck.execute(
              List.of(scratch.path().resolve("M").toString()),
              input.getBytes(StandardCharsets.UTF_8));
      assertThat(outcome.status()).as(outcome.err()).isZero();
      return outcome.out().lines().toList();
    }
  }
}

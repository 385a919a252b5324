package puck.pascal.check;

import static java.util.Map.entry;
import static puck.diagnostic.PascalMessage.EXIT_OUTSIDE;
import static puck.diagnostic.PascalMessage.OPEN_BY_NAME;
import static puck.diagnostic.PascalMessage.WRONG_KIND;
import static puck.pascal.types.OrdinalType.BOOLEAN;
import static puck.pascal.types.OrdinalType.CHAR;
import static puck.pascal.types.OrdinalType.INTEGER;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.Schema;
import puck.pascal.types.Type;
import puck.source.Span;

/** The required identifiers of the standard, and those that the extension adds. */
final class Required {
  static final List<String> STANDARD_FILES = List.of("input", "output");

  private static final Set<String> ADDED =
      Set.of("halt", "close", "flush", "argc", "argv", "peek", "poke", "barrier");

  private static final int MANY = Integer.MAX_VALUE;

  private record Rule<T>(int least, int most, Function<Arguments, T> check) {}

  private static final Map<String, Rule<Expr>> FUNCTIONS =
      Map.ofEntries(
          function("abs", 1, call -> RequiredFunctions.numeric(call, Primitive.ABS)),
          function("sqr", 1, call -> RequiredFunctions.numeric(call, Primitive.SQR)),
          real("sin", Primitive.SIN),
          real("cos", Primitive.COS),
          real("exp", Primitive.EXP),
          real("ln", Primitive.LN),
          real("sqrt", Primitive.SQRT),
          real("arctan", Primitive.ARCTAN),
          function("trunc", 1, call -> RequiredFunctions.transfer(call, Primitive.TRUNC)),
          function("round", 1, call -> RequiredFunctions.transfer(call, Primitive.ROUND)),
          function(
              "ord",
              1,
              call -> call.apply(INTEGER, Primitive.RETYPE, RequiredFunctions.ordinal(call))),
          function("chr", 1, call -> call.apply(CHAR, Primitive.RETYPE, call.as(0, INTEGER))),
          function("succ", 1, call -> RequiredFunctions.step(call, Primitive.SUCC)),
          function("pred", 1, call -> RequiredFunctions.step(call, Primitive.PRED)),
          function("odd", 1, call -> call.apply(BOOLEAN, Primitive.ODD, call.as(0, INTEGER))),
          entry(
              "eof",
              new Rule<>(
                  0,
                  1,
                  call ->
                      call.apply(
                          BOOLEAN, Primitive.EOF, FileProcedures.only(call, "input", false)))),
          entry(
              "eoln",
              new Rule<>(
                  0,
                  1,
                  call ->
                      call.apply(
                          BOOLEAN, Primitive.EOLN, FileProcedures.only(call, "input", true)))),
          function("peek", 1, call -> call.apply(INTEGER, Primitive.PEEK, call.as(0, INTEGER))),
          function(
              "argc", 0, call -> new Expr.Apply(INTEGER, Primitive.ARGC, List.of(), call.span())),
          function("coerce", 2, RequiredFunctions::coerce),
          function("lower", 1, call -> RequiredFunctions.bound(call, ArrayType::low)),
          function("upper", 1, call -> RequiredFunctions.bound(call, ArrayType::high)),
          function("length", 1, RequiredFunctions::length),
          function(
              "pos", 2, call -> call.apply(INTEGER, Primitive.POS, call.text(0), call.text(1))),
          function(
              "getchar",
              2,
              call -> call.apply(CHAR, Primitive.GETCHAR, call.text(0), call.as(1, INTEGER))),
          comparison("streq", Sign.EQUAL),
          comparison("strne", Sign.UNEQUAL),
          comparison("strlt", Sign.LESS),
          comparison("strle", Sign.AT_MOST),
          comparison("strgt", Sign.GREATER),
          comparison("strge", Sign.AT_LEAST));

  private static final Map<String, Rule<Stmt>> PROCEDURES =
      Map.ofEntries(
          procedure(
              "reset",
              1,
              3,
              call -> SystemProcedures.open(call, Primitive.RESET, Primitive.RESET_NAMED)),
          procedure(
              "rewrite",
              1,
              3,
              call -> SystemProcedures.open(call, Primitive.REWRITE, Primitive.REWRITE_NAMED)),
          procedure("close", 1, 1, call -> FileProcedures.operate(call, Primitive.CLOSE)),
          procedure(
              "flush",
              0,
              1,
              call -> call.perform(Primitive.FLUSH, FileProcedures.only(call, "output", false))),
          procedure("halt", 0, 1, SystemProcedures::halt),
          procedure("argv", 2, 2, SystemProcedures::argument),
          procedure("get", 1, 1, call -> FileProcedures.operate(call, Primitive.GET)),
          procedure("put", 1, 1, call -> FileProcedures.operate(call, Primitive.PUT)),
          procedure(
              "page",
              0,
              1,
              call -> call.perform(Primitive.PAGE, FileProcedures.only(call, "output", true))),
          procedure("read", 1, MANY, call -> new FileProcedures(call, false).read()),
          procedure("readln", 0, MANY, call -> new FileProcedures(call, true).read()),
          procedure("write", 1, MANY, call -> new FileProcedures(call, false).write()),
          procedure("writeln", 0, MANY, call -> new FileProcedures(call, true).write()),
          procedure("new", 1, MANY, call -> StorageProcedures.dynamic(call, Primitive.NEW)),
          procedure("dispose", 1, MANY, call -> StorageProcedures.dynamic(call, Primitive.DISPOSE)),
          procedure("pack", 3, 3, call -> StorageProcedures.transfer(call, Primitive.PACK)),
          procedure("unpack", 3, 3, call -> StorageProcedures.transfer(call, Primitive.UNPACK)),
          procedure("assign", 2, 2, Required::assign),
          procedure(
              "concat",
              2,
              2,
              call -> call.perform(Primitive.CONCAT, call.text(0), destination(call))),
          procedure(
              "substr",
              5,
              5,
              call ->
                  call.perform(
                      Primitive.SUBSTR,
                      call.text(0),
                      destination(call),
                      call.as(2, INTEGER),
                      call.as(3, INTEGER),
                      call.as(4, INTEGER))),
          procedure(
              "putchar",
              3,
              3,
              call ->
                  call.perform(
                      Primitive.PUTCHAR, call.as(0, CHAR), destination(call), call.as(2, INTEGER))),
          procedure("poke", 2, 2, StorageProcedures::poke),
          procedure("barrier", 0, 0, call -> call.perform(Primitive.BARRIER)),
          procedure("exit", 0, 0, Required::exit));

  private Required() {}

  /** The region around a unit; {@code origin} stands for the place of these declarations. */
  static Scope scope(Schema string, Span origin) {
    Scope scope = new Scope(null);
    Stream.of(INTEGER, Type.REAL, BOOLEAN, CHAR, FileType.TEXT)
        .forEach(type -> scope.add(new Symbol.TypeName(new Name(type.toString(), origin), type)));
    scope.add(new Symbol.Parametric(new Name("string", origin), string));
    scope.add(new Symbol.Value(new Name("false", origin), Expr.Ordinal.bool(false, origin)));
    scope.add(new Symbol.Value(new Name("true", origin), Expr.Ordinal.bool(true, origin)));
    scope.add(
        new Symbol.Value(
            new Name("maxint", origin), Expr.Ordinal.integer(Integer.MAX_VALUE, origin)));
    Stream.concat(FUNCTIONS.keySet().stream(), PROCEDURES.keySet().stream())
        .sorted()
        .forEach(name -> scope.add(new Symbol.Predeclared(new Name(name, origin))));
    return scope;
  }

  static boolean isFunction(Name name) {
    return FUNCTIONS.containsKey(name.key());
  }

  static Expr function(Arguments call) {
    return apply(FUNCTIONS, call, new Expr.Invalid(call.span()));
  }

  static Stmt procedure(Arguments call) {
    return apply(PROCEDURES, call, Stmt.EMPTY);
  }

  private static <T> T apply(Map<String, Rule<T>> rules, Arguments call, T failure) {
    Rule<T> rule = Objects.requireNonNull(rules.get(call.name().key()));
    if (ADDED.contains(call.name().key())) {
      call.context().take(Liberty.ADDED_ROUTINE, call.name().span());
    }
    return call.hasCount(rule.least(), rule.most()) ? rule.check().apply(call) : failure;
  }

  private static Map.Entry<String, Rule<Expr>> function(
      String name, int count, Function<Arguments, Expr> check) {
    return entry(name, new Rule<>(count, count, check));
  }

  private static Map.Entry<String, Rule<Stmt>> procedure(
      String name, int least, int most, Function<Arguments, Stmt> check) {
    return entry(name, new Rule<>(least, most, check));
  }

  private static Map.Entry<String, Rule<Expr>> real(String name, Primitive primitive) {
    return function(name, 1, call -> call.apply(Type.REAL, primitive, call.as(0, Type.REAL)));
  }

  private static Map.Entry<String, Rule<Expr>> comparison(String name, Sign sign) {
    return function(
        name,
        2,
        call ->
            RequiredFunctions.compare(
                call.apply(INTEGER, Primitive.COMPARE, call.text(0), call.text(1)), sign));
  }

  private static Stmt assign(Arguments call) {
    Expr source = call.context().expressions.check(call.written().get(0));
    if (source.type() instanceof FileType) {
      call.context()
          .error(
              Diagnostic.of(source.span(), WRONG_KIND, call.role(0), "a string", source.type())
                  .hint(OPEN_BY_NAME));
      return Stmt.EMPTY;
    }
    return call.perform(Primitive.ASSIGN, call.text(source, 0), destination(call));
  }

  private static Expr destination(Arguments call) {
    return call.variable(1, Compatibility::isVaryingString, "of type string");
  }

  private static Stmt exit(Arguments call) {
    if (call.context().block.openLoops == 0) {
      call.context().error(call.span(), EXIT_OUTSIDE);
    }
    return new Stmt.Exit(call.span());
  }
}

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
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.index.Formals;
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

  private record Rule<T>(Formals formals, Function<Arguments, T> check) {}

  private static final Map<String, Rule<Expr>> FUNCTIONS =
      Map.ofEntries(
          function("abs", "number", call -> RequiredFunctions.numeric(call, Primitive.ABS)),
          function("sqr", "number", call -> RequiredFunctions.numeric(call, Primitive.SQR)),
          real("sin", Primitive.SIN),
          real("cos", Primitive.COS),
          real("exp", Primitive.EXP),
          real("ln", Primitive.LN),
          real("sqrt", Primitive.SQRT),
          real("arctan", Primitive.ARCTAN),
          function("trunc", "real", call -> RequiredFunctions.transfer(call, Primitive.TRUNC)),
          function("round", "real", call -> RequiredFunctions.transfer(call, Primitive.ROUND)),
          function(
              "ord",
              "value",
              call -> call.apply(INTEGER, Primitive.RETYPE, RequiredFunctions.ordinal(call))),
          function("chr", "code", call -> call.apply(CHAR, Primitive.RETYPE, call.as(0, INTEGER))),
          function("succ", "value", call -> RequiredFunctions.step(call, Primitive.SUCC)),
          function("pred", "value", call -> RequiredFunctions.step(call, Primitive.PRED)),
          function(
              "odd", "integer", call -> call.apply(BOOLEAN, Primitive.ODD, call.as(0, INTEGER))),
          function(
              "eof",
              "[file]",
              call ->
                  call.apply(BOOLEAN, Primitive.EOF, FileProcedures.only(call, "input", false))),
          function(
              "eoln",
              "[file]",
              call ->
                  call.apply(BOOLEAN, Primitive.EOLN, FileProcedures.only(call, "input", true))),
          function(
              "peek", "address", call -> call.apply(INTEGER, Primitive.PEEK, call.as(0, INTEGER))),
          function(
              "argc", "", call -> new Expr.Apply(INTEGER, Primitive.ARGC, List.of(), call.span())),
          function("coerce", "type; value", RequiredFunctions::coerce),
          function("lower", "array", call -> RequiredFunctions.bound(call, ArrayType::low)),
          function("upper", "array", call -> RequiredFunctions.bound(call, ArrayType::high)),
          function("length", "string", RequiredFunctions::length),
          function(
              "pos",
              "pattern; string",
              call -> call.apply(INTEGER, Primitive.POS, call.text(0), call.text(1))),
          function(
              "getchar",
              "string; index",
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
              "var file; [name]; [var status]",
              call -> SystemProcedures.open(call, Primitive.RESET, Primitive.RESET_NAMED)),
          procedure(
              "rewrite",
              "var file; [name]; [var status]",
              call -> SystemProcedures.open(call, Primitive.REWRITE, Primitive.REWRITE_NAMED)),
          procedure("close", "var file", call -> FileProcedures.operate(call, Primitive.CLOSE)),
          procedure(
              "flush",
              "[var file]",
              call -> call.perform(Primitive.FLUSH, FileProcedures.only(call, "output", false))),
          procedure("halt", "[status]", SystemProcedures::halt),
          procedure("argv", "number; var string", SystemProcedures::argument),
          procedure("get", "var file", call -> FileProcedures.operate(call, Primitive.GET)),
          procedure("put", "var file", call -> FileProcedures.operate(call, Primitive.PUT)),
          procedure(
              "page",
              "[var file]",
              call -> call.perform(Primitive.PAGE, FileProcedures.only(call, "output", true))),
          procedure(
              "read",
              "[var file]; var variable...",
              call -> new FileProcedures(call, false).read()),
          procedure(
              "readln",
              "[var file]; [var variable...]",
              call -> new FileProcedures(call, true).read()),
          procedure(
              "write",
              "[var file]; value:width:places...",
              call -> new FileProcedures(call, false).write()),
          procedure(
              "writeln",
              "[var file]; [value:width:places...]",
              call -> new FileProcedures(call, true).write()),
          procedure(
              "new",
              "var pointer; [tag...]",
              call -> StorageProcedures.dynamic(call, Primitive.NEW)),
          procedure(
              "dispose",
              "pointer; [tag...]",
              call -> StorageProcedures.dynamic(call, Primitive.DISPOSE)),
          procedure(
              "pack",
              "source; start; var packed",
              call -> StorageProcedures.transfer(call, Primitive.PACK)),
          procedure(
              "unpack",
              "packed; var target; start",
              call -> StorageProcedures.transfer(call, Primitive.UNPACK)),
          procedure("assign", "source; var target", Required::assign),
          procedure(
              "concat",
              "source; var target",
              call -> call.perform(Primitive.CONCAT, call.text(0), destination(call))),
          procedure(
              "substr",
              "source; var target; from; to; count",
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
              "character; var target; index",
              call ->
                  call.perform(
                      Primitive.PUTCHAR, call.as(0, CHAR), destination(call), call.as(2, INTEGER))),
          procedure("poke", "address; value", StorageProcedures::poke),
          procedure("barrier", "", call -> call.perform(Primitive.BARRIER)),
          procedure("exit", "", Required::exit));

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
    Map<String, Rule<?>> routines = new TreeMap<>(FUNCTIONS);
    routines.putAll(PROCEDURES);
    routines.forEach(
        (name, rule) -> scope.add(new Symbol.Predeclared(new Name(name, origin), rule.formals())));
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
    return call.hasCount(rule.formals().least(), rule.formals().most())
        ? rule.check().apply(call)
        : failure;
  }

  private static Map.Entry<String, Rule<Expr>> function(
      String name, String formals, Function<Arguments, Expr> check) {
    return entry(name, new Rule<>(Formals.of(formals), check));
  }

  private static Map.Entry<String, Rule<Stmt>> procedure(
      String name, String formals, Function<Arguments, Stmt> check) {
    return entry(name, new Rule<>(Formals.of(formals), check));
  }

  private static Map.Entry<String, Rule<Expr>> real(String name, Primitive primitive) {
    return function(name, "real", call -> call.apply(Type.REAL, primitive, call.as(0, Type.REAL)));
  }

  private static Map.Entry<String, Rule<Expr>> comparison(String name, Sign sign) {
    return function(
        name,
        "left; right",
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

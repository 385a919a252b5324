package puck.oberon.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Identity;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.source.Level;

/** The predeclared names, and module SYSTEM. */
final class Universe {
  static final String SYSTEM = "SYSTEM";

  private Universe() {}

  static Scope scope(Rules rules) {
    Scope scope = new Scope(null, null);
    rules
        .basicTypes()
        .forEach((name, type) -> scope.put(new Symbol.NamedType(Identity.predeclared(name), type)));
    scope.put(new Symbol.NamedConstant(Identity.predeclared("FALSE"), Constant.truth(false)));
    scope.put(new Symbol.NamedConstant(Identity.predeclared("TRUE"), Constant.truth(true)));
    if (rules.has(Feature.INFINITY)) {
      scope.put(
          new Symbol.NamedConstant(
              Identity.predeclared("INF"),
              Constant.real(BasicType.REAL64, Double.POSITIVE_INFINITY)));
    }
    if (rules.has(Feature.ATTRIBUTES)) {
      scope.put(new Symbol.NamedType(Identity.predeclared("ANYREC"), RecordType.ANYREC));
      scope.put(new Symbol.NamedType(Identity.predeclared("ANYPTR"), PointerType.ANYPTR));
    }
    Predeclared.symbols("", rules).forEach(scope::put);
    return scope;
  }

  static ModuleInterface system(Rules rules) {
    Scope scope = new Scope(null, null);
    rules
        .systemTypes()
        .forEach((name, type) -> scope.put(new Symbol.NamedType(Identity.predeclared(name), type)));
    Predeclared.symbols(SYSTEM + ".", rules).forEach(scope::put);
    Map<String, Symbol> symbols = new LinkedHashMap<>(scope.symbols());
    if (rules.level().isStrict()) {
      symbols.keySet().retainAll(List.of(reported(rules.dialect()).split(" ")));
    }
    return new ModuleInterface(SYSTEM, symbols);
  }

  /**
   * What a report lists for SYSTEM; for Component Pascal, BlackBox's manual. No report has a type
   * for the result of ADR on a 64-bit machine, so ADDRESS stays.
   */
  private static String reported(Dialect dialect) {
    return switch (dialect) {
      case COMPONENT_PASCAL ->
          "ADDRESS ADR BIT CC GET GETREG LSH MOVE PTR PUT PUTREG ROT THISARRAY THISRECORD TYP VAL";
      case OBERON_2 -> "ADDRESS ADR BIT BYTE CC GET GETREG LSH MOVE NEW PTR PUT PUTREG ROT VAL";
      case OBERON_07 -> "ADDRESS ADR BIT COPY GET PUT SIZE VAL";
    };
  }

  /** Whether some dialect predeclares or reserves the name. */
  static boolean knowsInAnyDialect(String name, Rules rules) {
    return rules.dialect().leavesFree(name)
        || Stream.of(Dialect.values())
            .anyMatch(
                other ->
                    scope(new Rules(other, Level.PERMISSIVE, false, rules.target())).local(name)
                        != null);
  }
}

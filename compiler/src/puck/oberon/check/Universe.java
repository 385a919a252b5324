package puck.oberon.check;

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
    return new ModuleInterface(SYSTEM, scope.symbols());
  }

  /** Whether some dialect predeclares or reserves the name. */
  static boolean knowsInAnyDialect(String name, Rules rules) {
    return rules.dialect().leavesFree(name)
        || Stream.of(Dialect.values())
            .anyMatch(other -> scope(new Rules(other, false, rules.target())).local(name) != null);
  }
}

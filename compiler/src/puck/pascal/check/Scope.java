package puck.pascal.check;

import static puck.diagnostic.PascalMessage.DECLARED_AFTER_USE;
import static puck.diagnostic.PascalMessage.DECLARED_HERE;
import static puck.diagnostic.PascalMessage.REDECLARED;
import static puck.diagnostic.PascalMessage.USED_HERE;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Symbol;
import puck.source.Span;

/** The names of one region (6.2.2), and the outer names that it has used. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Span> outerUses = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  Optional<Symbol> own(Name name) {
    return Optional.ofNullable(symbols.get(name.key()));
  }

  boolean sees(Name name) {
    return own(name).isPresent() || (outer != null && outer.sees(name));
  }

  Collection<Symbol> symbols() {
    return symbols.values();
  }

  /** Looks a name up, and bars the scopes in between from declaring it afterwards. */
  Optional<Symbol> use(Name name) {
    Optional<Symbol> found = own(name);
    if (found.isEmpty() && outer != null) {
      found = outer.use(name);
      if (found.isPresent()) {
        outerUses.putIfAbsent(name.key(), name.span());
      }
    }
    return found;
  }

  void add(Symbol symbol) {
    symbols.put(symbol.name().key(), symbol);
  }

  void declare(Symbol symbol, Diagnostics diagnostics) {
    Name name = symbol.name();
    Symbol earlier = symbols.putIfAbsent(name.key(), symbol);
    Span use = outerUses.get(name.key());
    if (earlier != null) {
      diagnostics.report(
          Diagnostic.of(name.span(), REDECLARED, name)
              .note(earlier.name().span(), DECLARED_HERE, earlier.name()));
    } else if (use != null) {
      diagnostics.report(Diagnostic.of(name.span(), DECLARED_AFTER_USE, name).note(use, USED_HERE));
    }
  }

  /** All symbols in sight, innermost first. */
  Stream<Symbol> visible() {
    return Stream.concat(symbols.values().stream(), outer == null ? Stream.of() : outer.visible());
  }
}

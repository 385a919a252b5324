package puck.oberon.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.BlockSyntax;
import puck.oberon.syntax.Declaration;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.ProcedureSyntax;
import puck.oberon.types.Symbol;

/** The names of one block. */
final class Scope {
  private final @Nullable Scope parent;
  private final Symbol.@Nullable Procedure owner;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Name> upcoming = new HashMap<>();
  private final Set<String> upcomingProcedures = new HashSet<>();
  private List<ProcedureSyntax> procedures = List.of();
  private final Set<String> missing = new HashSet<>();

  Scope(@Nullable Scope parent, Symbol.@Nullable Procedure owner) {
    this.parent = parent;
    this.owner = owner;
  }

  /** The procedure whose block this is; null for a module. */
  Symbol.@Nullable Procedure owner() {
    return owner;
  }

  @Nullable Scope parent() {
    return parent;
  }

  /** This scope, then those around it. */
  Stream<Scope> chain() {
    return Stream.iterate(this, Objects::nonNull, scope -> scope.parent);
  }

  Map<String, Symbol> symbols() {
    return Collections.unmodifiableMap(symbols);
  }

  @Nullable Symbol local(String name) {
    return symbols.get(name);
  }

  void put(Symbol symbol) {
    symbols.put(symbol.name(), symbol);
  }

  /** Notes the names that the block is going to declare, to explain their use before that. */
  void expect(BlockSyntax block) {
    procedures = block.procedures();
    for (Declaration declaration : block.declarations()) {
      declaration
          .definitions()
          .forEach(definition -> upcoming.putIfAbsent(definition.name().text(), definition.name()));
    }
    block.procedures().stream()
        .filter(procedure -> procedure.receiver() == null)
        .forEach(
            procedure -> {
              upcoming.putIfAbsent(procedure.name().text(), procedure.name());
              upcomingProcedures.add(procedure.name().text());
            });
  }

  Optional<Name> upcoming(String name) {
    return Optional.ofNullable(upcoming.get(name));
  }

  /** Every procedure and method of the block, whether it has been declared yet or not. */
  List<ProcedureSyntax> procedures() {
    return procedures;
  }

  boolean expectsProcedure(String name) {
    return upcomingProcedures.contains(name);
  }

  /** Whether an undeclared name has been met neither in this block nor in one around it. */
  boolean firstMiss(String name) {
    return chain().noneMatch(scope -> scope.missing.contains(name)) && missing.add(name);
  }
}

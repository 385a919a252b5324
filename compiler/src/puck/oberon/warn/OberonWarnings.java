package puck.oberon.warn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.flow.EarlyReads;
import puck.flow.Flow;
import puck.flow.Reachability;
import puck.index.NameIndex;
import puck.oberon.dialect.Dialect;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Routine;
import puck.oberon.tree.Statement;
import puck.oberon.types.Symbol;
import puck.source.Span;

/** Finds what is legal but hardly meant. A name that starts with an underscore may go unused. */
public final class OberonWarnings {
  /** To import these says something about the importer, even if it uses none of their names. */
  private static final Set<String> MARKERS = Set.of("SYSTEM", "COM", "CPmain");

  private final CheckedModule module;
  private final NameIndex index;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private OberonWarnings(CheckedModule module, NameIndex index) {
    this.module = module;
    this.index = index;
  }

  public static List<Diagnostic> of(CheckedModule module, NameIndex index) {
    OberonWarnings finder = new OberonWarnings(module, index);
    module.symbols().symbols().values().forEach(finder::checkImport);
    module.routines().forEach(finder::check);
    finder.check(module.body(), List.of());
    finder.check(module.close(), List.of());
    List<Expression> expressions = Expressions.in(module);
    finder.warnings.addAll(NarrowAddresses.in(module, expressions));
    finder.warnings.addAll(WordIdioms.in(module, expressions));
    finder.warnings.addAll(DescriptorAccess.in(expressions));
    return finder.warnings;
  }

  /** A module that exports nothing is imported for its body. */
  private void checkImport(Symbol symbol) {
    if (symbol instanceof Symbol.Import imported
        && !MARKERS.contains(imported.module().name())
        && imported.module().symbols().values().stream()
            .anyMatch(each -> each.identity().export().isVisible())) {
      unused(symbol)
          .ifPresent(
              place -> warnings.add(Warning.UNUSED_IMPORT.at(place, imported.module().name())));
    }
  }

  private void check(Routine routine) {
    routine.locals().forEach(local -> checkLocal(local, "variable"));
    for (Routine nested : routine.nested()) {
      checkLocal(nested.procedure(), "procedure");
      check(nested);
    }
    check(routine.body(), routine.locals());
  }

  private void checkLocal(Symbol symbol, String kind) {
    unused(symbol)
        .ifPresent(place -> warnings.add(Warning.UNUSED_LOCAL.at(place, kind, symbol.name())));
  }

  private Optional<Span> unused(Symbol symbol) {
    return Optional.ofNullable(symbol.identity().span())
        .filter(place -> !index.isUsed(place) && !symbol.name().startsWith("_"));
  }

  private void check(List<Statement> body, List<Symbol.Variable> locals) {
    Flow flow = new OberonFlow(module.rules().dialect() != Dialect.OBERON_07).of(body);
    Set<Span> watched =
        locals.stream()
            .filter(local -> !local.type().isAggregate() && !module.captured().contains(local))
            .map(OberonFlow::key)
            .collect(Collectors.toSet());
    warnings.addAll(Reachability.check(flow));
    warnings.addAll(EarlyReads.check(flow, watched));
  }
}

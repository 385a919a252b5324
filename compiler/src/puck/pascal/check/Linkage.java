package puck.pascal.check;

import static puck.diagnostic.PascalMessage.DECLARED_HERE;
import static puck.diagnostic.PascalMessage.EXPORTED_HERE;
import static puck.diagnostic.PascalMessage.EXPORTED_TWICE;
import static puck.diagnostic.PascalMessage.IMPORT_MISMATCH;
import static puck.diagnostic.PascalMessage.NAME_THE_MODULE;
import static puck.diagnostic.PascalMessage.NOT_EXPORTED;
import static puck.diagnostic.PascalMessage.TWO_PROGRAMS;
import static puck.diagnostic.PascalMessage.UNIT_TWICE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Structure;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;

/** Matches the imports of the units of a program to their exports (extension 2.3). */
public final class Linkage {
  private record Export(Unit unit, Symbol symbol) {}

  private final Diagnostics diagnostics;
  private final Map<String, Export> exports = new LinkedHashMap<>();

  private Linkage(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Checks units that are to be linked.
   *
   * @param complete whether every import must be exported by one of them
   */
  public static void check(List<Unit> units, boolean complete, Diagnostics diagnostics) {
    Linkage linkage = new Linkage(diagnostics);
    linkage.checkNames(units);
    units.forEach(linkage::collect);
    units.forEach(unit -> unit.imports().forEach(imported -> linkage.match(imported, complete)));
  }

  private void checkNames(List<Unit> units) {
    Map<String, Unit> byName = new HashMap<>();
    Unit program = null;
    for (Unit unit : units) {
      Unit namesake = byName.putIfAbsent(unit.name().key(), unit);
      if (namesake != null) {
        diagnostics.report(
            Diagnostic.of(unit.name().span(), UNIT_TWICE, unit.name())
                .note(namesake.name().span(), DECLARED_HERE, namesake.name()));
      } else if (unit.isProgram() && program != null) {
        diagnostics.error(unit.name().span(), TWO_PROGRAMS, program.name());
      } else if (unit.isProgram()) {
        program = unit;
      }
    }
  }

  private void collect(Unit unit) {
    for (Symbol symbol : unit.exports()) {
      Export earlier = exports.putIfAbsent(symbol.name().key(), new Export(unit, symbol));
      if (earlier != null && !earlier.unit().name().equals(unit.name())) {
        diagnostics.report(
            Diagnostic.of(
                    symbol.name().span(), EXPORTED_TWICE, symbol.name(), earlier.unit().name())
                .note(earlier.symbol().name().span(), EXPORTED_HERE));
      }
    }
  }

  private void match(Symbol imported, boolean complete) {
    Name name = imported.name();
    Export export = exports.get(name.key());
    if (export == null) {
      if (complete) {
        Diagnostic error = Diagnostic.of(name.span(), NOT_EXPORTED, name);
        diagnostics.report(
            exports.isEmpty()
                ? error.hint(NAME_THE_MODULE)
                : error.suggest(
                    name.text(),
                    exports.values().stream().map(each -> each.symbol().name().text()).toList()));
      }
      return;
    }
    Structure here = Structure.of(imported);
    Structure there = Structure.of(export.symbol());
    if (here.isValid() && there.isValid() && !here.fingerprint().equals(there.fingerprint())) {
      List<String> difference = here.firstDifference(there);
      diagnostics.report(
          Diagnostic.of(
                  name.span(),
                  IMPORT_MISMATCH,
                  name,
                  export.unit().name(),
                  difference.get(0),
                  difference.get(1))
              .note(export.symbol().name().span(), EXPORTED_HERE));
    }
  }
}

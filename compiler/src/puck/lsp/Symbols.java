package puck.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Outlines as flat lists, in the form that every client knows. */
@SuppressWarnings("deprecation")
final class Symbols {
  /** An editor asks again as the query grows, so a short one need not find all. */
  private static final int ENOUGH = 500;

  private Symbols() {}

  static List<SymbolInformation> of(View view, Documents documents) {
    List<SymbolInformation> symbols = new ArrayList<>();
    flatten(Outline.of(view), null, documents.uri(view.file().path()), true, symbols);
    return symbols;
  }

  /** The names in the workspace that have the query in them, in any letter case. Not local ones. */
  static List<SymbolInformation> search(Workspace workspace, String query) {
    String wanted = query.toLowerCase(Locale.ROOT);
    List<SymbolInformation> found = new ArrayList<>();
    for (Path file : workspace.filesWith(Pattern.compile("(?iu)" + Pattern.quote(query)))) {
      if (found.size() < ENOUGH) {
        flatten(
            Outline.of(workspace.view(file)), null, workspace.documents().uri(file), false, found);
        found.removeIf(symbol -> !symbol.getName().toLowerCase(Locale.ROOT).contains(wanted));
      }
    }
    return found;
  }

  private static void flatten(
      List<DocumentSymbol> symbols,
      @Nullable String container,
      String uri,
      boolean withLocals,
      List<SymbolInformation> into) {
    for (DocumentSymbol symbol : symbols) {
      Location place = new Location(uri, symbol.getSelectionRange());
      into.add(new SymbolInformation(symbol.getName(), symbol.getKind(), place, container));
      if (withLocals
          || (symbol.getKind() != SymbolKind.Function && symbol.getKind() != SymbolKind.Method)) {
        flatten(symbol.getChildren(), symbol.getName(), uri, withLocals, into);
      }
    }
  }
}

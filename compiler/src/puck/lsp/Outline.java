package puck.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import puck.index.Entity;
import puck.index.NameIndex.Mention;
import puck.source.Span;

/**
 * Nests the declarations of a file: each in its block, and fields in what their record declares.
 */
final class Outline {
  private record Open(int end, DocumentSymbol symbol) {}

  /** A declaration, with the places of the members that its type has. */
  private record Holder(DocumentSymbol symbol, List<Span> members) {}

  private Outline() {}

  static List<DocumentSymbol> of(View view) {
    Map<Span, Span> blocks = new HashMap<>();
    view.index().regions().stream()
        .filter(region -> region.owner() != null)
        .forEach(region -> blocks.put(region.owner(), region.extent()));
    List<DocumentSymbol> outermost = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    List<Holder> holders = new ArrayList<>();
    for (Mention mention : declarations(view)) {
      while (!open.isEmpty() && open.getFirst().end() < mention.span().start()) {
        open.removeFirst();
      }
      Span extent = blocks.getOrDefault(mention.span(), mention.span());
      DocumentSymbol symbol =
          new DocumentSymbol(
              mention.span().text(),
              kind(mention.entity()),
              Positions.range(extent),
              Positions.range(mention.span()),
              mention.entity().declaration().lines().findFirst().orElse(""),
              new ArrayList<>());
      if (symbol.getKind() == SymbolKind.Field && !holders.isEmpty()) {
        addField(symbol, mention.span(), holders);
      } else {
        holders.clear();
        (open.isEmpty() ? outermost : open.getFirst().symbol().getChildren()).add(symbol);
      }
      holders.add(
          new Holder(symbol, mention.entity().members().stream().map(Entity::place).toList()));
      open.addFirst(new Open(extent.end(), symbol));
    }
    return outermost;
  }

  private static List<Mention> declarations(View view) {
    return view.mentions()
        .filter(mention -> mention.declares() && mention.entity().kind() != Entity.Kind.PARAMETER)
        .sorted(Comparator.comparingInt(mention -> mention.span().start()))
        .toList();
  }

  /**
   * The holders are the latest declaration, its latest field, and so on inwards. The outermost that
   * has the field wins, since an inner one may be a pointer to the same record.
   */
  private static void addField(DocumentSymbol field, Span place, List<Holder> holders) {
    int level =
        IntStream.range(0, holders.size())
            .filter(i -> holders.get(i).members().contains(place))
            .findFirst()
            .orElse(0);
    holders.subList(level + 1, holders.size()).clear();
    holders.get(level).symbol().getChildren().add(field);
    holders.forEach(holder -> holder.symbol().getRange().setEnd(field.getRange().getEnd()));
  }

  private static SymbolKind kind(Entity entity) {
    return switch (entity.kind()) {
      case MODULE, ALIAS -> SymbolKind.Module;
      case CONSTANT -> SymbolKind.Constant;
      case TYPE -> SymbolKind.Struct;
      case VARIABLE, PARAMETER -> SymbolKind.Variable;
      case FIELD -> SymbolKind.Field;
      case PROCEDURE -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
    };
  }
}

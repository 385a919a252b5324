package puck.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import puck.index.Entity;
import puck.index.NameIndex.Link;
import puck.index.NameIndex.Mention;
import puck.source.Span;

/**
 * Every mention of one thing in a workspace. A forward declaration, the redefinitions of a method
 * and the imports of a Pascal export all count as that thing.
 *
 * @param views the analyses that were searched
 * @param all the declarations too, in the order of files and text
 */
record References(List<View> views, Set<Place> declarations, List<Span> all) {
  static References of(Entity entity, View origin, Workspace workspace) {
    Span place = entity.place();
    if (place == null) {
      return new References(
          List.of(origin),
          Set.of(),
          origin
              .mentions()
              .filter(
                  mention ->
                      mention.entity().place() == null
                          && mention.entity().name().equals(entity.name()))
              .map(Mention::span)
              .toList());
    }
    List<View> views = views(entity, origin, workspace);
    Map<Place, Span> found = declarations(place, views);
    Set<Place> declarations = Set.copyOf(found.keySet());
    views.stream()
        .flatMap(view -> view.index().mentions().stream())
        .filter(
            mention ->
                mention.entity().place() != null
                    && declarations.contains(Place.of(mention.entity().place())))
        .forEach(mention -> found.put(Place.of(mention.span()), mention.span()));
    return new References(
        views,
        declarations,
        found.values().stream()
            .filter(span -> span.end() > span.start())
            .sorted(
                Comparator.comparing((Span span) -> span.file().path())
                    .thenComparingInt(Span::start))
            .toList());
  }

  /** The analysis of a file covers what it imports. Other files cannot name what is local. */
  private static List<View> views(Entity entity, View origin, Workspace workspace) {
    List<View> views = new ArrayList<>(List.of(origin));
    Set<Path> covered = new HashSet<>(files(origin));
    boolean local = entity.kind() == Entity.Kind.PARAMETER || entity.kind() == Entity.Kind.ALIAS;
    for (Path file : local ? List.<Path>of() : workspace.filesWith(entity.name(), origin)) {
      if (covered.add(file)) {
        views.add(workspace.view(file));
        covered.addAll(files(workspace.view(file)));
      }
    }
    return views;
  }

  /** An included file has no block, and may mean something else to each of its includers. */
  private static List<Path> files(View view) {
    return view.index().regions().stream()
        .map(region -> region.extent().file().path())
        .distinct()
        .toList();
  }

  private static Map<Place, Span> declarations(Span first, List<View> views) {
    List<Link> links = views.stream().flatMap(view -> view.index().links().stream()).toList();
    Map<Place, Span> found = new HashMap<>(Map.of(Place.of(first), first));
    for (int known = 0; known < found.size(); ) {
      known = found.size();
      for (Link link : links) {
        if (found.containsKey(Place.of(link.first()))
            || found.containsKey(Place.of(link.second()))) {
          Stream.of(link.first(), link.second()).forEach(span -> found.put(Place.of(span), span));
        }
      }
    }
    return found;
  }
}

package puck.lsp;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.index.Entity;
import puck.index.NameIndex;
import puck.index.NameIndex.Mention;
import puck.index.NameIndex.Region;
import puck.program.Analysis;
import puck.program.Language;
import puck.source.SourceFile;
import puck.source.Span;

/** One file with its analysis. */
record View(SourceFile file, Language language, Analysis analysis) {
  boolean isPascal() {
    return language == Language.PASCAL;
  }

  NameIndex index() {
    return analysis.index();
  }

  boolean owns(Span span) {
    return span.file().path().equals(file.path());
  }

  Stream<Mention> mentions() {
    return index().mentions().stream().filter(mention -> owns(mention.span()));
  }

  Optional<Mention> mentionAt(int offset) {
    return mentions().filter(mention -> covers(mention.span(), offset)).findFirst();
  }

  /** The innermost first, and without those that they hide. */
  Collection<Entity> visibleAt(int offset) {
    Map<String, Entity> visible = new LinkedHashMap<>();
    List<Region> begun =
        index().regions().stream()
            .filter(region -> owns(region.extent()) && region.extent().start() <= offset)
            .sorted(Comparator.comparingInt((Region region) -> -region.extent().start()))
            .toList();
    // A block that a broken file leaves open ends with its last token, and not at the cursor.
    int lastToken = new Cursor(this, offset).lastTokenEnd();
    for (Region region : begun) {
      if (region.extent().end() >= lastToken || region.equals(begun.get(begun.size() - 1))) {
        region.names().get().stream()
            .filter(View::isWritten)
            .forEach(entity -> visible.putIfAbsent(key(entity.name()), entity));
      }
    }
    return visible.values();
  }

  Optional<Entity> find(String name, Collection<Entity> among) {
    return among.stream().filter(entity -> key(entity.name()).equals(key(name))).findFirst();
  }

  /** Where it is really declared, even if it is imported. */
  Optional<Span> origin(Entity entity) {
    return Optional.ofNullable(entity.place()).map(index()::origin);
  }

  /** Its comments without their brackets and indentation. */
  String documentation(Entity entity) {
    return origin(entity).stream()
        .flatMap(place -> index().comments(place).stream())
        .map(
            comment ->
                comment
                    .text()
                    .replaceAll("^(\\(\\*+|\\{)|(\\*+\\)|\\})$", "")
                    .strip()
                    .replaceAll("\n[ \t]+", "\n"))
        .collect(Collectors.joining("\n\n"));
  }

  private String key(String name) {
    return isPascal() ? name.toLowerCase(Locale.ROOT) : name;
  }

  /** A name that was made up to complete a broken file has no text. */
  private static boolean isWritten(Entity entity) {
    Span place = entity.place();
    return place == null || place.end() > place.start();
  }

  private static boolean covers(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }
}

package puck.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import puck.source.SourceFile;
import puck.source.Span;

/** The names of one compilation. Unless an editor asks for more, it only notes which are used. */
public final class NameIndex {
  /** A name in the text. */
  public record Mention(Span span, Entity entity, boolean declares) {}

  /**
   * A stretch of text in which some names are visible.
   *
   * @param owner the name of the module or procedure, if the region is its block
   */
  public record Region(Span extent, @Nullable Span owner, Supplier<List<Entity>> names) {}

  /** Two declarations that must have one name, such as a forward declaration and the real one. */
  public record Link(Span first, Span second) {}

  private final boolean full;
  private final Set<Span> used = new HashSet<>();
  private final Map<Span, Mention> mentions = new LinkedHashMap<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<Span, Span> origins = new HashMap<>();
  private final Map<SourceFile, Function<Span, List<Span>>> comments = new HashMap<>();

  private NameIndex(boolean full) {
    this.full = full;
  }

  public static NameIndex full() {
    return new NameIndex(true);
  }

  public static NameIndex ofUses() {
    return new NameIndex(false);
  }

  public boolean isFull() {
    return full;
  }

  public void declare(Span name, Entity entity) {
    add(new Mention(name, entity, true));
  }

  public void use(Span name, Entity entity) {
    if (entity.place() != null) {
      used.add(entity.place());
    }
    repeat(name, entity);
  }

  /** A mention that is no use, such as the name after a procedure's END. */
  public void repeat(Span name, Entity entity) {
    add(new Mention(name, entity, false));
  }

  public void add(Region region) {
    if (full) {
      regions.add(region);
    }
  }

  public void link(@Nullable Span first, @Nullable Span second) {
    if (full && first != null && second != null) {
      links.add(new Link(first, second));
    }
  }

  /** Notes where an imported name comes from. */
  public void leadsTo(Span imported, Span origin) {
    if (full) {
      origins.put(imported, origin);
    }
  }

  /** Tells how to find the doc comments of the names that a file declares. */
  public void document(SourceFile file, Function<Span, List<Span>> finder) {
    if (full) {
      comments.put(file, finder);
    }
  }

  public boolean isUsed(Span declaration) {
    return used.contains(declaration);
  }

  public Collection<Mention> mentions() {
    return Collections.unmodifiableCollection(mentions.values());
  }

  public List<Region> regions() {
    return Collections.unmodifiableList(regions);
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  /** The declaration itself, unless it is an import. */
  public Span origin(Span declaration) {
    return origins.getOrDefault(declaration, declaration);
  }

  public List<Span> comments(Span declaration) {
    return comments.getOrDefault(declaration.file(), name -> List.of()).apply(declaration);
  }

  /** A name without text was made up to complete a broken file. */
  private void add(Mention mention) {
    if (full && mention.span().end() > mention.span().start()) {
      mentions.putIfAbsent(mention.span(), mention);
    }
  }
}

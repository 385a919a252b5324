package puck.pascal.browse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.index.Entity;
import puck.index.NameIndex;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.types.Field;
import puck.source.SourceFile;
import puck.source.Span;

/** Enters what the checker learns about the names of one unit into the index. */
public final class Indexer {
  private final NameIndex index;
  private final Name unit;

  /** The second headings of routines that were declared forward. */
  private final Map<Routine, Name> headings = new HashMap<>();

  private final Map<SourceFile, Comments> comments = new HashMap<>();

  public Indexer(NameIndex index, Name unit) {
    this.index = index;
    this.unit = unit;
  }

  /** Leads each import to the export of its name. */
  public static void link(List<Unit> units, NameIndex index) {
    Map<String, Span> exports = new HashMap<>();
    units.stream()
        .flatMap(unit -> unit.exports().stream())
        .forEach(export -> exports.putIfAbsent(export.name().key(), export.name().span()));
    for (Name imported :
        units.stream().flatMap(unit -> unit.imports().stream()).map(Symbol::name).toList()) {
      Span export = exports.get(imported.key());
      if (export != null) {
        index.link(imported.span(), export);
        index.leadsTo(imported.span(), export);
      }
    }
  }

  public void use(Name name, Symbol symbol) {
    index.use(name.span(), entity(symbol));
  }

  /** A routine's name in its own block. */
  public void repeat(Name name, Routine routine) {
    index.repeat(name.span(), entity(routine));
  }

  public void use(Name name, Field field) {
    index.use(name.span(), PascalEntity.of(field));
  }

  public void declare(Field field) {
    index.declare(field.name().span(), PascalEntity.of(field));
  }

  /** The heading that comes with the block of a forward routine, and may repeat its parameters. */
  public void fulfil(Routine forward, Declaration.Heading heading) {
    headings.put(forward, heading.name());
    index.declare(heading.name().span(), entity(forward));
    List<Name> repeated =
        heading.formals().stream()
            .flatMap(
                formal ->
                    formal instanceof Declaration.Parameters group
                        ? group.names().stream()
                        : Stream.of(((Declaration.Heading) formal).name()))
            .toList();
    for (Symbol formal : forward.formals()) {
      repeated.stream()
          .filter(name -> name.key().equals(formal.name().key()))
          .forEach(name -> index.repeat(name.span(), entity(formal)));
    }
  }

  /** Comes when the block has been checked. */
  public void block(
      Routine routine, Span end, Collection<Symbol> own, Supplier<Stream<Symbol>> visible) {
    if (index.isFull()) {
      Span name = headings.getOrDefault(routine, routine.name()).span();
      declare(routine);
      own.forEach(this::declare);
      index.add(
          new NameIndex.Region(name.to(end), name, () -> visible.get().map(this::entity).toList()));
    }
  }

  public void with(Span statement, Collection<Symbol> fields) {
    index.add(
        new NameIndex.Region(statement, null, () -> fields.stream().map(this::entity).toList()));
  }

  private void declare(Symbol symbol) {
    index.declare(symbol.name().span(), entity(symbol));
    SourceFile file = symbol.name().span().file();
    index.document(file, comments.computeIfAbsent(file, Comments::new)::of);
    if (symbol instanceof Routine routine) {
      routine.formals().forEach(this::declare);
    }
  }

  /** The checker gives the required identifiers the place of the unit's name. */
  private Entity entity(Symbol symbol) {
    Span place = symbol.name().span();
    return new PascalEntity(
        symbol, place.equals(unit.span()) && !(symbol instanceof Routine) ? null : place);
  }
}

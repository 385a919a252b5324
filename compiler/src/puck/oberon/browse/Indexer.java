package puck.oberon.browse;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.index.Entity;
import puck.index.NameIndex;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.BlockSyntax;
import puck.oberon.syntax.DocComments;
import puck.oberon.syntax.Export;
import puck.oberon.syntax.Mode;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.StatementSyntax;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/** Enters what the checker learns about the names of one module into the index. */
public final class Indexer {
  private static final Pattern CLOSING_NAME =
      Pattern.compile("(?s)(?:\\s++|\\(\\*.*?\\*\\))*+([\\p{L}\\p{Mn}_0-9]+)");

  private final NameIndex index;
  private final Rules rules;
  private final String module;
  private final Entities entities;

  public Indexer(NameIndex index, Rules rules, String module) {
    this.index = index;
    this.rules = rules;
    this.module = module;
    this.entities = new Entities(rules, module);
  }

  /** Leads an import to its module. */
  public static void link(ModuleSyntax.Import imported, Name module, NameIndex index) {
    index.link(imported.module().span(), module.span());
    index.leadsTo(imported.module().span(), module.span());
    index.leadsTo(imported.alias().span(), module.span());
  }

  public void declare(Symbol symbol) {
    declare(entities.of(symbol));
  }

  public void declare(Name parameter, Mode mode, Type type) {
    declare(new Symbol.Variable(identity(parameter), type, null, mode, null));
  }

  public void use(Name name, Symbol symbol) {
    index.use(name.span(), entities.of(symbol));
  }

  public void use(Name name, Member member) {
    index.use(name.span(), entities.of(member));
  }

  /** A type that is named before its declaration. */
  public void use(Name name, Name declared, Type type) {
    use(name, new Symbol.NamedType(identity(declared), type));
  }

  public void fulfil(Symbol.Procedure forward, Symbol.Procedure actual) {
    declare(actual);
    index.link(forward.identity().span(), actual.identity().span());

    for (ProcedureType.Parameter promised : forward.type().parameters()) {
      actual.type().parameters().stream()
          .filter(formal -> formal.name().text().equals(promised.name().text()))
          .forEach(formal -> index.link(promised.name().span(), formal.name().span()));
    }
  }

  /** A statement sequence in which a variable has a narrower type. */
  public void narrow(Span guard, List<StatementSyntax> body, Symbol.Variable variable, Type type) {
    Span extent = body.isEmpty() ? guard : guard.to(body.get(body.size() - 1).span());
    index.add(new NameIndex.Region(extent, null, () -> List.of(entities.variable(variable, type))));
  }

  public void procedure(
      Name name,
      BlockSyntax block,
      Symbol.Procedure procedure,
      @Nullable Method method,
      Collection<Symbol> locals) {
    if (index.isFull()) {
      Span end = close(block, method == null ? entities.of(procedure) : entities.of(method));
      index.add(
          new NameIndex.Region(
              name.span().to(end), name.span(), () -> locals.stream().map(entities::of).toList()));
    }
  }

  /** Comes last, when all methods are known. */
  public void module(
      ModuleSyntax syntax, Collection<RecordType> records, Supplier<Stream<Symbol>> visible) {
    if (!index.isFull()) {
      return;
    }
    Span name = syntax.name().span();
    Entity self = entities.module(identity(syntax.name()));
    declare(self);
    syntax
        .imports()
        .forEach(
            imported ->
                index.repeat(
                    imported.module().span(), entities.module(identity(imported.module()))));
    records.forEach(this::declareMembers);
    index.add(
        new NameIndex.Region(
            name.to(close(syntax.block(), self)),
            name,
            () -> visible.get().map(entities::of).toList()));
    Map<Dialect, DocComments> once = new EnumMap<>(Dialect.class);
    index.document(
        name.file(),
        place ->
            once.computeIfAbsent(rules.dialect(), dialect -> new DocComments(syntax, dialect))
                .of(place));
  }

  private void declareMembers(RecordType record) {
    record.fields().forEach(field -> declare(entities.of(field)));
    for (Method method : record.methods()) {
      declare(entities.of(method));
      if (method.redefines() != null) {
        index.link(method.identity().span(), method.redefines().identity().span());
      }
    }
  }

  /** Enters the name after a block's END, and returns the last word of the block. */
  private Span close(BlockSyntax block, Entity owner) {
    Span end = block.end();
    Matcher name =
        CLOSING_NAME.matcher(end.file().text()).region(end.end(), end.file().text().length());
    if (!name.lookingAt() || !name.group(1).equals(owner.name())) {
      return end;
    }
    Span closing = new Span(end.file(), name.start(1), name.end(1));
    index.repeat(closing, owner);
    return closing;
  }

  private void declare(Entity entity) {
    if (entity.place() != null) {
      index.declare(entity.place(), entity);
    }
  }

  private Identity identity(Name name) {
    return new Identity(name.text(), module, Export.HIDDEN, name.span());
  }
}

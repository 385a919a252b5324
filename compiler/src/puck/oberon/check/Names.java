package puck.oberon.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.diagnostic.SyntaxMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Declaration;
import puck.oberon.syntax.Export;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.ProcedureSyntax;
import puck.oberon.types.Identity;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;

/** Declares names and finds them: the scope rules of chapter 4. */
final class Names {
  private static final Set<String> GPCP_EXCEPTIONS = Set.of("THROW", "RESCUE");

  /** What a name is wanted for, which limits the suggestions for a misspelt one. */
  enum Use {
    TYPE,
    VALUE,
    VARIABLE,
    STATEMENT,
    ANY;

    boolean admits(Symbol symbol) {
      return switch (this) {
        case TYPE -> symbol instanceof Symbol.NamedType;
        case VALUE -> !(symbol instanceof Symbol.NamedType || symbol instanceof Symbol.Import);
        case VARIABLE -> symbol instanceof Symbol.Variable;
        case STATEMENT -> VALUE.admits(symbol) && !(symbol instanceof Symbol.NamedConstant);
        case ANY -> !(symbol instanceof Symbol.Import);
      };
    }

    Stream<String> keywords() {
      return switch (this) {
        case VALUE, ANY -> Stream.of("NIL");
        case STATEMENT -> Stream.of("RETURN", "EXIT");
        default -> Stream.empty();
      };
    }
  }

  /** Names that other languages declare, where more than a name differs. */
  private static final Map<String, OberonHint> FOREIGN =
      Map.of(
          "string", OberonHint.NO_STRING_TYPE,
          "write", OberonHint.USE_OUT,
          "writeln", OberonHint.USE_OUT,
          "print", OberonHint.USE_OUT,
          "printf", OberonHint.USE_OUT,
          "println", OberonHint.USE_OUT,
          "readln", OberonHint.USE_IN,
          "break", OberonHint.NO_BREAK,
          "result", OberonHint.USE_RETURN);

  private final Context context;
  private boolean sawExceptions;

  Names(Context context) {
    this.context = context;
  }

  /** Checks the export mark, which only for some objects can be '-'. */
  Identity identity(Declaration.Definition definition, boolean takesRestrictedMark) {
    Name name = definition.name();
    if (definition.export().isVisible() && context.scope.owner() != null) {
      context.error(name.span(), OberonMessage.LOCAL_EXPORT, name);
    } else if (definition.export() == Export.RESTRICTED
        && !takesRestrictedMark
        && context.has(Feature.READ_ONLY_MARK)
        && !context.has(Feature.FREE_EXPORT_MARKS)) {
      context.error(name.span(), OberonMessage.READ_ONLY_MARK, name);
    }
    if (definition.external() != null && !context.importsSystem) {
      context.error(name.span(), OberonMessage.FLAGS_NEED_SYSTEM);
    }
    Export export =
        definition.export().isVisible() && !takesRestrictedMark ? Export.FULL : definition.export();
    return new Identity(name.text(), context.module, export, name.span());
  }

  Identity hidden(Name name) {
    return new Identity(name.text(), context.module, Export.HIDDEN, name.span());
  }

  void declare(Symbol symbol) {
    context.index.declare(symbol);
    Symbol earlier = context.scope.local(symbol.name());
    if (earlier != null) {
      reportTwice(symbol.identity(), earlier.identity());
      // Uses may mean either declaration, so they say nothing more.
      context.scope.put(new Symbol.Invalid(earlier.identity()));
    } else {
      if (context.rules.dialect().reserves(symbol.name())) {
        context.error(symbol.identity().place(), SyntaxMessage.RESERVED_WORD, symbol.name());
      }
      context.scope.put(symbol);
    }
  }

  void reportTwice(Identity second, Identity first) {
    context.diagnostics.report(
        Context.seeAlso(
            context.diagnostic(second.place(), OberonMessage.DECLARED_TWICE, second.name()),
            first));
  }

  /** What a name means here, if it is declared by now and this block can see it. */
  @Nullable Symbol find(String name) {
    Symbol.Procedure current = context.scope.owner();
    for (Scope scope = context.scope; scope != null; scope = scope.parent()) {
      Symbol symbol = scope.local(name);
      boolean enclosing = scope != context.scope && scope.owner() != null;
      if (symbol != null
          && (!enclosing || context.has(Feature.ENCLOSING_SCOPES) || symbol.equals(current))) {
        if (enclosing && symbol instanceof Symbol.Variable variable) {
          context.captured.add(variable);
        }
        if (enclosing) {
          context.innerProcedures.use(symbol, scope);
        }
        return symbol;
      }
    }
    return null;
  }

  /**
   * @param qualifies whether a period follows, as it does the name of a module
   */
  Symbol resolve(Name name, boolean qualifies, Use use) {
    Symbol symbol = find(name.text());
    if (symbol != null) {
      context.index.use(name, symbol);
    }
    if (symbol == null && GPCP_EXCEPTIONS.contains(name.text())) {
      if (!sawExceptions) {
        context.error(name.span(), OberonMessage.GPCP_EXCEPTIONS, name);
      }
      sawExceptions = true;
    } else if (symbol == null && context.scope.firstMiss(name.text())) {
      context.diagnostics.report(whyMissing(name, qualifies, use));
    }
    return symbol == null ? new Symbol.Invalid(hidden(name)) : symbol;
  }

  Symbol resolveIn(Symbol.Import imported, Name name) {
    ModuleInterface module = imported.module();
    Symbol symbol = module.symbols().get(name.text());
    if (symbol != null && symbol.identity().export().isVisible()) {
      context.index.use(name, symbol);
      return symbol;
    }
    if (symbol != null) {
      context.diagnostics.report(
          Context.seeAlso(
              context.diagnostic(name.span(), OberonMessage.NOT_EXPORTED, name, module.name()),
              symbol.identity()));
    } else {
      Supplier<List<String>> exports =
          () ->
              module.symbols().values().stream()
                  .filter(other -> other.identity().export().isVisible())
                  .map(Symbol::name)
                  .toList();
      context.diagnostics.report(
          context.diagnostics.suggest(
              context.diagnostic(name.span(), OberonMessage.NO_SUCH_EXPORT, module.name(), name),
              name.text(),
              exports));
    }
    return new Symbol.Invalid(hidden(name));
  }

  /** The heading of a method that the record does not have yet, but gets further on in the text. */
  Optional<Name> laterMethod(RecordType record, String name) {
    return context
        .scope
        .chain()
        .flatMap(scope -> scope.procedures().stream())
        .filter(method -> method.name().text().equals(name) && isBoundTo(record, method.receiver()))
        .map(ProcedureSyntax::name)
        .findFirst();
  }

  private boolean isBoundTo(RecordType record, ProcedureSyntax.@Nullable Receiver receiver) {
    return receiver != null
        && find(receiver.type().name().name().text()) instanceof Symbol.NamedType named
        && record.lineage().anyMatch(type -> type.equals(RecordType.of(named.type())));
  }

  private Diagnostic whyMissing(Name name, boolean qualifies, Use use) {
    for (Scope scope : context.scope.chain().toList()) {
      Symbol.Procedure owner = scope.owner();
      if (owner != null && scope.local(name.text()) != null) {
        return context.diagnostic(
            name.span(), OberonMessage.ENCLOSING_NAME, name, owner.name(), context.rules.dialect());
      }
      Optional<Name> later = scope.upcoming(name.text());
      if (later.isPresent()) {
        Diagnostic error =
            context
                .diagnostic(name.span(), OberonMessage.DECLARED_LATER, name)
                .note(later.get().span(), OberonMessage.DECLARED_HERE, name);
        return scope.expectsProcedure(name.text()) && context.has(Feature.FORWARD_DECLARATIONS)
            ? error.hint(OberonHint.USE_FORWARD, name)
            : error;
      }
    }
    return Universe.knowsInAnyDialect(name.text(), context.rules)
        ? context.diagnostic(
            name.span(), OberonMessage.NOT_IN_DIALECT, context.rules.dialect(), name)
        : undeclared(name, qualifies, use);
  }

  private Diagnostic undeclared(Name name, boolean qualifies, Use use) {
    if (name.text().equalsIgnoreCase("NOT")) {
      return Diagnostic.of(name.span(), HabitMessage.FOREIGN_OPERATOR, name, "'~'")
          .fix(name.span(), "~");
    }
    Diagnostic error = context.diagnostic(name.span(), OberonMessage.UNDECLARED, name);
    if (name.text().matches("[A-F][0-9A-F]+[HX]")) {
      return error.hint(OberonHint.LEADING_DIGIT, name).fix(name.span(), "0" + name.text());
    }
    Optional<Symbol> alias =
        (qualifies ? visible() : Stream.<Symbol>of())
            .filter(
                symbol ->
                    symbol instanceof Symbol.Import imported
                        && imported.module().name().equals(name.text()))
            .findFirst();
    if (alias.isPresent()) {
      return error
          .hint(OberonHint.IMPORTED_AS, name, alias.get().name())
          .fix(name.span(), alias.get().name());
    }
    Diagnostic suggested =
        context.diagnostics.suggest(error, name.text(), () -> candidates(qualifies, use));
    if (!qualifies) {
      OberonHint advice = FOREIGN.get(name.text().toLowerCase(Locale.ROOT));
      return advice != null && suggested.notes().isEmpty() ? error.hint(advice) : suggested;
    }
    return (suggested.notes().isEmpty() ? error.hint(OberonHint.FORGOT_IMPORT) : suggested)
        .fix(context.syntax.importing(name.text()));
  }

  private Stream<Symbol> visible() {
    return context.scope.chain().flatMap(scope -> scope.symbols().values().stream());
  }

  /** Before a period stands a module, or a variable unless a type is wanted. */
  private List<String> candidates(boolean qualifies, Use use) {
    Predicate<Symbol> fits =
        qualifies
            ? symbol ->
                symbol instanceof Symbol.Import || (use != Use.TYPE && Use.VARIABLE.admits(symbol))
            : use::admits;
    return Stream.concat(
            visible().filter(fits).map(Symbol::name), qualifies ? Stream.of() : use.keywords())
        .toList();
  }
}

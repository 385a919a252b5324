package puck.pascal.check;

import static puck.diagnostic.PascalMessage.LIST_IN_HEADING;
import static puck.diagnostic.PascalMessage.STANDARD_FILE_UNLISTED;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.Message;
import puck.index.NameIndex;
import puck.ir.Layout;
import puck.pascal.browse.Indexer;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Settings;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.FileType;
import puck.pascal.types.Schema;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;
import puck.source.Span;

/** The state of checking one unit, and the checkers of its topics, which call one another. */
final class Context {
  final Settings settings;
  final Diagnostics diagnostics;
  final Indexer index;
  final Storage storage;
  final Schema string;
  final boolean isProgram;
  final Map<Name, Expr> initialValues = new HashMap<>();
  final Map<String, Variable> standardFiles = new HashMap<>();
  final Set<String> unlistedFiles = new HashSet<>(Required.STANDARD_FILES);
  final Set<Liberty> liberties = EnumSet.noneOf(Liberty.class);
  final List<Diagnostic> warnings = new ArrayList<>();

  final Set<Variable> captured = new HashSet<>();
  final Set<String> undeclared = new HashSet<>();

  final Declarations declarations = new Declarations(this);
  final Routines routines = new Routines(this);
  final Denoters types = new Denoters(this);
  final Records records = new Records(this);
  final Parametrics parametrics = new Parametrics(this);
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Designators designators = new Designators(this);
  final Variables variables = new Variables(this);
  final Operators operators = new Operators(this);
  final Conversions conversions = new Conversions(this);
  final Constructors constructors = new Constructors(this);
  final Calls calls = new Calls(this);
  final ConstantErrors constantErrors = new ConstantErrors(this);
  final Layouts layouts = new Layouts(this);

  OpenBlock block;
  Scope scope;
  private int unknownRecords;

  Context(
      Declaration.Source source,
      Settings settings,
      Layout layout,
      Diagnostics diagnostics,
      NameIndex index) {
    Span origin = source.name().span();
    this.settings = settings;
    this.diagnostics = diagnostics;
    this.index = new Indexer(index, source.name());
    this.storage = new Storage(source.name().text(), layout);
    this.string = Schema.string(origin);
    this.isProgram = source.isProgram();
    Scope required = Required.scope(string, origin);
    this.scope = new Scope(required);
    this.block = new OpenBlock(new Routine(source.name(), null, false), null, scope, diagnostics);
    for (String name : Required.STANDARD_FILES) {
      Variable file =
          new Variable(
              new Name(name, origin), FileType.TEXT, Variable.Kind.STANDARD_FILE, block.routine);
      required.add(file);
      standardFiles.put(name, file);
    }
  }

  <T> T within(Scope inner, Supplier<T> work) {
    Scope saved = scope;
    scope = inner;
    T result = work.get();
    scope = saved;
    return result;
  }

  /** Whether the level allows a liberty, which the unit is then known to take. */
  boolean allows(Liberty liberty) {
    boolean allowed = liberty.isAllowedAt(settings.level());
    if (allowed) {
      liberties.add(liberty);
    }
    return allowed;
  }

  /** Checking goes on as if the liberty were allowed, so that a refusal draws no further error. */
  void take(Liberty liberty, Span span) {
    if (!allows(liberty)) {
      diagnostics.report(liberty.refusal(span));
    }
  }

  boolean isGlobal() {
    return block.outer == null;
  }

  /** Empty if the name is undeclared, which is reported once in each block. */
  Optional<Symbol> lookUp(Name name) {
    return lookUp(name, Misspellings.Use.ANY);
  }

  Optional<Symbol> lookUp(Name name, Misspellings.Use use) {
    Optional<Symbol> symbol = scope.use(name);
    if (symbol.orElse(null) instanceof Routine routine && block.of(routine).isPresent()) {
      index.repeat(name, routine);
    } else {
      symbol.ifPresent(found -> index.use(name, found));
    }
    if (symbol.isEmpty() && block.reportedUndeclared.add(name.key()) && unknownRecords == 0) {
      undeclared.add(name.key());
      diagnostics.report(Misspellings.explain(name, use, scope, diagnostics));
    }
    if (symbol.orElse(null) instanceof Variable file
        && file.kind() == Variable.Kind.STANDARD_FILE) {
      requireListed(name.key(), name.span());
    }
    return symbol.filter(found -> !isBroken(found));
  }

  /** Whether its declaration had an error that leaves it open what it is. */
  private static boolean isBroken(Symbol symbol) {
    return (symbol instanceof Symbol.Value constant && !constant.value().isValid())
        || (symbol instanceof Symbol.TypeName type && type.type() == Type.INVALID);
  }

  /** Input or output, where a call leaves it out. */
  Expr standardFile(String name, Span span) {
    requireListed(name, span);
    return new Expr.Entire(Objects.requireNonNull(standardFiles.get(name)), span);
  }

  private void requireListed(String name, Span span) {
    if (unlistedFiles.remove(name) && !allows(Liberty.UNLISTED_FILE)) {
      diagnostics.report(
          Diagnostic.of(span, STANDARD_FILE_UNLISTED, name).hint(LIST_IN_HEADING, name));
    }
  }

  /** Reports an error, unless one of the arguments is a type that has been reported. */
  Expr error(Span span, Message message, Object... arguments) {
    if (Stream.of(arguments).noneMatch(Type.INVALID::equals)) {
      diagnostics.error(span, message, arguments);
    }
    return new Expr.Invalid(span);
  }

  Expr error(Diagnostic diagnostic) {
    diagnostics.report(diagnostic);
    return new Expr.Invalid(diagnostic.span());
  }

  /** Checks the body of a with statement whose record is wrong: any name may be a field. */
  Stmt amidUnknownNames(Supplier<Stmt> body) {
    unknownRecords++;
    Stmt checked = body.get();
    unknownRecords--;
    return checked;
  }
}

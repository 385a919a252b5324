package puck.oberon.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.Message;
import puck.diagnostic.OberonMessage;
import puck.index.NameIndex;
import puck.oberon.browse.Indexer;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.types.Identity;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.oberon.types.TypeNames;
import puck.source.Span;

/** What the parts of the checker share while they work through one module. */
final class Context {
  final Rules rules;
  final Diagnostics diagnostics;
  final Indexer index;

  /** The module's name, unique in the program. */
  final String module;

  final ModuleSyntax syntax;

  final String moduleTitle;
  final TypeNames typeNames;
  final Representation representation;
  final Set<Symbol.Variable> captured = new HashSet<>();

  /** The types that variables have inside a WITH or a CASE on types. */
  final Map<Symbol.Variable, Type> narrowed = new HashMap<>();

  /** Each record that the module declares, with where it does. */
  final Map<RecordType, Span> records = new LinkedHashMap<>();

  /** The calls of SIZE, where they may not be part of a constant expression. */
  final List<Span> sizes = new ArrayList<>();

  Scope scope;

  /** The receiver of the method that is being checked. */
  Symbol.@Nullable Variable receiver;

  boolean importsSystem;
  boolean testsValueRecords;

  /** Whether the module describes a C library. */
  boolean isInterface;

  /** Whether the library that the module describes is Puck's runtime. */
  boolean describesRuntime;

  final Names names = new Names(this);
  final ExpressionChecker expressions = new ExpressionChecker(this);
  final DesignatorChecker designators = new DesignatorChecker(this);
  final Operators operators = new Operators(this);
  final Assignments assignments = new Assignments(this);
  final Calls calls = new Calls(this);
  final Variables variables = new Variables(this);
  final DynamicTypes dynamicTypes = new DynamicTypes(this);
  final TypeRules typeRules = new TypeRules(this);
  final CRules cRules = new CRules(this);
  final Sets sets = new Sets(this);
  final InnerProcedures innerProcedures = new InnerProcedures(this);

  Context(
      ModuleSyntax syntax, String module, Rules rules, Diagnostics diagnostics, NameIndex index) {
    this.rules = rules;
    this.diagnostics = diagnostics;
    this.index = new Indexer(index, rules, module);
    this.module = module;
    this.moduleTitle = syntax.name().text();
    this.syntax = syntax;
    this.typeNames = new TypeNames(rules, module);
    this.representation = new Representation(rules.target());
    this.scope = new Scope(Universe.scope(rules), null);
  }

  boolean has(Feature feature) {
    return rules.has(feature);
  }

  boolean require(Feature feature, Span span) {
    return rules.features().require(feature, span, diagnostics);
  }

  /** What the link names of the current block's declarations start with. */
  String linkPrefix() {
    Symbol.Procedure owner = scope.owner();
    return (owner == null ? module : owner.linkName()) + ".";
  }

  /** Types and spans among the arguments are put into words. */
  Diagnostic diagnostic(Span span, Message message, Object... arguments) {
    Object[] words = Stream.of(arguments).map(this::inWords).toArray();
    for (int i = 0; i + 1 < arguments.length; i++) {
      if (arguments[i] instanceof Type a && arguments[i + 1] instanceof Type b) {
        List<String> names = typeNames.tellApart(a, b);
        words[i] = names.get(0);
        words[i + 1] = names.get(1);
      }
    }
    return Diagnostic.of(span, message, words);
  }

  void error(Span span, Message message, Object... arguments) {
    diagnostics.report(diagnostic(span, message, arguments));
  }

  /** Reports an error, and yields an expression to go on with. */
  Expression invalid(Span span, Message message, Object... arguments) {
    return invalid(diagnostic(span, message, arguments));
  }

  Expression invalid(Diagnostic error) {
    diagnostics.report(error);
    return Expression.Literal.invalid(error.span());
  }

  /** Adds a pointer to where the subject of an error is declared. */
  static Diagnostic seeAlso(Diagnostic error, Identity identity) {
    return identity.span() == null
        ? error
        : error.note(identity.span(), OberonMessage.DECLARED_HERE, identity.name());
  }

  private Object inWords(Object argument) {
    if (argument instanceof Span span) {
      String text = span.text().replaceAll("\\s+", " ");
      return text.length() <= 60 ? text : text.substring(0, 57) + "...";
    }
    return argument instanceof Type type ? typeNames.describe(type) : argument;
  }
}

package puck.oberon.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.OberonMessage;
import puck.index.NameIndex;
import puck.ir.c.CImports;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Routine;
import puck.oberon.tree.Statement;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;

/** Checks one module, given the modules that it imports. */
public final class ModuleChecker {
  private ModuleChecker() {}

  /**
   * Checks a module. The result is fit for lowering only if no error was reported.
   *
   * @param imports by name; one that is missing has been reported already
   */
  public static CheckedModule check(
      ModuleSyntax syntax,
      String linkName,
      Rules rules,
      Map<String, ModuleInterface> imports,
      Diagnostics diagnostics,
      NameIndex index) {
    Context context = new Context(syntax, linkName, rules, diagnostics, index);
    context.isInterface = syntax.library() != null;
    context.describesRuntime = CImports.RUNTIME.equals(syntax.library());
    context.importsSystem = context.isInterface;
    declareImports(syntax, imports, context);
    // Constants come before the variables that they are meant for.
    if (context.importsSystem && syntax.name().span().file().text().contains(".SET64")) {
      context.sets.meet(BasicType.SET64);
    }
    List<Symbol.Variable> globals =
        new DeclarationChecker(context, syntax.block(), syntax.library() != null).check();
    MethodChecker methods = new MethodChecker(context);
    List<Routine> routines =
        new ProcedureChecker(context, methods).check(syntax.block().procedures());
    methods.finish();
    List<Statement> body = new StatementChecker(context).sequence(syntax.block().statements());
    List<Statement> close = new StatementChecker(context).sequence(syntax.close());
    Scope scope = context.scope;
    context.index.module(
        syntax,
        context.records.keySet(),
        () -> scope.chain().flatMap(each -> each.symbols().values().stream()));
    return new CheckedModule(
        syntax.name(),
        linkName,
        rules,
        new ModuleInterface(syntax.name().text(), context.scope.symbols()),
        globals,
        List.copyOf(context.records.keySet()),
        routines,
        body,
        close,
        Set.copyOf(context.captured),
        context.innerProcedures.finish(),
        context.testsValueRecords,
        syntax.block().end());
  }

  private static void declareImports(
      ModuleSyntax syntax, Map<String, ModuleInterface> imports, Context context) {
    Set<String> seen = new HashSet<>();
    for (ModuleSyntax.Import imported : syntax.imports()) {
      boolean repeated =
          !seen.add(imported.module().text()) && !context.has(Feature.SEVERAL_ALIASES);
      if (repeated) {
        context.error(imported.module().span(), OberonMessage.IMPORTED_TWICE, imported.module());
      }
      context.importsSystem |= imported.isSystem();
      ModuleInterface module =
          imported.isSystem()
              ? Universe.system(context.rules)
              : imports.get(imported.module().text());
      Identity alias = context.names.hidden(imported.alias());
      if (!repeated || context.scope.local(alias.name()) == null) {
        context.names.declare(
            module == null ? new Symbol.Invalid(alias) : new Symbol.Import(alias, module));
      }
    }
  }
}

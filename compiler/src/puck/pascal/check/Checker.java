package puck.pascal.check;

import static puck.diagnostic.PascalMessage.HEADING_REPEATS;
import static puck.diagnostic.PascalMessage.HEADING_UNDECLARED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostics;
import puck.index.NameIndex;
import puck.ir.Layout;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Body;
import puck.pascal.tree.Settings;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.FileType;
import puck.pascal.types.Storage;

/** Checks one program or module. It needs no other unit: {@link Linkage} joins them. */
public final class Checker {
  private final Declaration.Source source;
  private final Context context;

  private Checker(Declaration.Source source, Context context) {
    this.source = source;
    this.context = context;
  }

  /** The unit can be lowered only if no error was reported. */
  public static Unit check(
      Declaration.Source source,
      Settings settings,
      Layout layout,
      Diagnostics diagnostics,
      NameIndex index) {
    return new Checker(source, new Context(source, settings, layout, diagnostics, index)).unit();
  }

  private Unit unit() {
    Set<String> listed = new HashSet<>();
    List<Name> heading = new ArrayList<>();
    for (Name name : source.files()) {
      if (!listed.add(name.key())) {
        context.error(name.span(), HEADING_REPEATS, name);
      } else if (context.unlistedFiles.remove(name.key())) {
        Variable file =
            new Variable(name, FileType.TEXT, Variable.Kind.STANDARD_FILE, context.block.routine);
        context.scope.add(file);
        context.standardFiles.put(name.key(), file);
      } else {
        heading.add(name);
      }
    }
    Body body = context.declarations.block(source.block());
    List<Variable> files = heading.stream().flatMap(this::externalFile).toList();
    files.forEach(file -> context.layouts.external((FileType) file.type(), file.name().span()));
    List<Symbol> linked =
        Stream.concat(
                context.declarations.imports().stream(), context.declarations.exports().stream())
            .toList();
    linked.forEach(context.layouts::expose);
    // Another unit may open this one's files by name, or use them as text.
    if (!linked.isEmpty()) {
      Stream.of(Liberty.NAMED_FILE, Liberty.CHARACTER_FILE).forEach(context::allows);
    }
    Storage storage = context.layouts.finish();
    return new Unit(
        source.isProgram(),
        body,
        files,
        context.declarations.imports(),
        context.declarations.exports(),
        context.initialValues,
        context.captured,
        context.liberties,
        context.warnings,
        context.settings,
        storage);
  }

  /** 6.10 leaves the meaning of other variables in the heading open; they get none. */
  private Stream<Variable> externalFile(Name name) {
    if (context.scope.own(name).orElse(null) instanceof Variable variable) {
      context.index.use(name, variable);
      return variable.type() instanceof FileType && context.block.variables.contains(variable)
          ? Stream.of(variable)
          : Stream.of();
    }
    if (!context.undeclared.contains(name.key())) {
      context.error(name.span(), HEADING_UNDECLARED, name);
    }
    return Stream.of();
  }
}

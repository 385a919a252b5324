package puck.pascal.check;

import static puck.diagnostic.PascalMessage.HEADING_REPEATS;
import static puck.diagnostic.PascalMessage.HEADING_UNDECLARED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostics;
import puck.index.NameIndex;
import puck.ir.Layout;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Body;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.FileType;
import puck.source.Level;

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
      Level level,
      Layout layout,
      Diagnostics diagnostics,
      NameIndex index) {
    return new Checker(source, new Context(source, level, layout, diagnostics, index)).unit();
  }

  private Unit unit() {
    Map<String, Name> heading = new LinkedHashMap<>();
    for (Name name : source.files()) {
      if (heading.containsKey(name.key()) || context.standardFiles.containsKey(name.key())) {
        context.error(name.span(), HEADING_REPEATS, name);
      } else if (Required.STANDARD_FILES.contains(name.key())) {
        Variable file =
            new Variable(name, FileType.TEXT, Variable.Kind.STANDARD_FILE, context.block.routine);
        context.scope.add(file);
        context.standardFiles.put(name.key(), file);
      } else {
        heading.put(name.key(), name);
      }
    }
    Body body = context.declarations.block(source.block());
    List<Variable> files = heading.values().stream().flatMap(this::externalFile).toList();
    return new Unit(
        source.isProgram(),
        body,
        files,
        context.declarations.imports(),
        context.declarations.exports(),
        context.initialValues,
        context.captured,
        context.storage);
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

package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.EditorMessage;
import puck.ir.c.CImports;
import puck.source.Span;

/**
 * A module as written.
 *
 * @param library for an interface to C, the library that it describes
 */
public record ModuleSyntax(
    Name name,
    @Nullable String library,
    List<Import> imports,
    BlockSyntax block,
    List<StatementSyntax> close,
    CImports cImports) {
  /** The change to the text that adds an import. */
  public Diagnostic.Fix importing(String module) {
    String title = EditorMessage.IMPORT.format(module);
    if (!imports.isEmpty()) {
      Span last = imports.get(imports.size() - 1).module().span();
      return new Diagnostic.Fix(title, last.after(), ", " + module);
    }
    Span heading = name.span();
    int end = Math.max(heading.end(), heading.file().text().indexOf(';', heading.end()) + 1);
    return new Diagnostic.Fix(
        title, new Span(heading.file(), end, end), "\n  IMPORT " + module + ";");
  }

  /** Without an alias, the two names are one. */
  public record Import(Name alias, Name module) {
    public boolean isSystem() {
      return module.text().equals("SYSTEM");
    }
  }
}

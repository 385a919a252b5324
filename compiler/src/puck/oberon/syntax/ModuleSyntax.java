package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.ir.c.CImports;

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
  /** Without an alias, the two names are one. */
  public record Import(Name alias, Name module) {
    public boolean isSystem() {
      return module.text().equals("SYSTEM");
    }
  }
}

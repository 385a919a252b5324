package puck.pascal.syntax;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import puck.ir.c.CImports;

/**
 * What follows {@code external} for a C function. The strings are without their quotes.
 *
 * @param word must be {@code name}
 */
public record CDirective(Name library, @Nullable Name word, @Nullable Name symbol) {
  /** C tells capitals from small letters, so a routine's own name counts as it is written. */
  public String symbolOf(Declaration.Heading heading) {
    return Objects.requireNonNullElse(symbol, heading.name()).text();
  }

  /** Adds what some declarations ask of C. */
  public static void collect(List<Declaration> declarations, CImports imports) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Section section) {
        collect(section.declarations(), imports);
      } else if (declaration instanceof Declaration.Procedure procedure
          && procedure.inC() != null) {
        CDirective directive = procedure.inC();
        imports.addLibrary(directive.library.text(), directive.library.span());
        imports.addSymbol(
            directive.symbolOf(procedure.heading()), procedure.heading().name().span());
      }
    }
  }
}

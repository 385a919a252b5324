package puck.oberon.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonLexer;
import puck.oberon.dialect.Dialect;
import puck.parsing.SourceToken;
import puck.source.SourceFile;

/** What the tokens of a parsed module tell, and its tree does not. */
public final class ModuleText {
  final SourceFile file;
  final List<SourceToken> tokens;

  public ModuleText(ModuleSyntax syntax, Dialect dialect) {
    this.file = syntax.name().span().file();
    this.tokens = Scanner.scan(file, dialect, new Diagnostics());
  }

  /** Each name after a period, both by itself and after the word before the period. */
  public Set<String> selections() {
    Set<String> found = new HashSet<>();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).getType() == OberonLexer.PERIOD) {
        String name = tokens.get(i + 1).getText();
        found.add(name);
        found.add(tokens.get(i - 1).getText() + "." + name);
      }
    }
    return found;
  }

  public boolean has(String symbol) {
    return tokens.stream().anyMatch(token -> token.getText().equals(symbol));
  }
}

package puck.parsing;

import java.util.List;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;

/** Tokens that are all at hand and end with EOF. A parser spends much of its time looking ahead. */
final class TokenList extends BufferedTokenStream {
  private final SourceToken[] all;

  TokenList(List<SourceToken> tokens) {
    super(new ListTokenSource(tokens));
    all = tokens.toArray(SourceToken[]::new);
    fill();
  }

  @Override
  public Token LT(int distance) {
    return distance == 1 ? all[p] : distance == -1 && p > 0 ? all[p - 1] : super.LT(distance);
  }
}

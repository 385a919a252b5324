package puck.parsing;

import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/** What {@link RepairingParser} needs to know about a language. */
public interface Grammar<P extends Parser, T> {
  P parser(TokenStream tokens);

  /** Runs the start rule. */
  T start(P parser);

  /** The token type of names. */
  int identifier();

  /** The token types of the reserved words, by their spelling. */
  Map<String, Integer> keywords();

  /** The token types that may be missing from a text, the likeliest first. */
  List<Integer> insertable();

  /** How a message names a token type: {@code ';'}, {@code THEN} or "a name". */
  String describe(int type);

  /** The token type of a name, a number, or a symbol or reserved word in capitals. */
  int typeOf(String spelling);

  /** Which column of {@link Habits} applies: Pascal's or Oberon's. */
  boolean isPascal();

  Blocks blocks();

  /** Whether a rule that is entered after such a token lengthens a chain, and does not nest. */
  boolean isLink(ParserRuleContext rule, int previous);

  /** Whether each comma of this rule stands for a level, as in {@code ARRAY 2, 3 OF}. */
  boolean isNestingList(ParserRuleContext rule);

  /** Mistakes that deserve a message of their own. */
  default List<Substitution> substitutions() {
    return List.of();
  }
}

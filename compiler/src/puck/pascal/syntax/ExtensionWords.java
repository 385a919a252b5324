package puck.pascal.syntax;

import static puck.grammar.PascalParser.BEGIN;
import static puck.grammar.PascalParser.BIT;
import static puck.grammar.PascalParser.CASE;
import static puck.grammar.PascalParser.CONST;
import static puck.grammar.PascalParser.DO;
import static puck.grammar.PascalParser.ELSE;
import static puck.grammar.PascalParser.END;
import static puck.grammar.PascalParser.EXPORT;
import static puck.grammar.PascalParser.FOR;
import static puck.grammar.PascalParser.FUNCTION;
import static puck.grammar.PascalParser.GOTO;
import static puck.grammar.PascalParser.IF;
import static puck.grammar.PascalParser.IMPORT;
import static puck.grammar.PascalParser.INCLUDE;
import static puck.grammar.PascalParser.INTEGER;
import static puck.grammar.PascalParser.LOOP;
import static puck.grammar.PascalParser.MODULE;
import static puck.grammar.PascalParser.NAME;
import static puck.grammar.PascalParser.PACKED;
import static puck.grammar.PascalParser.PROCEDURE;
import static puck.grammar.PascalParser.REPEAT;
import static puck.grammar.PascalParser.SEMICOLON;
import static puck.grammar.PascalParser.THEN;
import static puck.grammar.PascalParser.TYPE;
import static puck.grammar.PascalParser.VAR;
import static puck.grammar.PascalParser.WHILE;
import static puck.grammar.PascalParser.WITH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import puck.parsing.SourceToken;

/**
 * Finds the names that are words of the extension. A name is one only where standard Pascal would
 * have a syntax error or a call of an undeclared procedure, so no standard program changes meaning.
 */
final class ExtensionWords {
  static final Set<Integer> STATEMENT_STARTS =
      Set.of(NAME, INTEGER, BEGIN, IF, CASE, WHILE, REPEAT, FOR, WITH, GOTO);
  static final Set<Integer> BEFORE_STATEMENT =
      Set.of(SEMICOLON, BEGIN, THEN, ELSE, DO, REPEAT, LOOP);
  static final Set<Integer> DECLARATION_STARTS =
      Set.of(CONST, TYPE, VAR, PROCEDURE, FUNCTION, INCLUDE, NAME);
  private static final Set<Integer> BEFORE_DECLARATION = Set.of(SEMICOLON, INCLUDE, IMPORT, EXPORT);

  private ExtensionWords() {}

  static List<SourceToken> mark(List<SourceToken> tokens) {
    Set<String> procedures = new HashSet<>();
    List<SourceToken> marked = new ArrayList<>();
    int previous = SEMICOLON;
    for (int i = 0; i < tokens.size(); i++) {
      SourceToken token = tokens.get(i);
      if (token.getType() == NAME) {
        String word = Name.key(token.getText());
        if (previous == PROCEDURE) {
          procedures.add(word);
        }
        token =
            token.withType(
                type(previous, word, tokens.get(i + 1).getType(), procedures.contains(word)));
      }
      marked.add(token);
      previous = token.getType();
    }
    return OtherArms.mark(marked);
  }

  private static int type(int previous, String word, int next, boolean callable) {
    boolean bare = !callable && (next == END || next == SEMICOLON);
    boolean section =
        BEFORE_DECLARATION.contains(previous)
            && (DECLARATION_STARTS.contains(next) || (bare && next == END));
    return switch (word) {
      case "module" -> next == NAME ? MODULE : NAME;
      case "bit" -> next == PACKED ? BIT : NAME;
      case "import" -> section ? IMPORT : NAME;
      case "export" -> section ? EXPORT : NAME;
      case "loop" ->
          STATEMENT_STARTS.contains(next) || (bare && BEFORE_STATEMENT.contains(previous))
              ? LOOP
              : NAME;
      default -> NAME;
    };
  }

  static boolean is(SourceToken token, String word) {
    return token.getType() == NAME && token.getText().equalsIgnoreCase(word);
  }
}

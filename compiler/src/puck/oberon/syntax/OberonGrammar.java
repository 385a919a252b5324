package puck.oberon.syntax;

import static puck.grammar.OberonParser.BAR;
import static puck.grammar.OberonParser.CASE;
import static puck.grammar.OberonParser.DO;
import static puck.grammar.OberonParser.ELSE;
import static puck.grammar.OberonParser.ELSIF;
import static puck.grammar.OberonParser.END;
import static puck.grammar.OberonParser.FOR;
import static puck.grammar.OberonParser.IF;
import static puck.grammar.OberonParser.LOOP;
import static puck.grammar.OberonParser.OF;
import static puck.grammar.OberonParser.RECORD;
import static puck.grammar.OberonParser.REPEAT;
import static puck.grammar.OberonParser.THEN;
import static puck.grammar.OberonParser.UNTIL;
import static puck.grammar.OberonParser.WHILE;
import static puck.grammar.OberonParser.WITH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import puck.diagnostic.SyntaxMessage;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
import puck.parsing.Blocks;
import puck.parsing.Grammar;
import puck.parsing.Substitution;

/** Describes Oberon.g4 to the parser that repairs syntax errors. */
final class OberonGrammar implements Grammar<OberonParser, OberonParser.ModuleContext> {
  private static final List<String> INSERTABLE =
      List.of(
          "';'",
          "END",
          "')'",
          "THEN",
          "DO",
          "','",
          "':='",
          "':'",
          "'='",
          "']'",
          "'}'",
          "OF",
          "TO",
          "'('",
          "'.'",
          "'|'",
          "BEGIN",
          "VAR",
          "TYPE",
          "CONST",
          "a name",
          "a value",
          "UNTIL",
          "IF",
          "WHILE",
          "FOR",
          "CASE",
          "REPEAT",
          "WITH",
          "ELSIF",
          "ARRAY",
          "RECORD",
          "POINTER",
          "IMPORT",
          "PROCEDURE",
          "MODULE",
          "'['",
          "'{'");

  private static final Blocks BLOCKS =
      new Blocks(
          Map.of(
              IF, END, CASE, END, WHILE, END, FOR, END, LOOP, END, WITH, END, RECORD, END, REPEAT,
              UNTIL),
          Set.of(ELSE, ELSIF, THEN, DO, OF, BAR),
          List.of(LOOP, REPEAT),
          Set.of(OberonParser.PROCEDURE));

  private final Map<String, Integer> types = new HashMap<>();
  private final Map<String, Integer> keywords = new TreeMap<>();

  OberonGrammar(Dialect dialect) {
    for (int type = 1; type <= OberonParser.VOCABULARY.getMaxTokenType(); type++) {
      String word = describe(type);
      types.put(word, type);
      if (type >= OberonParser.ARRAY && type <= OberonParser.WITH && !dialect.leavesFree(word)) {
        keywords.put(word, type);
      }
    }
  }

  @Override
  public OberonParser parser(TokenStream tokens) {
    return new OberonParser(tokens);
  }

  @Override
  public OberonParser.ModuleContext start(OberonParser parser) {
    return parser.module();
  }

  @Override
  public int identifier() {
    return OberonParser.IDENT;
  }

  @Override
  public Map<String, Integer> keywords() {
    return keywords;
  }

  @Override
  public List<Integer> insertable() {
    return INSERTABLE.stream().map(types::get).toList();
  }

  @Override
  public List<Substitution> substitutions() {
    return List.of(
        new Substitution(List.of("ABSTRACT"), OberonParser.EXTENSIBLE, SyntaxMessage.NEEDLESS_BODY),
        new Substitution(List.of("EMPTY"), OberonParser.EXTENSIBLE, SyntaxMessage.NEEDLESS_BODY));
  }

  @Override
  public Blocks blocks() {
    return BLOCKS;
  }

  @Override
  public boolean isLink(ParserRuleContext rule, int previous) {
    return switch (rule.getRuleIndex()) {
      case OberonParser.RULE_selector -> true;
      case OberonParser.RULE_term, OberonParser.RULE_factor ->
          rule.getParent().getStart() != rule.getStart();
      default -> false;
    };
  }

  @Override
  public boolean isNestingList(ParserRuleContext rule) {
    ParserRuleContext parent = rule.getParent();
    return rule.getRuleIndex() == OberonParser.RULE_expressions
        && (parent instanceof OberonParser.ArrayTypeContext
            || parent instanceof OberonParser.IndexSelectorContext);
  }

  @Override
  public int typeOf(String spelling) {
    return Character.isDigit(spelling.charAt(0))
        ? OberonParser.INTEGER
        : types.getOrDefault(
            Character.isLetter(spelling.charAt(0)) ? spelling : "'" + spelling + "'",
            OberonParser.IDENT);
  }

  @Override
  public boolean isPascal() {
    return false;
  }

  @Override
  public String describe(int type) {
    if (type == OberonParser.IDENT || type == OberonParser.INTEGER) {
      return type == OberonParser.IDENT ? "a name" : "a value";
    }
    String literal = String.valueOf(OberonParser.VOCABULARY.getLiteralName(type));
    return Character.isLetter(literal.charAt(1))
        ? literal.substring(1, literal.length() - 1)
        : literal;
  }
}

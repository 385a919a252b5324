package puck.oberon.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.antlr.v4.runtime.TokenStream;
import puck.diagnostic.SyntaxMessage;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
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
          "PROCEDURE",
          "IMPORT",
          "MODULE",
          "'['",
          "'{'");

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
        operator("'#'", "<", ">"),
        operator("'='", "=", "="),
        operator("'&'", "AND"),
        operator("'&'", "&", "&"),
        operator("OR", "|", "|"),
        operator("'~'", "NOT"),
        new Substitution(List.of("ABSTRACT"), OberonParser.EXTENSIBLE, SyntaxMessage.NEEDLESS_BODY),
        new Substitution(List.of("EMPTY"), OberonParser.EXTENSIBLE, SyntaxMessage.NEEDLESS_BODY));
  }

  private Substitution operator(String meant, String... written) {
    return new Substitution(
        List.of(written), Objects.requireNonNull(types.get(meant)), SyntaxMessage.FOREIGN_OPERATOR);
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

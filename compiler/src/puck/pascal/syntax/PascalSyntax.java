package puck.pascal.syntax;

import static puck.grammar.PascalParser.AND;
import static puck.grammar.PascalParser.ARRAY;
import static puck.grammar.PascalParser.BECOMES;
import static puck.grammar.PascalParser.BEGIN;
import static puck.grammar.PascalParser.CASE;
import static puck.grammar.PascalParser.CLOSE;
import static puck.grammar.PascalParser.COLON;
import static puck.grammar.PascalParser.COMMA;
import static puck.grammar.PascalParser.CONST;
import static puck.grammar.PascalParser.DO;
import static puck.grammar.PascalParser.ELSE;
import static puck.grammar.PascalParser.END;
import static puck.grammar.PascalParser.EQUAL;
import static puck.grammar.PascalParser.FOR;
import static puck.grammar.PascalParser.FUNCTION;
import static puck.grammar.PascalParser.IF;
import static puck.grammar.PascalParser.INTEGER;
import static puck.grammar.PascalParser.LABEL;
import static puck.grammar.PascalParser.LEFT;
import static puck.grammar.PascalParser.LOOP;
import static puck.grammar.PascalParser.NAME;
import static puck.grammar.PascalParser.OF;
import static puck.grammar.PascalParser.OPEN;
import static puck.grammar.PascalParser.PERIOD;
import static puck.grammar.PascalParser.PROCEDURE;
import static puck.grammar.PascalParser.PROGRAM;
import static puck.grammar.PascalParser.RANGE;
import static puck.grammar.PascalParser.RECORD;
import static puck.grammar.PascalParser.REPEAT;
import static puck.grammar.PascalParser.RIGHT;
import static puck.grammar.PascalParser.SEMICOLON;
import static puck.grammar.PascalParser.SET;
import static puck.grammar.PascalParser.THEN;
import static puck.grammar.PascalParser.TO;
import static puck.grammar.PascalParser.TYPE;
import static puck.grammar.PascalParser.UNTIL;
import static puck.grammar.PascalParser.VAR;
import static puck.grammar.PascalParser.VOCABULARY;
import static puck.grammar.PascalParser.WHILE;
import static puck.grammar.PascalParser.WITH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import puck.diagnostic.Diagnostics;
import puck.grammar.PascalLexer;
import puck.grammar.PascalParser;
import puck.parsing.Blocks;
import puck.parsing.Grammar;
import puck.parsing.RepairingParser;
import puck.parsing.Salvage;
import puck.parsing.SourceToken;
import puck.source.Level;
import puck.source.SourceFile;
import puck.source.SourceReader;

/** The way from a file to the syntax trees of its programs and modules. */
public final class PascalSyntax implements Grammar<PascalParser, PascalParser.FileContext> {
  private static final Blocks BLOCKS =
      new Blocks(
          Map.of(BEGIN, END, CASE, END, LOOP, END, RECORD, END, REPEAT, UNTIL),
          Set.of(OF),
          List.of(BEGIN, REPEAT),
          Set.of(PROCEDURE, FUNCTION));

  private final Map<String, Integer> keywords = new LinkedHashMap<>();

  PascalSyntax() {
    for (int type = AND; type <= WITH; type++) {
      keywords.put(Name.key(VOCABULARY.getSymbolicName(type)), type);
    }
  }

  /**
   * Empty after a syntax error that leaves the meaning in doubt.
   *
   * @param reader reads the included files
   */
  public static Optional<List<Declaration.Source>> parse(
      SourceFile file, Level level, Diagnostics diagnostics, SourceReader reader) {
    Optional<List<SourceToken>> tokens = Scanner.scan(file, diagnostics, reader);
    Optional<PascalParser.FileContext> tree =
        tokens.flatMap(all -> RepairingParser.parse(new PascalSyntax(), all, diagnostics));
    if (level.isStrict()) {
      tokens.ifPresent(all -> StrictSyntax.check(all, diagnostics));
      tree.ifPresent(whole -> StrictSyntax.check(whole, diagnostics));
    }
    return tree.map(PascalSyntax::units);
  }

  /** Whatever can be made of a file with syntax errors. */
  public static Optional<List<Declaration.Source>> salvage(SourceFile file, SourceReader reader) {
    return Salvage.parse(new PascalSyntax(), Scanner.salvage(file, reader))
        .map(PascalSyntax::units);
  }

  private static List<Declaration.Source> units(PascalParser.FileContext tree) {
    return tree.unit().stream().map(DeclarationBuilder::unit).toList();
  }

  public static Set<String> reservedWords() {
    return new PascalSyntax().keywords().keySet();
  }

  @Override
  public PascalParser parser(TokenStream tokens) {
    return new PascalParser(tokens);
  }

  @Override
  public PascalParser.FileContext start(PascalParser parser) {
    return parser.file();
  }

  @Override
  public int identifier() {
    return NAME;
  }

  @Override
  public Map<String, Integer> keywords() {
    return keywords;
  }

  @Override
  public List<Integer> insertable() {
    return List.of(
        SEMICOLON, RIGHT, CLOSE, THEN, DO, OF, END, BECOMES, COLON, COMMA, EQUAL, PERIOD, NAME,
        BEGIN, LEFT, OPEN, RANGE, TO, UNTIL, INTEGER, VAR, TYPE, CONST, PROGRAM, PROCEDURE,
        FUNCTION, IF, WHILE, FOR, CASE, ARRAY, RECORD, SET, LABEL);
  }

  @Override
  public boolean isNestingList(ParserRuleContext rule) {
    return rule instanceof PascalParser.ArrayTypeContext
        || rule instanceof PascalParser.WithStatementContext
        || rule.getParent() instanceof PascalParser.SelectorContext;
  }

  @Override
  public int typeOf(String spelling) {
    if (Character.isLetter(spelling.charAt(0))) {
      return keywords.getOrDefault(Name.key(spelling), NAME);
    }
    return new PascalLexer(CharStreams.fromString(spelling)).nextToken().getType();
  }

  @Override
  public boolean isPascal() {
    return true;
  }

  @Override
  public Blocks blocks() {
    return BLOCKS;
  }

  @Override
  public boolean isLink(ParserRuleContext rule, int previous) {
    return switch (rule.getRuleIndex()) {
      case PascalParser.RULE_selector -> true;
      case PascalParser.RULE_term, PascalParser.RULE_factor ->
          rule.getParent().getStart() != rule.getStart();
      case PascalParser.RULE_statement, PascalParser.RULE_action ->
          previous == ELSE && rule.getStart().getType() == IF;
      default -> false;
    };
  }

  @Override
  public String describe(int type) {
    return switch (type) {
      case NAME -> "a name";
      case INTEGER -> "a number";
      case PascalParser.OTHERWISE -> "otherwise";
      case OPEN -> "'['";
      case CLOSE -> "']'";
      default ->
          keywords.containsValue(type)
              ? Name.key(VOCABULARY.getSymbolicName(type))
              : VOCABULARY.getDisplayName(type);
    };
  }
}

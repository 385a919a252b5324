package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import puck.parsing.Recognizer.Way;
import puck.source.Span;

/**
 * Gets a tree out of any tokens, for an editor that must know the names in a half-written file. At
 * each error it closes some of the open constructs and skips some tokens, whichever way reads
 * furthest.
 */
public final class Salvage {
  private static final int HORIZON = 25;
  private static final int MOST_INSERTED = 12;
  private static final int MOST_SKIPPED = 12;

  /** So much that is wrong is no program; the rest of it is dropped. */
  private static final int MOST_ERRORS = 100;

  /** A list of made-up token types, and where they lead. */
  private record Insertion(List<Integer> types, Set<Way> ways) {}

  private final int identifier;
  private final int separator;
  private final Vocabulary vocabulary;
  private final Recognizer recognizer;
  private final List<SourceToken> tokens;
  private final List<SourceToken> mended = new ArrayList<>();
  private Set<Way> ways;
  private int next;

  private Salvage(Grammar<?, ?> grammar, List<SourceToken> tokens) {
    Parser parser = grammar.parser(new CommonTokenStream(new ListTokenSource(tokens)));
    this.identifier = grammar.identifier();
    this.separator = parser.getTokenType("';'");
    this.vocabulary = parser.getVocabulary();
    this.recognizer = new Recognizer(parser.getATN());
    this.tokens = tokens;
    this.ways = recognizer.start();
  }

  /** The tokens end with EOF. Those that are made up have empty spans. */
  public static <P extends Parser, T> Optional<T> parse(
      Grammar<P, T> grammar, List<SourceToken> tokens) {
    return RepairingParser.parseExactly(grammar, new Salvage(grammar, tokens).mend());
  }

  private List<SourceToken> mend() {
    int last = tokens.size() - 1;
    for (int errors = 0; next < last && errors < MOST_ERRORS; ) {
      Set<Way> after = recognizer.step(ways, tokens.get(next).getType());
      if (after.isEmpty()) {
        errors++;
        recover();
      } else {
        mended.add(tokens.get(next++));
        ways = after;
      }
    }
    for (int type = recognizer.nextToEnd(ways, identifier);
        type != Token.EOF;
        type = recognizer.nextToEnd(ways, identifier)) {
      insert(type);
    }
    mended.add(tokens.get(last));
    return mended;
  }

  private void recover() {
    List<Integer> best = List.of();
    int bestSkipped = 1;
    int bestScore = Integer.MIN_VALUE;
    for (Insertion insertion : insertions()) {
      for (int skipped = 0; skipped <= MOST_SKIPPED && next + skipped < tokens.size(); skipped++) {
        int progress = progress(insertion.ways(), next + skipped);
        int score = 2 * (progress - skipped) - insertion.types().size();
        if (progress > 0 && score > bestScore) {
          best = insertion.types();
          bestSkipped = skipped;
          bestScore = score;
        }
      }
    }
    best.forEach(this::insert);
    next += bestSkipped;
  }

  /** Each beginning of the shortest completion, without and with a semicolon after it. */
  private List<Insertion> insertions() {
    List<Insertion> insertions = new ArrayList<>();
    Insertion prefix = new Insertion(List.of(), ways);
    while (prefix.types().size() <= MOST_INSERTED) {
      insertions.add(prefix);
      insertions.add(extended(prefix, separator));
      int type = recognizer.nextToEnd(prefix.ways(), identifier);
      if (type == Token.EOF) {
        break;
      }
      prefix = extended(prefix, type);
    }
    return insertions;
  }

  private Insertion extended(Insertion prefix, int type) {
    return new Insertion(
        Stream.concat(prefix.types().stream(), Stream.of(type)).toList(),
        recognizer.step(prefix.ways(), type));
  }

  /** How many tokens can be read from there. */
  private int progress(Set<Way> from, int first) {
    Set<Way> reached = from;
    for (int count = 0; count < HORIZON && first + count < tokens.size(); count++) {
      reached = recognizer.step(reached, tokens.get(first + count).getType());
      if (reached.isEmpty()) {
        return count;
      }
    }
    return Math.min(HORIZON, tokens.size() - first);
  }

  /** The text serves as a number, and has room for a string's quotes. */
  private void insert(int type) {
    String literal = vocabulary.getLiteralName(type);
    Span gap = next == 0 ? tokens.get(0).span() : tokens.get(next - 1).span().after();
    String text = literal == null ? "00" : literal.substring(1, literal.length() - 1);
    mended.add(new SourceToken(type, text, new Span(gap.file(), gap.start(), gap.start())));
    ways = recognizer.step(ways, type);
  }
}

package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TooManyErrors;
import puck.source.Span;

/**
 * Parses in SLL mode. At a syntax error it tries small changes to the tokens, reports the one that
 * lets the parser go furthest, and carries on with it. So a message names what is missing, no error
 * follows from an earlier one, and later stages see only complete trees.
 */
public final class RepairingParser<P extends Parser, T> {
  /** A repair that parses this many further tokens is taken to be right. */
  private static final int HORIZON = 150;

  /** A repair that parses fewer explains nothing. */
  private static final int LEAST_PROGRESS = 3;

  /** An error that follows a repair more closely, on the same line, is not reported. */
  private static final int TRUSTED_PROGRESS = 6;

  private static final Set<String> OPENING_BRACKETS = Set.of("'('", "'['", "'{'");

  /** Every trial parses from the start; this many tokens in all bounds the time. */
  private static final long TRIAL_BUDGET = 4_000_000;

  private static final int COMPLETE = Integer.MAX_VALUE;

  private final Grammar<P, T> grammar;
  private final Diagnostics diagnostics;
  private long tokensTried;
  private boolean isCutShort;

  private RepairingParser(Grammar<P, T> grammar, Diagnostics diagnostics) {
    this.grammar = grammar;
    this.diagnostics = diagnostics;
  }

  /**
   * Parses tokens that end with EOF. There is a tree if the text is right, or if its repairs leave
   * no doubt about what was meant.
   */
  public static <P extends Parser, T> Optional<T> parse(
      Grammar<P, T> grammar, List<SourceToken> tokens, Diagnostics diagnostics) {
    try {
      DepthGuard.checkParentheses(tokens);
      return new RepairingParser<>(grammar, diagnostics).parse(tokens, true);
    } catch (DepthGuard.Exceeded limit) {
      diagnostics.report(limit.error);
      return Optional.empty();
    }
  }

  /**
   * For a text that the scanner has found faults in, at these places. Reports the habits on other
   * lines, and the syntax errors before the first fault; later ones may follow from it.
   */
  public static <P extends Parser, T> void explainAround(
      List<Span> faults, Grammar<P, T> grammar, List<SourceToken> tokens, Diagnostics diagnostics) {
    if (faults.isEmpty() || tokens.isEmpty()) {
      return;
    }
    Span first = faults.get(0);
    Set<Integer> lines = faults.stream().map(Span::line).collect(Collectors.toSet());
    Words words = new Words(grammar, tokens);
    Habits.mend(words).stream()
        .filter(error -> !lines.contains(error.span().line()))
        .forEach(diagnostics::report);
    List<SourceToken> before =
        words.tokens().stream()
            .takeWhile(
                token ->
                    token.getType() != Token.EOF
                        && (token.span().file() != first.file()
                            || token.span().start() < first.start()))
            .collect(Collectors.toCollection(ArrayList::new));
    before.add(new SourceToken(Token.EOF, "", first));
    Diagnostics trial = new Diagnostics();
    try {
      DepthGuard.checkParentheses(before);
      new RepairingParser<>(grammar, trial).parseUpToEnd(before);
    } catch (DepthGuard.Exceeded | TooManyErrors enough) {
      return;
    }
    trial.all().stream()
        .filter(error -> error.span().file() != first.file() || error.span().line() < first.line())
        .forEach(diagnostics::report);
  }

  /** Parses without repairs or messages. */
  public static <P extends Parser, T> Optional<T> parseExactly(
      Grammar<P, T> grammar, List<SourceToken> tokens) {
    try {
      return Optional.of(grammar.start(parser(grammar, tokens)));
    } catch (ParseCancellationException | DepthGuard.Exceeded error) {
      return Optional.empty();
    }
  }

  /** For tokens that are cut short, so that an error at their end is none. */
  private void parseUpToEnd(List<SourceToken> tokens) {
    isCutShort = true;
    parse(tokens, false);
  }

  private Optional<T> parse(List<SourceToken> original, boolean mayHaveHabits) {
    List<SourceToken> tokens = original;
    boolean certain = true;
    while (true) {
      int at;
      try {
        T tree = grammar.start(parser(grammar, tokens));
        return certain ? Optional.of(tree) : Optional.empty();
      } catch (ParseCancellationException syntaxError) {
        at = offendingIndex(syntaxError);
      }
      if (mayHaveHabits) {
        Words words = new Words(grammar, tokens);
        Habits.mend(words).forEach(diagnostics::report);
        return parse(words.tokens(), false);
      }
      if (isCutShort && tokens.get(at).getType() == Token.EOF) {
        return Optional.empty();
      }
      Repairs repairs = new Repairs(grammar, tokens, at);
      Repair repair = choose(repairs, tokens, at);
      diagnostics.report(repair == null ? repairs.unexpected() : repair.error());
      if (repair == null || tokensTried > TRIAL_BUDGET || isDoubtful(repair, tokens, at)) {
        return Optional.empty();
      }
      certain &= repair.certain();
      tokens = repair.applyTo(tokens, tokens.size());
    }
  }

  private @Nullable Repair choose(Repairs repairs, List<SourceToken> tokens, int at) {
    List<Repair> candidates = new ArrayList<>();
    for (Repair repair : repairs.keywordCase()) {
      // Any progress will do, since the next keyword is likely to be in lower case as well.
      boolean near =
          repair.index() >= at - 1 || repair.error().span().line() == tokens.get(at).span().line();
      if (near && progress(repair, tokens, at) > 0) {
        return repair;
      }
      candidates.add(repair);
    }
    for (Repair repair : repairs.knownMistakes()) {
      if (progress(repair, tokens, at) >= LEAST_PROGRESS) {
        return repair;
      }
    }
    for (Repair repair : repairs.byIndentation()) {
      if (progress(repair, tokens, at) == COMPLETE) {
        return repair;
      }
    }
    candidates.addAll(repairs.others());
    Repair best = null;
    int furthest = LEAST_PROGRESS - 1;
    for (Repair repair : candidates) {
      int progress = progress(repair, tokens, at);
      if (progress > furthest && (progress == COMPLETE || !opensBlock(repair))) {
        best = repair;
        furthest = progress;
      }
      if (progress == COMPLETE || (best != null && tokensTried > TRIAL_BUDGET)) {
        break;
      }
    }
    return best;
  }

  /**
   * Whether the next error, if there is one, is more likely to follow from the guess than to be
   * real.
   */
  private boolean isDoubtful(Repair repair, List<SourceToken> tokens, int at) {
    int progress = repair.certain() ? COMPLETE : progress(repair, tokens, at);
    if (progress == COMPLETE) {
      return false;
    }
    boolean opensBracket =
        repair.inserted().stream().anyMatch(token -> OPENING_BRACKETS.contains(token.getText()));
    return opensBracket
        || (progress < TRUSTED_PROGRESS
            && tokens.get(Math.min(tokens.size() - 1, at + Math.max(0, progress))).span().line()
                == repair.error().span().line());
  }

  /** Nearly anything parses for a while in a new block, and then the block's end is missed. */
  private boolean opensBlock(Repair repair) {
    return repair.removed() == 0 && grammar.blocks().opens(repair.inserted().get(0).getType());
  }

  /** How many of the original tokens, from the error on, parse after the repair. */
  private int progress(Repair repair, List<SourceToken> tokens, int at) {
    if (tokensTried > 2 * TRIAL_BUDGET) {
      return 0;
    }
    int end = Math.min(tokens.size(), at + HORIZON);
    List<SourceToken> trial = repair.applyTo(tokens, end);
    if (end < tokens.size()) {
      trial.add(tokens.get(tokens.size() - 1));
    }
    tokensTried += trial.size();
    P parser = parser(grammar, trial);
    parser.setBuildParseTree(false);
    try {
      grammar.start(parser);
      return COMPLETE;
    } catch (ParseCancellationException syntaxError) {
      int stop = offendingIndex(syntaxError);
      boolean reachedHorizon =
          (end < tokens.size() || isCutShort) && trial.get(stop).getType() == Token.EOF;
      return reachedHorizon
          ? COMPLETE
          : stop - repair.growth() - at - Math.max(0, repair.removed() - 1);
    }
  }

  private static <P extends Parser> P parser(Grammar<P, ?> grammar, List<SourceToken> tokens) {
    P parser = grammar.parser(new TokenList(tokens));
    parser.removeErrorListeners();
    parser.addParseListener(new DepthGuard(grammar, parser));
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  private static int offendingIndex(ParseCancellationException syntaxError) {
    return ((RecognitionException) Objects.requireNonNull(syntaxError.getCause()))
        .getOffendingToken()
        .getTokenIndex();
  }
}

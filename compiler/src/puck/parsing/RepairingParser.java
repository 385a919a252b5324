package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;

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
      return new RepairingParser<>(grammar, diagnostics).parse(tokens);
    } catch (DepthGuard.Exceeded limit) {
      diagnostics.report(limit.error);
      return Optional.empty();
    }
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

  private Optional<T> parse(List<SourceToken> original) {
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
      boolean reachedHorizon = end < tokens.size() && trial.get(stop).getType() == Token.EOF;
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

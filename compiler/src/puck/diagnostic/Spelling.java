package puck.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_NAME = 64;

  /** What other languages call a thing, and what Oberon and Pascal call it. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.ofEntries(
          Map.entry("int", List.of("INTEGER", "integer")),
          Map.entry("long", List.of("LONGINT", "integer")),
          Map.entry("longint", List.of("integer")),
          Map.entry("cardinal", List.of("INTEGER", "integer")),
          Map.entry("bool", List.of("BOOLEAN", "boolean")),
          Map.entry("float", List.of("REAL", "real")),
          Map.entry("double", List.of("REAL", "real")),
          Map.entry("null", List.of("NIL", "nil")),
          Map.entry("nullptr", List.of("NIL", "nil")),
          Map.entry("none", List.of("NIL", "nil")),
          Map.entry("length", List.of("LEN")),
          Map.entry("len", List.of("length")),
          Map.entry("print", List.of("write")),
          Map.entry("println", List.of("writeln")));

  private Spelling() {}

  /**
   * The nearest candidate within one edit for every three letters; letter case is free. A synonym
   * counts as one edit.
   */
  public static Optional<String> closest(String name, Collection<String> candidates) {
    if (name.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String best =
        SYNONYMS.getOrDefault(lower, List.of()).stream()
            .filter(candidates::contains)
            .findFirst()
            .orElse(null);
    int bestDistance = best == null ? name.length() / 3 + 1 : 1;
    for (String candidate : candidates) {
      if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bestDistance) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}

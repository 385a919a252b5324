package puck.parsing;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The token types that give a language its block structure.
 *
 * @param closers for each word that opens a block, the one that closes it
 * @param dividers words that may stand within a block, and yet as far left as its first line
 * @param bare openers that nothing else need go with, so that a text without one parses far on
 * @param headings the first words of procedures
 */
public record Blocks(
    Map<Integer, Integer> closers,
    Set<Integer> dividers,
    List<Integer> bare,
    Set<Integer> headings) {
  boolean opens(int type) {
    return closers.containsKey(type) || headings.contains(type);
  }
}

package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.Diagnostic;

/**
 * A guess at what the author meant: {@code removed} tokens from {@code index} on give way to {@code
 * inserted}.
 *
 * @param certain whether the repaired text is so surely the intended one that it is worth checking
 */
record Repair(
    int index, int removed, List<SourceToken> inserted, Diagnostic error, boolean certain) {
  /** The tokens before {@code end}, repaired. */
  List<SourceToken> applyTo(List<SourceToken> tokens, int end) {
    List<SourceToken> repaired = new ArrayList<>(tokens.subList(0, index));
    repaired.addAll(inserted);
    repaired.addAll(tokens.subList(index + removed, end));
    return repaired;
  }

  int growth() {
    return inserted.size() - removed;
  }
}

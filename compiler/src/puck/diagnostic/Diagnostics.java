package puck.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.source.Limits;
import puck.source.SourceFile;
import puck.source.Span;

/** Collects the errors of one compilation. */
public final class Diagnostics {
  private static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparingInt(error -> error.span().start());

  private final Map<SourceFile, List<Diagnostic>> byFile = new LinkedHashMap<>();
  private final Set<Span> places = new HashSet<>();
  private int count;

  /** How many more names may be compared with misspelt ones, which bounds the time. */
  private long comparisons = 200_000;

  /** For errors that are only counted, and so need no suggestions. */
  public static Diagnostics unread() {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.comparisons = 0;
    return diagnostics;
  }

  /** As {@link Diagnostic#suggest}, where there may be thousands of both errors and names. */
  public Diagnostic suggest(Diagnostic error, String name, Supplier<List<String>> candidates) {
    if (comparisons <= 0) {
      return error;
    }
    List<String> names = candidates.get();
    comparisons -= names.size();
    return error.suggest(name, names);
  }

  /** File by file, in the order of the text. */
  public static List<Diagnostic> inOrder(Stream<Diagnostic> unordered) {
    return unordered
        .collect(
            Collectors.groupingBy(
                each -> each.span().file(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(file -> file.stream().sorted(BY_PLACE))
        .toList();
  }

  public void error(Span span, Message message, Object... arguments) {
    report(Diagnostic.of(span, message, arguments));
  }

  /**
   * A second error at one place follows from the first, and is counted but not shown. Throws {@link
   * TooManyErrors}.
   */
  public void report(Diagnostic diagnostic) {
    count++;
    if (places.add(diagnostic.span())) {
      byFile.computeIfAbsent(diagnostic.span().file(), file -> new ArrayList<>()).add(diagnostic);
      if (places.size() >= Limits.ERRORS) {
        throw new TooManyErrors(all());
      }
    }
  }

  /** Grows with every report, so that a stage can tell whether it found errors. */
  public int count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public boolean hasErrorsIn(SourceFile file) {
    return byFile.containsKey(file);
  }

  public void hintAtFirstErrorIn(SourceFile file, Message message, Object... arguments) {
    List<Diagnostic> errors = Objects.requireNonNull(byFile.get(file));
    errors.sort(BY_PLACE);
    errors.set(0, errors.get(0).hint(message, arguments));
  }

  /** File by file, in the order of the text. */
  public List<Diagnostic> all() {

    return byFile.values().stream().flatMap(errors -> errors.stream().sorted(BY_PLACE)).toList();
  }
}

package puck.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * One error or warning, with its place and whatever helps to mend it.
 *
 * @param warning its kind, even if it has been made an error
 */
public record Diagnostic(
    Span span, String text, List<Note> notes, @Nullable Warning warning, boolean isError) {
  /** A hint, or with a span, a pointer to a second place. */
  public record Note(@Nullable Span span, String text) {}

  public static Diagnostic of(Span span, Message message, Object... arguments) {
    return new Diagnostic(span, message.format(arguments), List.of(), null, true);
  }

  public String severity() {
    return isError ? "error" : "warning";
  }

  public Diagnostic asError() {
    return new Diagnostic(span, text, notes, warning, true);
  }

  public Diagnostic hint(Message message, Object... arguments) {
    return with(new Note(null, message.format(arguments)));
  }

  public Diagnostic note(Span place, Message message, Object... arguments) {
    return with(new Note(place, message.format(arguments)));
  }

  /** Adds "did you mean" if one of the candidates is spelt nearly like {@code name}. */
  public Diagnostic suggest(String name, Collection<String> candidates) {
    return Spelling.closest(name, candidates)
        .map(meant -> hint(SyntaxMessage.DID_YOU_MEAN, meant))
        .orElse(this);
  }

  private Diagnostic with(Note note) {
    return new Diagnostic(
        span, text, Stream.concat(notes.stream(), Stream.of(note)).toList(), warning, isError);
  }
}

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
    Span span,
    String text,
    List<Note> notes,
    List<Fix> fixes,
    @Nullable Warning warning,
    boolean isError) {
  /** A hint, or with a span, a pointer to a second place. */
  public record Note(@Nullable Span span, String text) {}

  /** A change to the source that an editor can make at a click. */
  public record Fix(String title, Span span, String replacement) {
    /** The whole file with the change. */
    public String applied() {
      String text = span.file().text();
      return text.substring(0, span.start()) + replacement + text.substring(span.end());
    }
  }

  public static Diagnostic of(Span span, Message message, Object... arguments) {
    return new Diagnostic(span, message.format(arguments), List.of(), List.of(), null, true);
  }

  public String severity() {
    return isError ? "error" : "warning";
  }

  public Diagnostic asError() {
    return new Diagnostic(span, text, notes, fixes, warning, true);
  }

  public Diagnostic hint(Message message, Object... arguments) {
    return with(new Note(null, message.format(arguments)));
  }

  public Diagnostic note(Span place, Message message, Object... arguments) {
    return with(new Note(place, message.format(arguments)));
  }

  public Diagnostic fix(Span place, String replacement) {
    String title =
        replacement.isEmpty()
            ? EditorMessage.REMOVE.format(place.text().strip())
            : EditorMessage.WRITE.format(replacement.strip());
    return fix(new Fix(title, place, replacement));
  }

  public Diagnostic fix(Fix fix) {
    return new Diagnostic(
        span,
        text,
        notes,
        Stream.concat(fixes.stream(), Stream.of(fix)).toList(),
        warning,
        isError);
  }

  /** Adds "did you mean" if one of the candidates is spelt nearly like {@code name}. */
  public Diagnostic suggest(String name, Collection<String> candidates) {
    return Spelling.closest(name, candidates).map(meant -> meaning(name, meant)).orElse(this);
  }

  private Diagnostic meaning(String name, String meant) {
    Diagnostic hinted = hint(SyntaxMessage.DID_YOU_MEAN, meant);
    return span.text().equalsIgnoreCase(name) ? hinted.fix(span, meant) : hinted;
  }

  private Diagnostic with(Note note) {
    return new Diagnostic(
        span,
        text,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        fixes,
        warning,
        isError);
  }
}

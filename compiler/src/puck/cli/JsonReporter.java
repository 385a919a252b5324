package puck.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.host.Host;
import puck.source.Span;

/** Prints each message as one line of JSON, in the format that docs/diagnostics.md fixes. */
record JsonReporter(Host host) implements Reporter {
  @Override
  public void report(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      JsonObject object = message(diagnostic.severity(), diagnostic.text(), diagnostic.span());
      if (diagnostic.warning() != null) {
        object.addProperty("code", diagnostic.warning().code());
      }
      JsonArray notes = new JsonArray();
      diagnostic
          .notes()
          .forEach(
              note ->
                  notes.add(
                      message(note.span() == null ? "hint" : "note", note.text(), note.span())));
      object.add("notes", notes);
      host.err().println(object);
    }
  }

  @Override
  public void fail(String message) {
    JsonObject object = message("error", message, null);
    object.add("notes", new JsonArray());
    host.err().println(object);
  }

  private static JsonObject message(String severity, String text, @Nullable Span span) {
    JsonObject object = new JsonObject();
    object.addProperty("severity", severity);
    object.addProperty("message", text);
    if (span != null) {
      object.addProperty("file", span.file().name());
      object.addProperty("line", span.line());
      object.addProperty("column", span.column());
      object.addProperty("endLine", span.after().line());
      object.addProperty("endColumn", span.after().column());
    }
    return object;
  }
}

package puck.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.source.Span;

/**
 * Sends the errors and warnings of the open files, and the errors of the closed ones that they
 * import.
 */
final class Publisher {
  private static final Set<Warning> UNNECESSARY =
      Set.of(Warning.UNUSED_IMPORT, Warning.UNUSED_LOCAL, Warning.UNREACHABLE);

  private final Set<Ability> abilities;
  private Set<String> marked = Set.of();

  Publisher(Set<Ability> abilities) {
    this.abilities = abilities;
  }

  void publish(List<View> open, Projects projects, Documents documents, LanguageClient client) {
    Map<String, Set<org.eclipse.lsp4j.Diagnostic>> byUri = new LinkedHashMap<>();
    Stream.concat(marked.stream(), documents.paths().stream().map(documents::uri))
        .forEach(uri -> byUri.put(uri, new LinkedHashSet<>()));
    for (View view : open) {
      List<Diagnostic> relevant =
          view.analysis().diagnostics().stream()
              .filter(
                  each ->
                      view.owns(each.span())
                          || (each.isError() && documents.get(each.span().file().path()).isEmpty()))
              .toList();
      Path path = view.file().path();
      for (Diagnostic diagnostic :
          Stream.concat(
                  projects.problems(path).stream(),
                  projects.setup(path).selection().apply(relevant).stream())
              .toList()) {
        byUri
            .computeIfAbsent(
                documents.uri(diagnostic.span().file().path()), uri -> new LinkedHashSet<>())
            .add(convert(diagnostic, documents, abilities));
      }
    }
    byUri.forEach(
        (uri, diagnostics) ->
            client.publishDiagnostics(
                new PublishDiagnosticsParams(
                    uri,
                    List.copyOf(diagnostics),
                    documents
                        .get(documents.path(uri))
                        .map(Documents.Document::version)
                        .orElse(null))));
    byUri.values().removeIf(Set::isEmpty);
    marked = byUri.keySet();
  }

  static org.eclipse.lsp4j.Diagnostic convert(
      Diagnostic diagnostic, Documents documents, Set<Ability> abilities) {
    StringBuilder text = new StringBuilder(diagnostic.text());
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Diagnostic.Note note : diagnostic.notes()) {
      Span place = note.span();
      if (place == null) {
        text.append("\nhint: ").append(note.text());
      } else if (!abilities.contains(Ability.RELATED_PLACES)) {
        text.append("\n").append(place).append(": ").append(note.text());
      } else {
        related.add(
            new DiagnosticRelatedInformation(
                new Location(documents.uri(place.file().path()), Positions.range(place)),
                note.text()));
      }
    }
    org.eclipse.lsp4j.Diagnostic converted =
        new org.eclipse.lsp4j.Diagnostic(
            Positions.range(diagnostic.span()),
            text.toString(),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "puck");
    if (!related.isEmpty()) {
      converted.setRelatedInformation(related);
    }
    Warning warning = diagnostic.warning();
    if (warning != null) {
      converted.setCode(warning.code());
      if (abilities.contains(Ability.TAGS) && UNNECESSARY.contains(warning)) {
        converted.setTags(List.of(DiagnosticTag.Unnecessary));
      }
    }
    return converted;
  }
}

package puck.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.EditorMessage;
import puck.host.BuildFailure;
import puck.index.Entity;
import puck.index.NameIndex.Mention;
import puck.source.SourceFile;
import puck.source.Span;

/** Renames a thing everywhere, after a trial has shown that the program keeps its meaning. */
final class Renaming {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Mn}_0-9]*");

  private final Workspace workspace;
  private final View view;
  private final Mention mention;

  /** Throws {@link BuildFailure} with the reason, like the other methods. */
  Renaming(Workspace workspace, View view, int offset) {
    this.workspace = workspace;
    this.view = view;
    this.mention =
        view.mentionAt(offset)
            .orElseThrow(() -> BuildFailure.usage(EditorMessage.NOTHING_TO_RENAME));
    Entity entity = mention.entity();
    if (entity.place() == null) {
      throw BuildFailure.usage(EditorMessage.PREDECLARED, entity.name());
    }
    if (entity.kind() == Entity.Kind.MODULE) {
      throw BuildFailure.usage(EditorMessage.IS_MODULE, entity.name());
    }
    requireOwn(entity.place());
  }

  Span span() {
    return mention.span();
  }

  /** The spans to replace. */
  List<Span> to(String name) {
    if (!NAME.matcher(name).matches()) {
      throw BuildFailure.usage(EditorMessage.NOT_A_NAME, name);
    }
    References references = References.of(mention.entity(), view, workspace);
    references.all().forEach(this::requireOwn);
    Map<Path, List<Span>> byFile =
        references.all().stream().collect(Collectors.groupingBy(span -> span.file().path()));
    byFile.keySet().forEach(file -> requireEditable(file, references));
    Map<Path, String> texts = new HashMap<>();
    byFile.forEach((file, spans) -> texts.put(file, replaced(spans, name)));
    Workspace trial = workspace.with(texts);
    references
        .views()
        .forEach(before -> requireNoNewError(before, trial.view(before.file().path())));
    requireSameUses(references.all(), name, trial);
    return references.all();
  }

  private void requireOwn(Span place) {
    if (workspace.isInLibrary(place.file().path()) && !workspace.isInLibrary(view.file().path())) {
      throw BuildFailure.usage(EditorMessage.IN_LIBRARY, mention.entity().name());
    }
  }

  private void requireEditable(Path file, References references) {
    if (references.views().stream().anyMatch(each -> each.analysis().broken().contains(file))) {
      throw BuildFailure.usage(EditorMessage.SYNTAX_ERRORS, String.valueOf(file.getFileName()));
    }
    try {
      if (workspace.documents().get(file).isEmpty() && !SourceFile.isPlainText(file)) {
        throw BuildFailure.usage(
            EditorMessage.NOT_PLAIN_TEXT,
            mention.entity().name(),
            String.valueOf(file.getFileName()));
      }
    } catch (IOException unreadable) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(unreadable));
    }
  }

  private static String replaced(List<Span> spans, String name) {
    StringBuilder text = new StringBuilder(spans.get(0).file().text());
    for (int i = spans.size() - 1; i >= 0; i--) {
      text.replace(spans.get(i).start(), spans.get(i).end(), name);
    }
    return text.toString();
  }

  private static void requireNoNewError(View before, View after) {
    Set<String> known = errors(before).map(error -> line(error.span())).collect(Collectors.toSet());
    errors(after)
        .filter(error -> !known.contains(line(error.span())))
        .findFirst()
        .ifPresent(
            error -> {
              throw BuildFailure.usage(EditorMessage.BREAKS, error.text());
            });
  }

  private void requireSameUses(List<Span> before, String name, Workspace trial) {
    long earlier =
        before.stream()
            .filter(span -> view.owns(span) && span.start() < mention.span().start())
            .count();
    int offset =
        mention.span().start() + (int) earlier * (name.length() - mention.span().text().length());
    View changed = trial.view(view.file().path());
    List<Span> after =
        changed
            .mentionAt(offset)
            .map(same -> References.of(same.entity(), changed, trial).all())
            .orElse(List.of());
    if (!after.stream()
        .map(Renaming::line)
        .toList()
        .equals(before.stream().map(Renaming::line).toList())) {
      throw BuildFailure.usage(EditorMessage.CAPTURES);
    }
  }

  private static Stream<Diagnostic> errors(View view) {
    return view.analysis().diagnostics().stream().filter(Diagnostic::isError);
  }

  private static String line(Span span) {
    return span.file().path() + ":" + span.line();
  }
}

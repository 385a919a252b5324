package puck.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import puck.diagnostic.Diagnostic;
import puck.source.Span;

/** Offers the changes that messages carry, after a trial has shown that they are no errors. */
record QuickFixes(Workspace workspace, View view, Set<Ability> abilities) {
  /** Bounds the trials, where a whole broken file is selected. */
  private static final int MOST_MESSAGES = 20;

  /** For the messages on these lines. */
  List<CodeAction> in(Range range) {
    List<CodeAction> actions = new ArrayList<>();
    view.analysis().diagnostics().stream()
        .filter(message -> view.owns(message.span()) && sharesLine(message.span(), range))
        .limit(MOST_MESSAGES)
        .forEach(
            message ->
                message.fixes().stream()
                    .filter(fix -> view.owns(fix.span()) && isSound(fix))
                    .forEach(fix -> actions.add(action(message, fix))));
    return actions;
  }

  private static boolean sharesLine(Span span, Range range) {
    Range own = Positions.range(span);
    return own.getStart().getLine() <= range.getEnd().getLine()
        && own.getEnd().getLine() >= range.getStart().getLine();
  }

  /** The import of a module that does not exist, for one, is an error within the new text. */
  private boolean isSound(Diagnostic.Fix fix) {
    int start = fix.span().start();
    int end = start + fix.replacement().length();
    View trial = workspace.with(Map.of(view.file().path(), fix.applied())).view(view.file().path());
    return trial.analysis().diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::span)
        .noneMatch(
            span ->
                trial.owns(span)
                    && span.start() >= start
                    && span.start() < end
                    && span.end() <= end
                    && !fix.span().text().contains(span.text()));
  }

  private CodeAction action(Diagnostic message, Diagnostic.Fix fix) {
    Documents documents = workspace.documents();
    String text = fix.replacement().replace("\n", documents.lineEnd(view.file().path()));
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Publisher.convert(message, documents, abilities)));
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                documents.uri(view.file().path()),
                List.of(new TextEdit(Positions.range(fix.span()), text)))));
    return action;
  }
}

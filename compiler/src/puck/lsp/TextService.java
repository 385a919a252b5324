package puck.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import puck.host.SourceErrors;
import puck.source.Span;
import puck.tools.format.Formatter;

/** Answers the requests about documents. */
final class TextService implements TextDocumentService {
  private final Worker worker;
  private final Workspace workspace;
  private final Documents documents;
  private final Set<Ability> abilities;
  private final Consumer<Runnable> changes;

  /** Every change to the documents is made by way of {@code changes}. */
  TextService(
      Worker worker, Workspace workspace, Set<Ability> abilities, Consumer<Runnable> changes) {
    this.worker = worker;
    this.workspace = workspace;
    this.documents = workspace.documents();
    this.abilities = abilities;
    this.changes = changes;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    changes.accept(
        () ->
            documents.open(
                item.getUri(),
                Objects.requireNonNullElse(item.getLanguageId(), ""),
                item.getText(),
                item.getVersion()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    changes.accept(
        () ->
            params
                .getContentChanges()
                .forEach(
                    change ->
                        documents.change(
                            document.getUri(),
                            change.getText(),
                            Objects.requireNonNullElse(document.getVersion(), 0))));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    changes.accept(() -> documents.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    changes.accept(() -> {});
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(params, (view, offset) -> new Assistance(view, offset, abilities).hover());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (view, offset) ->
            Optional.of(Either.forLeft(new Assistance(view, offset, abilities).completions())));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return at(params, (view, offset) -> new Assistance(view, offset, abilities).signature());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (view, offset) ->
            view.mentionAt(offset)
                .flatMap(mention -> view.origin(mention.entity()))
                .map(place -> Either.forLeft(List.of(location(place)))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclarations =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return at(
        params,
        (view, offset) ->
            view.mentionAt(offset)
                .map(
                    mention -> {
                      References references = References.of(mention.entity(), view, workspace);
                      return references.all().stream()
                          .filter(
                              span ->
                                  withDeclarations
                                      || !references.declarations().contains(Place.of(span)))
                          .map(this::location)
                          .toList();
                    }));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return worker.answer(
        () -> {
          View view = workspace.view(params.getTextDocument().getUri());
          return Optional.of(
              abilities.contains(Ability.NESTED_SYMBOLS)
                  ? Outline.of(view).stream()
                      .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                      .toList()
                  : Symbols.of(view, documents).stream()
                      .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                      .toList());
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> kinds = params.getContext() == null ? null : params.getContext().getOnly();
    boolean wanted = kinds == null || kinds.contains(CodeActionKind.QuickFix);
    return worker.answer(
        () -> {
          if (!wanted || !abilities.contains(Ability.ACTIONS_WITH_EDITS)) {
            return Optional.of(List.of());
          }
          View view = workspace.view(params.getTextDocument().getUri());
          return Optional.of(
              new QuickFixes(workspace, view, abilities)
                  .in(params.getRange()).stream()
                      .map(Either::<Command, CodeAction>forRight)
                      .toList());
        });
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (view, offset) ->
            Optional.of(
                Either3.forFirst(Positions.range(new Renaming(workspace, view, offset).span()))));
  }

  /** The edits must fit the closed files as they are now, so nothing remembered is used. */
  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    worker.run(workspace::forget);
    return at(
        params,
        (view, offset) ->
            Optional.of(
                new WorkspaceEdit(
                    new Renaming(workspace, view, offset)
                        .to(params.getNewName()).stream()
                            .collect(
                                Collectors.groupingBy(
                                    span -> documents.uri(span.file().path()),
                                    Collectors.mapping(
                                        span ->
                                            new TextEdit(
                                                Positions.range(span), params.getNewName()),
                                        Collectors.toList()))))));
  }

  /** A text with syntax errors is left as it is. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return worker.answer(
        () -> {
          View view = workspace.view(params.getTextDocument().getUri());
          try {
            return Optional.of(
                Edits.between(
                    view.file(),
                    Formatter.format(view.file(), view.language(), documents),
                    documents.lineEnd(view.file().path())));
          } catch (SourceErrors wrong) {
            return Optional.of(List.of());
          }
        });
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<View, Integer, Optional<T>> request) {
    String uri = params.getTextDocument().getUri();
    Position position = Objects.requireNonNull(params.getPosition());
    return worker.answer(
        () -> {
          View view = workspace.view(uri);
          return request.apply(view, Positions.offset(view.file(), position));
        });
  }

  private Location location(Span span) {
    return new Location(documents.uri(span.file().path()), Positions.range(span));
  }
}

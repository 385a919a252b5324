package puck.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import puck.host.Spawning;

/**
 * A client of {@code puck lsp}, which runs as a process of its own. In a text, § marks the cursor.
 */
final class Editor implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  private static final String CAPABILITIES =
      """
      {"textDocument": {
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}}}}
      """;

  final List<String> faults = new CopyOnWriteArrayList<>();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Process process;
  private final LanguageServer server;
  private final TextDocumentService texts;
  private final Set<String> open = new HashSet<>();
  private TextDocumentIdentifier document;
  private Position cursor;
  private String text;
  private int version;

  Editor(Path folder) throws IOException {
    this(folder, parameters -> {});
  }

  Editor(Path folder, Consumer<InitializeParams> workspace) throws IOException {
    process =
        Spawning.start(
            new Puck(folder)
                .process(List.of(Puck.LAUNCHER.toString(), "lsp"))
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, process.getInputStream(), process.getOutputStream(), threads, null);
    Object unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();
    InitializeParams parameters = new InitializeParams();
    parameters.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(CAPABILITIES, ClientCapabilities.class));
    workspace.accept(parameters);
    await(server.initialize(parameters));
  }

  /** Opens or changes a document without saving it. */
  Editor type(Path file, String marked) {
    return type(file.toUri().toString(), "", marked);
  }

  Editor type(String uri, String language, String marked) {
    String before = marked.substring(0, Math.max(0, marked.indexOf('§')));
    cursor =
        new Position(
            (int) before.chars().filter(each -> each == '\n').count(),
            before.length() - before.lastIndexOf('\n') - 1);
    document = new TextDocumentIdentifier(uri);
    text = marked.replace("§", "");
    version++;
    if (open.add(uri)) {
      texts.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, version, text)));
    } else {
      texts.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, version),
              List.of(new TextDocumentContentChangeEvent(text))));
    }
    return this;
  }

  void closeDocuments() {
    open.forEach(
        uri -> texts.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri))));
    open.clear();
  }

  /** Each as line:column, severity and text. */
  List<String> diagnostics() throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next =
          Objects.requireNonNull(
              published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no diagnostics came");
      if (next.getUri().equals(document.getUri()) && Objects.equals(next.getVersion(), version)) {
        return next.getDiagnostics().stream()
            .map(
                each -> show(each.getRange()) + " " + each.getSeverity() + ": " + each.getMessage())
            .toList();
      }
    }
  }

  String hover() {
    Hover hover = await(texts.hover(new HoverParams(document, cursor)));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  List<String> completions() {
    return await(texts.completion(new CompletionParams(document, cursor))).getLeft().stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  /** With the active parameter in angle brackets. */
  String signature() {
    SignatureHelp help = await(texts.signatureHelp(new SignatureHelpParams(document, cursor)));
    if (help == null) {
      return "";
    }
    SignatureInformation signature = help.getSignatures().get(0);
    StringBuilder label = new StringBuilder(signature.getLabel());
    signature.getParameters().stream()
        .skip(help.getActiveParameter())
        .limit(1)
        .map(parameter -> parameter.getLabel().getRight())
        .forEach(
            part -> label.insert((int) part.getSecond(), ">").insert((int) part.getFirst(), "<"));
    return label.toString();
  }

  String definition() {
    return show(await(texts.definition(new DefinitionParams(document, cursor))).getLeft().get(0));
  }

  List<String> references() {
    return await(
            texts.references(new ReferenceParams(document, cursor, new ReferenceContext(true))))
        .stream()
        .map(Editor::show)
        .toList();
  }

  /** The places that would change. */
  List<String> rename(String name) {
    return await(texts.rename(new RenameParams(document, cursor, name)))
        .getChanges()
        .entrySet()
        .stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .filter(edit -> edit.getNewText().equals(name))
                    .map(edit -> show(new Location(file.getKey(), edit.getRange()))))
        .toList();
  }

  /** For each quick fix on the cursor's line, its title and the whole text after it. */
  Map<String, String> fixes() {
    Map<String, String> results = new LinkedHashMap<>();
    CodeActionParams request =
        new CodeActionParams(document, new Range(cursor, cursor), new CodeActionContext(List.of()));
    for (var action : await(texts.codeAction(request))) {
      TextEdit edit = action.getRight().getEdit().getChanges().get(document.getUri()).get(0);
      results.put(
          action.getRight().getTitle(),
          text.substring(0, offset(edit.getRange().getStart()))
              + edit.getNewText()
              + text.substring(offset(edit.getRange().getEnd())));
    }
    return results;
  }

  private int offset(Position position) {
    return Stream.of(text.split("\n", -1))
            .limit(position.getLine())
            .mapToInt(line -> line.length() + 1)
            .sum()
        + position.getCharacter();
  }

  /** Each as its name and place. */
  List<String> symbols(String query) {
    return await(server.getWorkspaceService().symbol(new WorkspaceSymbolParams(query)))
        .map(
            old -> old.stream().map(Editor::showSymbol).toList(),
            symbols ->
                symbols.stream()
                    .map(each -> each.getName() + " " + show(each.getLocation().getLeft()))
                    .toList());
  }

  @SuppressWarnings("deprecation")
  private static String showSymbol(SymbolInformation symbol) {
    return symbol.getName() + " " + show(symbol.getLocation());
  }

  /** Each edit as its place and its new text. */
  List<String> format() {
    return await(texts.formatting(new DocumentFormattingParams(document, new FormattingOptions())))
        .stream()
        .map(edit -> show(edit.getRange()) + " '" + edit.getNewText() + "'")
        .toList();
  }

  String outline() {
    return outline(
        await(texts.documentSymbol(new DocumentSymbolParams(document))).stream()
            .map(either -> either.getRight())
            .toList());
  }

  private static String outline(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                symbol.getName()
                    + (symbol.getChildren().isEmpty()
                        ? ""
                        : "(" + outline(symbol.getChildren()) + ")"))
        .collect(Collectors.joining(" "));
  }

  private static String show(Location location) {
    return location.getUri().replaceFirst(".*/", "") + ":" + show(location.getRange());
  }

  private static String show(Range range) {
    return (range.getStart().getLine() + 1) + ":" + (range.getStart().getCharacter() + 1);
  }

  private static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void logMessage(MessageParams message) {
    faults.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    faults.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {
    try {
      await(server.shutdown());
      server.exit();
      if (await(process.onExit()).exitValue() != 0) {
        throw new AssertionError("the server ended with " + process.exitValue());
      }
    } finally {
      process.destroy();
      threads.shutdownNow();
    }
  }
}

package puck.lsp;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.tools.project.Manifest;
import puck.tools.project.Project;

/** One session with an editor. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Worker worker = new Worker(this::log);
  private final CompletableFuture<Void> exited = new CompletableFuture<>();
  private final Protocol protocol = new Protocol();
  private final Set<Ability> abilities = EnumSet.noneOf(Ability.class);
  private final Workspace workspace;
  private final Publisher publisher = new Publisher(abilities);
  private final TextService texts;
  private volatile @Nullable LanguageClient client;

  private Server(Host host, Setup plain, Function<Project, Setup> inProject) {
    Documents documents = new Documents(host.directory());
    this.workspace =
        new Workspace(
            host, new Projects(host, documents, plain, inProject), documents, new ArrayList<>());
    this.texts = new TextService(worker, workspace, abilities, this::change);
  }

  /**
   * Serves until the editor says exit or closes the input.
   *
   * @param plain for the files that are in no project
   * @return whether the editor had asked for a shutdown
   */
  public static boolean serve(
      InputStream in, Host host, Setup plain, Function<Project, Setup> inProject) {
    // LSP4J would write about each unknown message on standard error.
    LogManager.getLogManager().reset();
    Server server = new Server(host, plain, inProject);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(host.out())
              .setExecutorService(threads)
              .wrapMessages(server.protocol::guard)
              .setExceptionHandler(Protocol::describe)
              .create();
      server.client = launcher.getRemoteProxy();
      Future<Void> listening = launcher.startListening();
      threads.execute(() -> server.exitAfter(listening));
      server.exited.join();
      return server.protocol.isShutDown();
    } finally {
      server.worker.close();
      threads.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return worker.answer(
        () -> {
          roots(params).forEach(workspace::addRoot);
          abilities.addAll(Ability.of(params.getCapabilities()));
          return Optional.of(
              new InitializeResult(capabilities(), new ServerInfo("puck", Host.version())));
        });
  }

  /** Older editors name a single folder, in one of two ways. */
  @SuppressWarnings("deprecation")
  private static Stream<String> roots(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    if (folders != null && !folders.isEmpty()) {
      return folders.stream().map(WorkspaceFolder::getUri);
    }
    return params.getRootUri() != null
        ? Stream.of(params.getRootUri())
        : Stream.ofNullable(params.getRootPath()).map(path -> Path.of(path).toUri().toString());
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return worker.answer(Optional::empty);
  }

  /** Waits its turn, so that all requests before it are answered. */
  @Override
  public void exit() {
    worker.run(() -> exited.complete(null));
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    change(() -> {});
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    String query = Objects.requireNonNullElse(params.getQuery(), "");
    return worker.answer(() -> Optional.of(Either.forLeft(Symbols.search(workspace, query))));
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Full);
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setCodeActionProvider(abilities.contains(Ability.ACTIONS_WITH_EDITS));
    capabilities.setRenameProvider(
        abilities.contains(Ability.PREPARED_RENAME)
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    return capabilities;
  }

  private void change(Runnable change) {
    worker.run(
        () -> {
          change.run();
          workspace.forget();
          worker.afterPause(this::publish);
        });
  }

  private void publish() {
    if (protocol.isShutDown()) {
      return;
    }
    List<View> views = new ArrayList<>();
    workspace.documents().paths().stream()
        .filter(path -> !path.endsWith(Manifest.FILE))
        .forEach(path -> worker.attempt(() -> views.add(workspace.view(path))));
    publisher.publish(
        views, workspace.projects(), workspace.documents(), Objects.requireNonNull(client));
  }

  private void log(String fault) {
    Objects.requireNonNull(client).logMessage(new MessageParams(MessageType.Error, fault));
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (InterruptedException | ExecutionException | RejectedExecutionException ended) {
      exited.complete(null);
    }
  }
}

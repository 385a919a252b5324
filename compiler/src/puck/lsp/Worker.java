package puck.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import puck.diagnostic.EditorMessage;
import puck.host.BuildFailure;

/**
 * The one thread that handles all messages, in order. A fault ends one task, and never the server.
 */
final class Worker implements AutoCloseable {
  /** The checkers recurse as deeply as the source is nested. */
  private static final long STACK_SIZE = 1L << 30;

  private static final long PAUSE_MILLISECONDS = 120;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> new Thread(null, work, "puck lsp", STACK_SIZE));
  private final Consumer<String> log;
  private Future<?> waiting = CompletableFuture.completedFuture(null);

  Worker(Consumer<String> log) {
    this.log = log;
  }

  /** A request that is cancelled while it waits is not worked on. */
  <T> CompletableFuture<T> answer(Supplier<Optional<T>> request) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    thread.execute(
        () -> {
          if (!answer.isDone()) {
            attempt(() -> answer.complete(request.get().orElse(null)))
                .ifPresent(
                    reason ->
                        answer.completeExceptionally(
                            new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, reason, null))));
          }
        });
    return answer;
  }

  void run(Runnable task) {
    thread.execute(() -> attempt(task));
  }

  /** Runs the task when the typing pauses, unless another one has taken its place by then. */
  void afterPause(Runnable task) {
    waiting.cancel(false);
    waiting = thread.schedule(() -> attempt(task), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** Returns why it failed, if it did. */
  Optional<String> attempt(Runnable task) {
    try {
      task.run();
      return Optional.empty();
    } catch (BuildFailure refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError fault) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      log.accept(trace.toString());
      return Optional.of(EditorMessage.FAULT.format(fault));
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}

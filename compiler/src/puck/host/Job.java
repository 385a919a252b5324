package puck.host;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The work of one command: how far it is, what it has cost, and the means to cancel it. */
public final class Job {
  /** The stages recurse as deeply as the source is nested. Only the part in use takes memory. */
  public static final long STACK_SIZE = 1L << 30;

  /** A pause as long as this, as at the shell's prompt, ends one stretch of work. */
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final long start = System.nanoTime();
  private final Map<Stage, LongSummaryStatistics> times = new EnumMap<>(Stage.class);
  private final List<Stage> running = new ArrayList<>();
  private final Set<Process> processes = new HashSet<>();
  private final Map<Object, Runnable> lastActs = new LinkedHashMap<>();
  private long busySince = start;
  private long lastBusy = start;
  private int partsDone;
  private int parts;
  private volatile boolean cancelled;

  /** Kills the job's tools, and ends its threads at their next step. */
  public synchronized void cancel() {
    cancelled = true;
    processes.removeIf(process -> !process.isAlive());
    for (Process process : processes) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** What is being done, once the job has been busy for some time. */
  public synchronized Optional<String> activity(Duration after) {
    Duration busy = Duration.ofNanos(System.nanoTime() - busySince);
    return running.isEmpty() || busy.compareTo(after) < 0
        ? Optional.empty()
        : Optional.of(
            running.get(0).activity
                + (parts > 1 ? ", " + partsDone + " of " + parts : "")
                + " ("
                + busy.toSeconds()
                + " s)");
  }

  /** A table of the stages. Their times are summed over all threads. */
  public synchronized String timings() {
    StringBuilder table = new StringBuilder();
    times.forEach(
        (stage, time) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "%-8s%10.1f ms%7d%n",
                    stage.title(),
                    time.getSum() / 1e6,
                    time.getCount())));
    return table
        + String.format(
            Locale.ROOT, "%-8s%10.1f ms%n", "elapsed", (System.nanoTime() - start) / 1e6);
  }

  /** Does what was put off until the end. */
  public void finish() {
    List<Runnable> acts;
    synchronized (this) {
      acts = List.copyOf(lastActs.values());
      lastActs.clear();
    }
    acts.forEach(Runnable::run);
  }

  /** The first call with a key begins something, and gives the act that ends it. */
  synchronized void untilFinish(Object key, Supplier<Runnable> begin) {
    lastActs.computeIfAbsent(key, unused -> begin.get());
  }

  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  public <T> T during(Stage stage, Supplier<T> work) {
    checkCancelled();
    long begun = enter(stage);
    try {
      return work.get();
    } finally {
      leave(stage, begun);
    }
  }

  /** Maps on all processors. If any item fails, the first of those decides what is thrown. */
  public <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    return run(items.stream().map(List::of).toList(), one -> List.of(work.apply(one.get(0))));
  }

  /** The same for work that is cheaper by the batch. It gives a result for each item. */
  public <T, R> List<R> inBatches(
      List<T> items, ToLongFunction<T> size, Function<List<T>, List<R>> work) {
    return run(Batches.of(items, size, processors()), work);
  }

  private <T, R> List<R> run(List<List<T>> batches, Function<List<T>, List<R>> work) {
    List<FutureTask<List<R>>> tasks =
        batches.stream()
            .map(
                batch ->
                    new FutureTask<>(
                        () -> {
                          try {
                            return work.apply(batch);
                          } finally {
                            count(batch.size(), 0);
                          }
                        }))
            .toList();
    int items = batches.stream().mapToInt(List::size).sum();
    count(0, items);
    // A task runs only for the first thread that asks.
    Runnable worker = () -> tasks.forEach(FutureTask::run);
    for (int i = 1; i < Math.min(tasks.size(), processors()); i++) {
      new Thread(null, worker, "puck-worker", STACK_SIZE).start();
    }
    worker.run();
    try {
      return tasks.stream().map(Job::result).flatMap(List::stream).toList();
    } finally {
      count(-items, -items);
    }
  }

  private static int processors() {
    return Runtime.getRuntime().availableProcessors();
  }

  public synchronized Process start(ProcessBuilder builder) throws IOException {
    checkCancelled();
    Process process = Spawning.start(builder);
    processes.removeIf(other -> !other.isAlive());
    processes.add(process);
    return process;
  }

  private static <R> R result(Future<R> task) {
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException problem
          ? problem
          : new IllegalStateException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private synchronized void count(int done, int more) {
    partsDone += done;
    parts += more;
  }

  private synchronized long enter(Stage stage) {
    long now = System.nanoTime();
    if (running.isEmpty() && now - lastBusy > PAUSE.toNanos()) {
      busySince = now;
    }
    running.add(stage);
    return now;
  }

  private synchronized void leave(Stage stage, long begun) {
    lastBusy = System.nanoTime();
    running.remove(stage);
    times.computeIfAbsent(stage, unused -> new LongSummaryStatistics()).accept(lastBusy - begun);
  }
}

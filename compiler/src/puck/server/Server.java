package puck.server;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import jdk.net.ExtendedSocketOptions;
import puck.diagnostic.SpeedMessage;
import puck.host.FileStamp;
import puck.host.Memo;

/** Serves clients until it is idle, out of date or told to stop. */
public final class Server {
  private static final Duration USUAL_IDLE_LIMIT = Duration.ofMinutes(15);
  private static final Duration PATROL = Duration.ofSeconds(1);

  /** After this long without work, the heap shrinks to what is kept for the next build. */
  private static final Duration REST = Duration.ofSeconds(30);

  /** How long {@code puck server stop} waits for builds before it cancels them. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final ServerSocketChannel listener;
  private final Path home;
  private final Path socket;
  private final UserPrincipal owner;
  private final FileStamp socketStamp;
  private final List<FileStamp> installation;
  private final Duration idleLimit;
  private final Memo memo = new Memo();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Visit> visits = new HashSet<>();
  private long served;
  private long lastWork = System.nanoTime();
  private boolean rested;
  private boolean stopped;

  private Server(ServerSocketChannel listener, Path home, Path socket) throws IOException {
    this.listener = listener;
    this.home = home;
    this.socket = socket;
    this.owner = Files.getOwner(socket);
    this.socketStamp = FileStamp.of(socket);
    this.installation =
        Stream.of(
                home.resolve("lib/puck.jar"),
                Path.of(System.getProperty("java.home"), "lib", "modules"))
            .map(FileStamp::of)
            .toList();
    String seconds = System.getenv().getOrDefault("PUCK_SERVER_IDLE", "");
    this.idleLimit =
        seconds.matches("\\d{1,9}")
            ? Duration.ofSeconds(Long.parseLong(seconds))
            : USUAL_IDLE_LIMIT;
  }

  /** Takes the path of the socket, which the client has opened as standard input. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (System.inheritedChannel() instanceof ServerSocketChannel listener) {
      Server server =
          new Server(listener, Path.of(System.getProperty("puck.home")), Path.of(arguments[0]));
      Runtime.getRuntime().addShutdownHook(new Thread(server::leave));
      server.threads.execute(server::accept);
      server.patrol();
    }
    System.exit(0);
  }

  synchronized String describe() {
    Runtime runtime = Runtime.getRuntime();
    return SpeedMessage.SERVER_RUNNING.format(
        ProcessHandle.current().pid(),
        socket,
        served,
        visits.size() - 1,
        (runtime.totalMemory() - runtime.freeMemory()) >> 20,
        runtime.maxMemory() >> 20,
        idleLimit.toSeconds());
  }

  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  private void accept() {
    try {
      while (true) {
        admit(listener.accept());
      }
    } catch (IOException closed) {
      retire();
    }
  }

  private synchronized void admit(SocketChannel channel) throws IOException {
    if (!listener.isOpen()
        || !channel.getOption(ExtendedSocketOptions.SO_PEERCRED).user().equals(owner)) {
      channel.close();
      return;
    }
    Visit visit = new Visit(this, channel);
    visits.add(visit);
    threads.execute(
        () -> {
          try {
            visit.serve(home, memo, threads);
          } finally {
            dismiss(visit);
          }
        });
  }

  private synchronized void dismiss(Visit visit) {
    visits.remove(visit);
    served++;
    lastWork = System.nanoTime();
    rested = false;
    if (!listener.isOpen()) {
      notifyAll();
    }
  }

  /** Returns when it is time to exit. */
  private synchronized void patrol() throws InterruptedException {
    while (!stopped
        && listener.isOpen()
        && isCurrent()
        && !(served > 0 ? isIdleFor(idleLimit) : isIdleFor(REST))) {
      wait(PATROL.toMillis());
      if (!rested && isIdleFor(REST)) {
        rested = true;
        System.gc();
      }
    }
    retire();
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (!visits.isEmpty() && !(stopped && System.nanoTime() - deadline > 0)) {
      wait(PATROL.toMillis());
    }
  }

  private boolean isCurrent() {
    return socketStamp.isCurrent() && installation.stream().allMatch(FileStamp::isCurrent);
  }

  private boolean isIdleFor(Duration time) {
    return visits.isEmpty() && System.nanoTime() - lastWork > time.toNanos();
  }

  /** Takes no more requests. The path may be a successor's by now. */
  private synchronized void retire() {
    try (listener) {
      if (listener.isOpen() && socketStamp.isCurrent()) {
        Files.delete(socket);
      }
    } catch (IOException gone) {
      // The next client replaces whatever is left.
    }
  }

  private synchronized void leave() {
    retire();
    visits.forEach(Visit::cancel);
  }
}

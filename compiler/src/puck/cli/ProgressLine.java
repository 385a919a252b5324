package puck.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import puck.host.Host;

/** Says on a terminal what a long build is doing. The line makes way for all other output. */
final class ProgressLine {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final Duration INTERVAL = Duration.ofMillis(200);
  private static final String ERASE = "\r\033[K";

  private final Host host;
  private boolean shown;
  private boolean inLine;

  ProgressLine(Host host) {
    this.host = host;
  }

  /** The host that the command is to write to. */
  Host host() {
    return isWanted() ? host.withStreams(guarded(host.out()), guarded(host.err())) : host;
  }

  <T> T showUntil(Future<T> task) throws ExecutionException, InterruptedException {
    while (true) {
      try {
        return task.get(INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillBusy) {
        update();
      }
    }
  }

  private synchronized void update() {
    Optional<String> activity = host.job().activity(DELAY);
    if (activity.isEmpty()) {
      erase();
    } else if (isWanted() && !inLine) {
      host.err().print(ERASE + "puck: " + activity.get());
      shown = true;
    }
  }

  synchronized void erase() {
    if (shown) {
      host.err().print(ERASE);
      shown = false;
    }
  }

  private boolean isWanted() {
    return host.terminal() && !host.variable("TERM").orElse("").equals("dumb");
  }

  private PrintStream guarded(PrintStream stream) {
    OutputStream guard =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            synchronized (ProgressLine.this) {
              erase();
              stream.write(bytes, start, length);
              inLine = length == 0 ? inLine : bytes[start + length - 1] != '\n';
            }
            if (stream.checkError()) {
              throw new IOException("the stream is full or closed");
            }
          }
        };
    return new PrintStream(guard, true, StandardCharsets.UTF_8);
  }
}

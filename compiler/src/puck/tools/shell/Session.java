package puck.tools.shell;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import puck.host.Host;

/** The process that holds the shell's modules. shell.c is its end of the conversation. */
final class Session implements AutoCloseable {
  /** What the process asks and tells while it works on a request. */
  interface Listener {
    /** The words of the answer: "failed", "none", or "file" and a path. */
    List<String> build(String key);

    void module(String key);
  }

  private final Process process;
  private final SocketChannel channel;
  private final InputStream incoming;

  private Session(Process process, SocketChannel channel) {
    this.process = process;
    this.channel = channel;
    this.incoming = new BufferedInputStream(Channels.newInputStream(channel));
  }

  /**
   * @param folder one that only the user can enter
   * @param sharesInput whether commands may read the shell's standard input
   */
  static Session start(Path program, Path folder, Host host, boolean sharesInput)
      throws IOException {
    Path socket = folder.resolve("socket");
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket));
      Process process =
          host.process(List.of(program.toString(), socket.toString()))
              .inheritIO()
              .redirectInput(
                  sharesInput ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.PIPE)
              .start();
      process.getOutputStream().close();
      // A process that ends without having connected must not leave the shell waiting.
      CompletableFuture<Process> unused =
          process.onExit().whenComplete((ended, problem) -> close(server));
      return new Session(process, server.accept());
    } finally {
      Files.deleteIfExists(socket);
    }
  }

  /** The status of the request; empty if the process has ended. */
  OptionalInt ask(List<String> request, Listener listener) {
    try {
      send(request);
      while (true) {
        word();
        String verb = word();
        String subject = word();
        switch (verb) {
          case "build" -> send(listener.build(subject));
          case "module" -> listener.module(subject);
          default -> {
            return OptionalInt.of(Integer.parseInt(subject));
          }
        }
      }
    } catch (IOException ended) {
      return OptionalInt.empty();
    }
  }

  /** Lets the process run its CLOSE sections and end, and returns its status. */
  int finish() {
    close(channel);
    return process.onExit().join().exitValue();
  }

  @Override
  public void close() {
    process.destroy();
  }

  private void send(List<String> words) throws IOException {
    Channels.newOutputStream(channel)
        .write(
            (words.size() + "\0" + String.join("\0", words) + "\0")
                .getBytes(StandardCharsets.UTF_8));
  }

  private String word() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = incoming.read(); next != 0; next = incoming.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      bytes.write(next);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void close(Closeable end) {
    try {
      end.close();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}

package puck.server;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The server's side of a conversation with client/request.c. A frame is a letter, a length in four
 * bytes, high byte first, and a payload.
 *
 * <p>The server greets with H. The client sends its folder (D), each variable (V), each argument
 * (A), T if its errors go to a terminal, and G to go. The server answers with output (O) and errors
 * (E), and at last with an exit status (X) or a program to run (R). A client that hangs up cancels
 * its request.
 */
final class Connection {
  private static final int HEADER_SIZE = 1 + Integer.BYTES;
  private static final int CHUNK_SIZE = 1 << 16;

  /**
   * @param words the arguments as the client got them, which need not be UTF-8
   */
  record Request(
      Path directory, Map<String, String> environment, List<byte[]> words, boolean terminal) {
    List<String> arguments() {
      return words.stream().map(Connection::text).toList();
    }
  }

  private final SocketChannel channel;
  private final ByteBuffer received = ByteBuffer.allocate(CHUNK_SIZE).flip();

  Connection(SocketChannel channel) {
    this.channel = channel;
  }

  Request receive() throws IOException {
    send('H', ByteBuffer.allocate(0));
    Path directory = Path.of("");
    Map<String, String> environment = new HashMap<>();
    List<byte[]> words = new ArrayList<>();
    boolean terminal = false;
    while (true) {
      ByteBuffer header = ByteBuffer.wrap(read(HEADER_SIZE));
      byte kind = header.get();
      byte[] payload = read(header.getInt());
      switch (kind) {
        case 'D' -> directory = Path.of(text(payload));
        case 'V' -> {
          String[] parts = text(payload).split("=", 2);
          if (parts.length == 2) {
            environment.putIfAbsent(parts[0], parts[1]);
          }
        }
        case 'A' -> words.add(payload);
        case 'T' -> terminal = true;
        case 'G' -> {
          return new Request(directory, environment, words, terminal);
        }
        default -> throw new IOException("not a request");
      }
    }
  }

  /** Returns when the client has gone, or the connection is closed. */
  void awaitHangUp() {
    try {
      read(1);
    } catch (IOException gone) {
      // That is what was waited for.
    }
  }

  PrintStream out() {
    return stream('O');
  }

  PrintStream err() {
    return stream('E');
  }

  void exit(int status) throws IOException {
    send('X', ByteBuffer.wrap(new byte[] {(byte) status}));
  }

  /** The words that the command takes from the end of the request keep their bytes. */
  void run(List<String> command, Request request) throws IOException {
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    int own = request.words().size() - command.size();
    for (String word : command) {
      boolean passedOn = own >= 0 && text(request.words().get(own)).equals(word);
      payload.writeBytes(
          passedOn ? request.words().get(own) : word.getBytes(StandardCharsets.UTF_8));
      payload.write(0);
      own++;
    }
    send('R', ByteBuffer.wrap(payload.toByteArray()));
  }

  private PrintStream stream(char kind) {
    OutputStream frames =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            for (int done = 0; done < length; done += CHUNK_SIZE) {
              send(kind, ByteBuffer.wrap(bytes, start + done, Math.min(CHUNK_SIZE, length - done)));
            }
          }
        };
    return new PrintStream(frames, true, StandardCharsets.UTF_8);
  }

  private synchronized void send(char kind, ByteBuffer payload) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(HEADER_SIZE + payload.remaining());
    frame.put((byte) kind).putInt(payload.remaining()).put(payload).flip();
    while (frame.hasRemaining()) {
      channel.write(frame);
    }
  }

  private byte[] read(int size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (bytes.size() < size) {
      if (!received.hasRemaining()) {
        if (channel.read(received.clear()) < 0) {
          throw new EOFException();
        }
        received.flip();
      }
      byte[] part = new byte[Math.min(size - bytes.size(), received.remaining())];
      received.get(part);
      bytes.writeBytes(part);
    }
    return bytes.toByteArray();
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}

package puck.server;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import puck.cli.Main;
import puck.cli.Residence;
import puck.host.ExitStatus;
import puck.host.Host;
import puck.host.Job;
import puck.host.Memo;

/** One client's request, from its arrival to its answer. */
final class Visit implements Residence {
  private final Server server;
  private final SocketChannel channel;
  private final Job job = new Job();
  private List<String> program = List.of();
  private boolean stopsServer;

  Visit(Server server, SocketChannel channel) {
    this.server = server;
    this.channel = channel;
  }

  void serve(Path home, Memo memo, Executor threads) {
    Connection client = new Connection(channel);
    try {
      Connection.Request request = client.receive();
      threads.execute(
          () -> {
            client.awaitHangUp();
            cancel();
          });
      Host host =
          new Host(
              home,
              request.directory(),
              request.environment(),
              client.out(),
              client.err(),
              request.terminal(),
              memo,
              job);
      int status = Main.run(request.arguments(), host, this);
      if (program.isEmpty()) {
        client.exit(status);
      } else {
        client.run(program, request);
      }
    } catch (IOException gone) {
      // Nobody is left to tell.
    } finally {
      // The client waits for the end of the connection, which then is that of this process.
      if (!stopsServer) {
        cancel();
      }
    }
  }

  /** The client hears nothing more. If it is still there, it turns to a JVM of its own. */
  void cancel() {
    try {
      channel.close();
    } catch (IOException closed) {
      // It is as good as closed.
    }
    job.cancel();
  }

  @Override
  public int launch(List<String> command, Host host) {
    program = command;
    return ExitStatus.DONE.code();
  }

  @Override
  public Optional<String> describeServer() {
    return Optional.of(server.describe());
  }

  @Override
  public void stopServer() {
    stopsServer = true;
    server.stop();
  }
}

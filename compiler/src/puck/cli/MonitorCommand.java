package puck.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;

@Command(
    name = "monitor",
    description = "Show what a board writes to its serial port, and send it what you type.")
final class MonitorCommand implements Runnable {
  private static final int BUFFER = 4096;

  @ParentCommand private PuckCommand puck;

  @Parameters(
      arity = "0..1",
      paramLabel = "PORT",
      description = "The device; by default, the only /dev/ttyACM* or /dev/ttyUSB*.")
  private @Nullable Path port;

  @Option(names = "--baud", paramLabel = "RATE", description = "The speed; by default 115200.")
  private int baud = 115200;

  @Override
  public void run() {
    Host host = puck.host;
    Path name = port == null ? onlyPort() : port;
    Path device = host.directory().resolve(name);
    // Until it has clocal, opening a port may wait for a carrier.
    List<String> setUp =
        List.of(
            "stty",
            "-F",
            device.toString(),
            Integer.toString(Math.max(1, baud)),
            "raw",
            "-echo",
            "cs8",
            "-parenb",
            "-cstopb",
            "-crtscts",
            "clocal");
    Tools.Result result = new Tools(host, false).attempt(setUp, host.directory());
    if (result.status() != 0) {
      String reason = result.output().lines().findFirst().orElse("").replaceFirst(".*: ", "");
      throw BuildFailure.usage(BoardMessage.NOT_A_PORT, name, baud, reason);
    }
    try (InputStream from = new FileInputStream(device.toFile());
        OutputStream to = Files.newOutputStream(device, StandardOpenOption.WRITE)) {
      host.err().println(BoardMessage.CONNECTED.format(name, baud));
      host.err().flush();
      Thread typing = new Thread(() -> relay(System.in, to));
      typing.setDaemon(true);
      typing.start();
      relay(from, host.out());
    } catch (IOException problem) {
      throw BuildFailure.tool(BoardMessage.NOT_A_PORT, name, baud, BuildFailure.reason(problem));
    }
  }

  /** Until either side has gone, as the port does when the board is unplugged. */
  private void relay(InputStream from, OutputStream to) {
    byte[] bytes = new byte[BUFFER];
    try {
      for (int count = from.read(bytes);
          count >= 0 && !puck.host.out().checkError();
          count = from.read(bytes)) {
        to.write(bytes, 0, count);
        to.flush();
      }
    } catch (IOException gone) {
      // That is how a serial port ends.
    }
  }

  private static Path onlyPort() {
    List<String> ports =
        Stream.of(Objects.requireNonNullElse(new File("/dev").list(), new String[0]))
            .filter(name -> name.matches("tty(ACM|USB)\\d+"))
            .sorted()
            .map(name -> "/dev/" + name)
            .toList();
    if (ports.size() != 1) {
      throw ports.isEmpty()
          ? BuildFailure.usage(BoardMessage.NO_PORT)
          : BuildFailure.usage(BoardMessage.SEVERAL_PORTS, String.join(", ", ports));
    }
    return Path.of(ports.get(0));
  }
}

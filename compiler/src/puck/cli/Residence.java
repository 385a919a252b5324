package puck.cli;

import java.util.List;
import java.util.Optional;
import puck.host.Host;

/** The process that a command runs in: the server, or a JVM that was started for it alone. */
public interface Residence {
  /**
   * Has a program take over the user's terminal, as the last act of a command. Gives the status.
   */
  int launch(List<String> command, Host host);

  /** Empty if this is no server. The client would have turned to one if there were any. */
  Optional<String> describeServer();

  void stopServer();
}

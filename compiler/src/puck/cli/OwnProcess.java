package puck.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;

/** A JVM that has the user's streams, and carries out one command. */
final class OwnProcess implements Residence {
  @Override
  public int launch(List<String> command, Host host) {
    try {
      Process program = host.process(RawArguments.restored(command)).inheritIO().start();
      // The program must not outlive a Puck that is told to stop.
      Runtime.getRuntime().addShutdownHook(new Thread(program::destroy));
      return program.onExit().join().exitValue();
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_START, command.get(0), BuildFailure.reason(problem));
    }
  }

  @Override
  public Optional<String> describeServer() {
    return Optional.empty();
  }

  @Override
  public void stopServer() {}
}

package puck.e2e;

import java.nio.file.Path;
import java.util.List;
import puck.build.Emulator;
import puck.build.Host;
import puck.target.Target;

/** Starts programs of any target. */
final class Emulation {
  private Emulation() {}

  static List<String> command(Target target, Path program, List<String> arguments) {
    Host host =
        new Host(Puck.PROJECT, Puck.PROJECT, System.getenv(), System.out, System.err, false);
    return new Emulator(host, target).command(program, arguments);
  }
}

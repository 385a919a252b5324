package puck.e2e;

import java.nio.file.Path;
import java.util.List;
import puck.host.Host;
import puck.product.firmware.Boards;
import puck.target.Target;
import puck.toolchain.Platform;

/** Starts programs of any target. */
final class Emulation {
  private Emulation() {}

  static List<String> command(Target target, Path program, List<String> arguments) {
    Host host =
        new Host(Puck.PROJECT, Puck.PROJECT, System.getenv(), System.out, System.err, false);
    return Platform.of(host, target)
        .command(program, target.isBareMetal() ? Boards.generic(target, host) : null, arguments);
  }
}

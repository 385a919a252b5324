package puck.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;
import puck.product.firmware.Boards;
import puck.target.Board;
import puck.target.Target;
import puck.toolchain.Doctor;

@Command(
    name = "targets",
    description =
        "List the machines for --target and --board, and what each still needs installed.")
final class TargetsCommand implements Runnable {
  @ParentCommand private PuckCommand puck;

  @Override
  public void run() {
    boolean complete = true;
    for (Target target : Target.ALL) {
      Doctor.Lacks lacks = Doctor.lacks(puck.host, target);
      List<String> needs = new ArrayList<>();
      if (!lacks.toBuild().isEmpty()) {
        needs.add(String.join(" ", lacks.toBuild()) + " to build");
      }
      lacks.toRun().ifPresent(emulator -> needs.add(emulator + " to run"));
      complete &= needs.isEmpty();
      String state = needs.isEmpty() ? "ready" : "needs " + String.join(", ", needs);
      puck.host.out().printf("%-15s%-20s%s%n", target.name(), describe(target), state);
    }
    puck.host.out().printf("%nBoards, for --board:%n");
    for (String name : Boards.names(puck.host)) {
      Board board = Boards.read(Boards.named(name, puck.host).orElseThrow(), puck.host);
      // The first line of its file says what it is.
      puck.host
          .out()
          .printf(
              "%-18s%-15s%s%n",
              name, board.target().name(), board.file().line(1).replaceFirst("^#", "").strip());
    }
    if (!complete) {
      puck.host
          .out()
          .printf(
              "%nOn Debian: sudo apt-get install --no-install-recommends PACKAGE...%n'puck check' and 'puck emit' need none of these.%n");
    }
  }

  private static String describe(Target target) {
    String system = target.isHost() ? "this host" : target.system().title();
    return target.pointerSize() * Byte.SIZE + "-bit, " + system;
  }
}

package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;
import puck.host.CacheSpace;

@Command(name = "clean", description = "Empty the cache of compiled modules and programs.")
final class CleanCommand implements Runnable {
  @ParentCommand private PuckCommand puck;

  @Override
  public void run() {
    new CacheSpace(puck.host).clean();
    puck.host.memo().clear();
  }
}

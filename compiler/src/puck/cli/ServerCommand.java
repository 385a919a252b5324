package puck.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.SpeedMessage;

@Command(
    name = "server",
    description = "Show or stop the resident compiler, which starts by itself.")
final class ServerCommand implements Runnable {
  @ParentCommand private PuckCommand puck;

  @Parameters(paramLabel = "ACTION", converter = Actions.class, description = "status or stop")
  private String action = "";

  @Override
  public void run() {
    if (action.equals("stop")) {
      puck.residence.stopServer();
    } else {
      puck.host
          .out()
          .println(puck.residence.describeServer().orElseGet(SpeedMessage.NO_SERVER::format));
    }
  }

  static final class Actions implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return CompileFlags.oneOf(word, List.of("status", "stop"));
    }
  }
}

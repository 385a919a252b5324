package puck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.source.SourceFile;

@Command(
    name = "text",
    description = "Print BlackBox documents or Oberon texts as UTF-8, as the compiler reads them.")
final class TextCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private EncodingOption encoding;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "An .odc file, an Oberon text or plain text.")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run() {
    for (Path file : files) {
      try {
        String text =
            SourceFile.read(puck.host.directory().resolve(file), file.toString(), encoding.codePage)
                .text();
        puck.host.out().print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
      } catch (IOException problem) {
        throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(problem));
      }
    }
  }
}

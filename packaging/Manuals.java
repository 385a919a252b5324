import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;
import puck.cli.Main;

/** Writes the manual pages, as AsciiDoc, and the completion script into a folder. */
final class Manuals {
  private Manuals() {}

  public static void main(String[] arguments) throws IOException {
    File folder = new File(arguments[0]);
    CommandLine commands = Main.commands();
    int status =
        ManPageGenerator.generateManPage(
            folder, null, new boolean[0], true, commands.getCommandSpec());
    Files.writeString(folder.toPath().resolve("puck.bash"), AutoComplete.bash("puck", commands));
    System.exit(status);
  }
}

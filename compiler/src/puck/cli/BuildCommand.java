package puck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.build.BuildFailure;
import puck.build.Compilation;
import puck.build.OutputFile;
import puck.diagnostic.BuildMessage;

@Command(name = "build", description = "Build an executable that runs without Puck or Java.")
final class BuildCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "The executable; by default, named after the last file.")
  private @Nullable Path output;

  @Option(
      names = "--shared",
      description = "Make a loadable module, NAME.so, of each named one. -o may be a folder.")
  private boolean shared;

  @Option(
      names = "--library",
      description = "Build a library for C and its header; -o libNAME.so makes it a shared one.")
  private boolean library;

  @Override
  public void run() {
    if (shared && library) {
      throw BuildFailure.usage(BuildMessage.EXCLUSIVE_OPTIONS, "--shared", "--library");
    }
    if (library) {
      options.check(puck.host).library().write(output);
      return;
    }
    if (shared) {
      LoadableFiles.write(options.checkModules(puck.host), output, puck.host);
      return;
    }
    Compilation compilation = options.check(puck.host);
    OutputFile file =
        new OutputFile(
            output == null ? Path.of(compilation.name()) : output,
            puck.host,
            compilation.sourceFiles());
    compilation.idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    file.copy(compilation.executable());
  }
}

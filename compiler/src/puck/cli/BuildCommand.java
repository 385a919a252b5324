package puck.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.product.library.CLibrary;
import puck.product.loadable.LoadableFiles;
import puck.product.objects.ObjectProgram;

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

  @Option(
      names = "--size",
      description = "On bare metal: list flash and RAM by module, and the need for stack.")
  private boolean listsSizes;

  @Mixin private ObjectOptions objects;

  @Override
  public void run() {
    if (listsSizes && (objects.areWanted() || shared || library)) {
      throw BuildFailure.usage(BoardMessage.ONLY_FIRMWARE, "--size");
    }
    if (objects.areWanted()) {
      if (shared || library) {
        throw BuildFailure.usage(
            BuildMessage.EXCLUSIVE_OPTIONS, "-c", shared ? "--shared" : "--library");
      }
      objects.write(options.checkForObjects(puck.host), output);
      return;
    }
    if (shared && library) {
      throw BuildFailure.usage(BuildMessage.EXCLUSIVE_OPTIONS, "--shared", "--library");
    }
    if (library) {
      options.machine().asLibrary();
      new CLibrary(options.check(puck.host)).write(output);
      return;
    }
    if (shared) {
      LoadableFiles.write(options.checkModules(puck.host), output);
      return;
    }
    options.objectProgram(puck.host).ifPresentOrElse(this::link, this::compile);
  }

  private void link(ObjectProgram program) {
    program.write(output == null ? named(Path.of(program.name())) : output, sizesAreWanted());
  }

  private void compile() {
    Compilation compilation = options.check(puck.host);
    compilation.program().idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    Products.write(
        compilation,
        Optional.ofNullable(output)
            .orElseGet(
                () -> named(options.defaultOutput().orElse(Path.of(compilation.program().name())))),
        sizesAreWanted());
  }

  private Path named(Path program) {
    return Path.of(
        options.machine().machine(puck.host).target().system().programFile(program.toString()));
  }

  private boolean sizesAreWanted() {
    if (listsSizes && options.machine().machine(puck.host).board() == null) {
      throw BuildFailure.usage(BoardMessage.ONLY_BOARDS, "--size");
    }
    return listsSizes;
  }
}

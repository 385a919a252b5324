package puck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import puck.host.Host;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.product.objects.ObjectFiles;
import puck.product.objects.ObjectProgram;
import puck.program.ModuleNames;

/** The files of a compiling command, with its flags. */
final class CompileOptions extends CompileFlags {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Source files, or Module.Command. Imported modules are found by themselves.")
  private List<String> files = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  Compilation check(Host host) {
    return check(files, host);
  }

  ObjectFiles checkForObjects(Host host) {
    ObjectFiles objects = new ObjectFiles(files, host, options(host));
    messages().warn(objects.compilation(), command.commandLine(), host);
    return objects;
  }

  /** Empty unless objects of {@code puck build -c} are among the files. */
  Optional<ObjectProgram> objectProgram(Host host) {
    return ObjectProgram.of(files, host, options(host));
  }

  /** The same where the name of a module may stand for its file. */
  Compilation checkModules(Host host) {
    return check(
        files.stream().map(new ModuleNames(host, options(host).source())::file).toList(), host);
  }

  private Compilation check(List<String> named, Host host) {
    return messages().warn(Products.check(named, host, options(host)), command.commandLine(), host);
  }
}

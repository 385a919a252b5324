package puck.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;
import puck.build.Compilation;
import puck.build.Host;
import puck.build.ModuleNames;

/** The files of a compiling command, with its flags. */
final class CompileOptions extends CompileFlags {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Source files, or Module.Command. Imported modules are found by themselves.")
  private List<String> files = new ArrayList<>();

  Compilation check(Host host) {
    return Compilation.check(files, host, options(host));
  }

  /** The same where the name of a module may stand for its file. */
  Compilation checkModules(Host host) {
    return Compilation.check(
        files.stream().map(new ModuleNames(host, options(host).source())::file).toList(),
        host,
        options(host));
  }
}

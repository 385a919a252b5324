package puck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;
import puck.program.Language;
import puck.source.SourceFile;
import puck.target.Target;
import puck.tools.bind.GeneratedModule;
import puck.tools.bind.c.HeaderBinder;
import puck.tools.bind.svd.SvdBinder;
import puck.tools.project.Manifest;

@Command(
    name = "bind",
    description =
        "Make an interface module from a C header, or a module of registers from a .svd file.")
final class BindCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "HEADER",
      description = "A file, or a name that #include <...> finds; or CHIP.svd.")
  private Path input = Path.of("");

  @Option(
      names = "-o",
      paramLabel = "MODULE.cp",
      description = "The module's file; for CHIP.svd, by default CHIP.cp.")
  private @Nullable Path output;

  @Option(
      names = "-l",
      paramLabel = "LIB",
      description =
          "The library or C file that the module links; by default, the header's name tells.")
  private @Nullable String library;

  @Option(names = "-I", paramLabel = "DIR", description = "Look for headers here too.")
  private List<Path> includes = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME[=VALUE]", description = "Define a macro.")
  private List<String> macros = new ArrayList<>();

  @Mixin private TargetOptions machine;

  @Option(names = "-v", description = "Show the commands that Puck runs.")
  private boolean verbose;

  @Override
  public void run() {
    if (Language.suffix(input).equalsIgnoreCase("svd")) {
      bindChip(
          Objects.requireNonNullElse(
              output, Path.of(Language.stem(input).replaceAll("\\W", "_") + ".cp")));
    } else if (output == null) {
      throw BuildFailure.usage(ToolMessage.NO_MODULE_FILE);
    } else {
      bindHeader(output);
    }
  }

  private void bindChip(Path module) {
    new GeneratedModule(module, puck.host)
        .write(
            String.valueOf(input.getFileName()),
            SvdBinder.bind(input, Language.stem(module), puck.host));
  }

  private void bindHeader(Path output) {
    Host host = puck.host;
    GeneratedModule file = new GeneratedModule(output, host);
    if (library != null && library.matches("(?s).*[\"\\p{Cntrl}].*")) {
      throw BuildFailure.usage(ToolMessage.LIBRARY_NAME, library);
    }
    Manifest.find(host.directory(), host, SourceFile::read)
        .ifPresent(project -> ProjectFlags.reparse(command.commandLine(), project));
    Target target = machine.machine(host).target();
    List<String> flags =
        Stream.concat(
                includes.stream().map(folder -> "-I" + host.directory().resolve(folder)),
                macros.stream().flatMap(macro -> Stream.of("-D", macro)))
            .toList();
    HeaderBinder.Binding binding =
        HeaderBinder.bind(
            new HeaderBinder.Request(input, target, flags, library, output),
            host,
            new Tools(host, verbose));
    file.write(input.getFileName() + " for " + target.name(), binding.text());
    int omitted = binding.omissions().size();
    if (omitted > 0) {
      host.err()
          .println(
              "puck: "
                  + ToolMessage.NOT_BOUND.format(
                      omitted == 1 ? "1 name is" : omitted + " names are", output));
    }
    if (library == null && binding.library().isEmpty()) {
      host.err().println("puck: " + ToolMessage.NO_LIBRARY_GUESSED.format());
    }
  }
}

package puck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.product.objects.ObjectFiles;
import puck.product.objects.ObjectProgram;
import puck.program.ModuleNames;
import puck.source.SourceFile;
import puck.tools.project.Manifest;
import puck.tools.project.Project;
import puck.tools.project.Selection;

/** The files of a compiling command, with its flags. */
final class CompileOptions extends CompileFlags {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = {
        "Source files, or Module.Command. Imported modules are found by themselves.",
        "In a project, puck.toml names the default."
      })
  private List<String> files = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private boolean lookedForProject;

  Compilation check(Host host) {
    return check(program(host), host);
  }

  ObjectFiles checkForObjects(Host host) {
    List<String> named = named(host);
    ObjectFiles objects = new ObjectFiles(named, host, options(host));
    messages().warn(objects.compilation(), command.commandLine(), host);
    return objects;
  }

  /** Empty unless objects of {@code puck build -c} are among the files. */
  Optional<ObjectProgram> objectProgram(Host host) {
    List<String> named = withCFiles(named(host));
    return ObjectProgram.of(named, host, options(host));
  }

  /** The same where the name of a module may stand for its file. */
  Compilation checkModules(Host host) {
    List<String> named = named(host);
    return check(
        named.stream().map(new ModuleNames(host, options(host).source())::file).toList(), host);
  }

  /** What the command line names. It takes the flags of the project that they are in, if any. */
  List<String> operands(Host host) {
    if (!lookedForProject) {
      lookedForProject = true;
      Manifest.folderAbove(host.directory())
          .filter(
              root ->
                  files.isEmpty()
                      || files.stream()
                          .anyMatch(
                              file -> host.directory().resolve(file).normalize().startsWith(root)))
          .flatMap(root -> Manifest.find(root, host, SourceFile::read))
          .ifPresent(
              manifest ->
                  join(Project.fetch(manifest, host, name -> false), command.commandLine()));
    }
    return files;
  }

  /** The files that folders stand for; without any operand, all of the project's. */
  Selection selection(Host host) {
    List<String> named = operands(host);
    return new Selection(named, project().orElse(null), options(host), host);
  }

  /** The same where the name of a module may stand for its file. */
  Selection selectionOfModules(Host host) {
    List<String> named = operands(host);
    ModuleNames modules = new ModuleNames(host, options(host).source());
    return new Selection(
        named.stream()
            .map(name -> Files.exists(host.directory().resolve(name)) ? name : modules.file(name))
            .toList(),
        project().orElse(null),
        options(host),
        host);
  }

  void prepareForTests(Host host) {
    operands(host);
    prepareForTests(host, command.commandLine().getParseResult().hasMatchedOption("-O"));
  }

  /** Where {@code puck build} puts the program of a project. */
  Optional<Path> defaultOutput() {
    return project()
        .filter(project -> files.isEmpty())
        .map(Project::manifest)
        .map(manifest -> manifest.shown(manifest.folder().resolve(manifest.name())));
  }

  private List<String> named(Host host) {
    return operands(host).isEmpty()
        ? List.of(project().orElseThrow(() -> BuildFailure.usage(ProjectMessage.NO_PROJECT)).main())
        : files;
  }

  /** With what a project adds to them. */
  private List<String> program(Host host) {
    List<String> named = named(host);
    return project().isEmpty() ? named : selection(host).completed(named);
  }

  private List<String> withCFiles(List<String> named) {
    return Stream.concat(named.stream(), project().stream().flatMap(it -> it.cFiles().stream()))
        .toList();
  }

  private Compilation check(List<String> named, Host host) {
    return messages().warn(Products.check(named, host, options(host)), command.commandLine(), host);
  }
}

package puck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.pipeline.Options;
import puck.product.firmware.Boards;
import puck.program.Language;
import puck.program.SourceOptions;
import puck.source.Level;
import puck.target.OperatingSystem;
import puck.toolchain.CodeOptions;
import puck.toolchain.LinkOptions;
import puck.toolchain.Platform;
import puck.tools.project.Project;

/** The flags that every compiling command takes. */
class CompileFlags {

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      converter = Languages.class,
      description =
          "cp, oberon2, oberon07 or pascal, for the named files and for imported files of the same suffix.")
  private @Nullable Language language;

  @Option(names = "-I", paramLabel = "DIR", description = "Look for imported modules here too.")
  private List<Path> includes = new ArrayList<>();

  @Option(
      names = "--sizes",
      paramLabel = "MODEL",
      converter = Sizes.class,
      description = "wide (the default) or classic: the widths of Oberon's numeric types.")
  private String sizes = "wide";

  @Option(
      names = "--permissive",
      description = "Accept what other compilers allow beyond the reports.")
  private boolean permissive;

  @Option(names = "--strict", description = "Accept only what the language reports define.")
  private boolean strict;

  @Mixin private EncodingOption encoding;

  @Option(
      names = "-O",
      paramLabel = "LEVEL",
      converter = Levels.class,
      description = "Optimise: -O0, -O1, -O2 (the default), -O3, or -Os for size.")
  private String optimization = "2";

  @Option(
      names = "--cpu",
      paramLabel = "NAME",
      description = "Use the instructions of this processor; 'native' is the one in this machine.")
  private @Nullable String cpu;

  @Mixin private TargetOptions machine;

  @Mixin private MessageOptions messages;

  @Option(names = "-g", description = "Add information for a debugger.")
  private boolean debug;

  @Option(names = "--no-checks", description = "Leave out the run-time checks; ASSERT stays.")
  private boolean noChecks;

  @Option(
      names = "--check-overflow",
      description = "Trap when an Oberon integer overflows, instead of wrapping.")
  private boolean checkOverflow;

  @Option(
      names = "--check-variants",
      description = "Trap when Pascal uses a variant of a record that is not active.")
  private boolean checkVariants;

  @Option(
      names = "--pack-files",
      description = "Give a packed Pascal file of a small range one or two bytes a component.")
  private boolean packFiles;

  @Option(names = "-l", paramLabel = "LIB", description = "Link this C library.")
  private List<String> libraries = new ArrayList<>();

  @Option(names = "-L", paramLabel = "DIR", description = "Look for C libraries here too.")
  private List<Path> libraryFolders = new ArrayList<>();

  @Option(
      names = "-D",
      paramLabel = "NAME[=VALUE]",
      description = "Define a macro for the C files.")
  private List<String> macros = new ArrayList<>();

  @Option(
      names = "--static",
      description = "Make a program for Linux that needs no shared library.")
  private boolean isStatic;

  @Option(names = "-v", description = "Show the commands that Puck runs.")
  private boolean verbose;

  private @Nullable Project project;

  /** From now on the flags are those of the project, and over them those of the command line. */
  void join(Project joined, CommandLine command) {
    ProjectFlags.reparse(command, joined.manifest());
    belongTo(joined);
  }

  /** For flags that have been merged already. */
  void belongTo(Project joined) {
    project = joined;
  }

  Optional<Project> project() {
    return Optional.ofNullable(project);
  }

  /** The command that runs a program that was built with these options. */
  List<String> command(Host host, Path executable, List<String> arguments) {
    TargetOptions.Machine chosen = machine.machine(host);
    return Platform.of(host, chosen.target()).command(executable, chosen.board(), arguments);
  }

  /** Has the program built for an emulator, if it is for another machine. */
  void emulate() {
    machine.emulate();
  }

  TargetOptions machine() {
    return machine;
  }

  void addDebugInformation() {
    debug = true;
  }

  /** Tests are built often and run briefly, but a small board needs its code optimised. */
  void prepareForTests(Host host, boolean hasOptimization) {
    machine.emulateAnyhow();
    if (!hasOptimization && !machine.machine(host).target().isBareMetal()) {
      optimization = "0";
    }
  }

  MessageOptions messages() {
    return messages;
  }

  Options options(Host host) {
    TargetOptions.Machine chosen = machine.machine(host);
    SourceOptions source =
        new SourceOptions(
            language,
            level(),
            chosen.board() == null
                ? includes
                : Stream.concat(includes.stream(), Boards.folders(chosen.board(), host).stream())
                    .toList(),
            sizes.equals("classic"),
            packFiles,
            checkVariants,
            chosen.target(),
            encoding.codePage,
            List.of());
    List<String> linked =
        Stream.concat(libraries.stream(), project().stream().flatMap(it -> it.libraries().stream()))
            .toList();
    return new Options(
        project == null ? source : project.apply(source),
        new CodeOptions(optimization, debug, !noChecks, checkOverflow, cpu),
        new LinkOptions(
            linked,
            libraryFolders,
            macros,
            machine.collector(),
            isStatic && chosen.target().system() == OperatingSystem.LINUX,
            chosen.board()),
        verbose);
  }

  private Level level() {
    if (strict && permissive) {
      throw BuildFailure.usage(BuildMessage.STRICT_AND_PERMISSIVE);
    }
    return strict ? Level.STRICT : permissive ? Level.PERMISSIVE : Level.DEFAULT;
  }

  static String oneOf(String word, List<String> choices) {
    if (!choices.contains(word)) {
      throw new TypeConversionException(
          "'" + word + "' is not one of " + String.join(", ", choices));
    }
    return word;
  }

  static final class Languages implements ITypeConverter<Language> {
    @Override
    public Language convert(String word) {
      return Language.named(oneOf(word, Stream.of(Language.values()).map(Language::flag).toList()))
          .orElseThrow();
    }
  }

  static final class Sizes implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return oneOf(word, List.of("wide", "classic"));
    }
  }

  static final class Levels implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return oneOf(word, List.of("0", "1", "2", "3", "s"));
    }
  }
}

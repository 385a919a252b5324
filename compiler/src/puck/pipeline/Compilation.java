package puck.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.ir.Layout;
import puck.program.Program;
import puck.program.Roots;
import puck.program.Survey;
import puck.target.Board;
import puck.target.Target;
import puck.toolchain.CLinkage;
import puck.toolchain.NativeLinker;

/** A checked program, with all that is needed to take it further. */
public record Compilation(
    Program program,
    Options options,
    Host host,
    Fingerprints fingerprints,
    @Nullable Instrument instrument) {
  public Compilation(Program program, Options options, Host host) {
    this(program, options, host, new Fingerprints(host, options, program), null);
  }

  public Compilation with(Instrument added) {
    return new Compilation(program, options, host, fingerprints, added);
  }

  /** Checks modules that are linked later, with others that are not known yet. */
  public static Compilation checkForObjects(List<String> arguments, Host host, Options options) {
    Roots roots = Roots.of(arguments, host, options.source());
    return new Compilation(
        new Program(roots, List.of(), host, options.source(), Survey.forObjects()), options, host);
  }

  public Target target() {
    return options.source().target();
  }

  /** A new one, since a layout has tables that it fills as it goes, and threads cannot share it. */
  public Layout layout() {
    return new Layout(target());
  }

  public NativeLinker linker() {
    return options.linker(host, cLinkage());
  }

  private CLinkage cLinkage() {
    return options.cLinkage(host, program.roots().cFiles(), program.frontend().cImports());
  }

  /** All that the user wrote, which no output may replace. */
  public List<Path> sourceFiles() {
    return Stream.of(
            program.sourceFiles(),
            cLinkage().files().stream(),
            Stream.ofNullable(options.link().board()).flatMap(Board::files))
        .flatMap(paths -> paths)
        .toList();
  }

  public OutputFile output(Path name) {
    return new OutputFile(name, host, sourceFiles());
  }

  public void requireSystem(String product) {
    if (target().isBareMetal()) {
      throw BuildFailure.usage(TargetMessage.ONLY_LINUX, product, target().name());
    }
  }
}

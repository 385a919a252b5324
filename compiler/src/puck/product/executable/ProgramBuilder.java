package puck.product.executable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import puck.host.Cache;
import puck.host.Host;
import puck.ir.IrModule;
import puck.passes.Partitioner;
import puck.pipeline.Compilation;
import puck.pipeline.Fingerprints;
import puck.pipeline.Piece;
import puck.pipeline.SeparateCompiler;
import puck.product.loadable.Loadables;
import puck.program.Frontend;
import puck.program.Options;
import puck.toolchain.CLinkage;
import puck.toolchain.NativeBuilder;

/**
 * Builds the executable of a checked program for a hosted target. If no source has changed, nothing
 * is even lowered. Unoptimised code is compiled module by module, and optimised code as a whole.
 */
public final class ProgramBuilder {
  private static final String OPEN = "open";

  private final Compilation compilation;
  private final Frontend frontend;
  private final Host host;
  private final Options options;

  public ProgramBuilder(Compilation compilation, Frontend frontend, Host host, Options options) {
    this.compilation = compilation;
    this.frontend = frontend;
    this.host = host;
    this.options = options;
  }

  public Path executable() {
    frontend.checkComplete();
    String sources =
        new Fingerprints(host, options, frontend).program(compilation.units())
            + compilation.command();
    boolean open = isOpen(sources);
    NativeBuilder builder = new NativeBuilder(host, options);
    CLinkage c = compilation.cLinkage();
    // The tables of a program that loads modules describe all of it.
    if (!open && !options.code().optimizes()) {
      return builder.executable(sources, this::separateObjects, c, false);
    }
    if (!options.verbose()) {
      return builder.executable(sources, () -> objects(parts(open), builder), c, open);
    }
    List<IrModule> parts = parts(open);
    return parts.size() == 1
        ? builder.executable(compilation.llvm(parts.get(0), true), c, open)
        : builder.executable(sources, () -> objects(parts, builder), c, open);
  }

  /** -O3 asks for the best code at any price, and -g for one description of each module. */
  private List<IrModule> parts(boolean open) {
    IrModule program = compilation.program();
    return open || options.code().debug() || options.code().optimization().equals("3")
        ? List.of(program)
        : Partitioner.run(program, Partitioner.USUAL_LIMIT);
  }

  private List<Path> objects(List<IrModule> parts, NativeBuilder builder) {
    return host.job()
        .inParallel(
            parts, part -> builder.object(compilation.name(), compilation.llvm(part, true)));
  }

  private List<Path> separateObjects() {
    List<Piece> pieces = compilation.separately().pieces(compilation.units());
    Path entry =
        SeparateCompiler.entry(
            pieces.stream().map(Piece::manifest).toList(), compilation.command(), host, options);
    return Stream.concat(pieces.stream().map(Piece::object), Stream.of(entry)).toList();
  }

  /** Only a program that declares the loader must be lowered to find out whether it uses it. */
  private boolean isOpen(String sources) {
    return compilation.units().stream().anyMatch(unit -> Loadables.isNamedIn(unit.file().text()))
        && Files.exists(
            new Cache(host)
                .entry(
                    "reach",
                    List.of(sources),
                    folder -> {
                      if (compilation.loadsModules()) {
                        Files.createFile(folder.resolve(OPEN));
                      }
                    })
                .resolve(OPEN));
  }
}

package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.FileStamp;
import puck.host.Host;
import puck.host.Stage;
import puck.host.Tools;
import puck.target.Board;

/** Links object code with the runtime and the program's C, unless the cache has the result. */
public final class NativeLinker {
  static final String PRODUCT = "program";

  private final Host host;
  private final Toolchain toolchain;
  private final ObjectFormat format;
  private final CodeOptions code;
  private final LinkOptions options;
  private final CLinkage c;

  public NativeLinker(Toolchain toolchain, CodeOptions code, LinkOptions options, CLinkage c) {
    this.host = toolchain.host();
    this.toolchain = toolchain;
    this.format = toolchain.platform().format();
    this.code = code;
    this.options = options;
    this.c = c;
  }

  /** Whether the program has C files or libraries of its own. */
  public boolean hasC() {
    return !c.isEmpty();
  }

  /**
   * An open program can load modules, which then find the whole runtime in it. Any other gets no
   * loader.
   */
  public Path program(ObjectCode objects, boolean open) {
    if (open && options.isStatic()) {
      throw BuildFailure.program(CMessage.STATIC_LOADS);
    }
    return open
        ? program(objects, format.loader())
        : link(
            objects,
            new RuntimeLibrary(toolchain)
                .linkArguments(options.collector(), options.board(), Set.of("loader")),
            List.of());
  }

  /** The identity of the objects must cover any file that the further arguments name. */
  public Path program(ObjectCode objects, List<String> more) {
    return link(objects, runtime(options.collector()), more);
  }

  /**
   * Each library in a process has a runtime of its own. Boehm's static library cannot be a part of
   * it, and the shared one would be shared with the process. So it has Puck's collector unless
   * another is chosen.
   */
  public Path sharedLibrary(ObjectCode objects, String fileName, List<String> exports) {
    refuseStatic();
    List<String> runtime =
        runtime(Objects.requireNonNullElse(options.collector(), Collector.BUILTIN)).stream()
            .map(argument -> argument.endsWith("/libgc.a") ? "-lgc" : argument)
            .toList();
    return link(objects, runtime, format.sharedLibrary(fileName, exports));
  }

  /** Its one member holds the runtime too, and lacks only the shared libraries. */
  public Path staticLibrary(ObjectCode objects) {
    Tools tools = toolchain.tools();
    Path archiver =
        Stream.of("llvm-ar", "ar")
            .flatMap(tool -> tools.onPath(tool).stream())
            .findFirst()
            .orElseThrow(() -> BuildFailure.tool(CMessage.NO_ARCHIVER));
    List<String> arguments =
        new ArrayList<>(List.of("--ld-path=" + toolchain.linker(), "-r", "-fPIC"));
    boolean isBare = options.board() != null;
    if (isBare) {
      arguments.remove("-fPIC");
      arguments.addAll(
          List.of("-nostdlib", "-T", host.runtime().resolve("os/bare/library.ld").toString()));
      arguments.addAll(boardObjects(null));
    } else {
      arguments.addAll(c.objects(code.debug()));
    }
    // On bare metal the C program brings its own libgcc.
    runtime(options.collector()).stream()
        .filter(argument -> !argument.startsWith("-l") && !argument.endsWith(".so"))
        .filter(argument -> !isBare || !argument.endsWith(".a"))
        .forEach(arguments::add);
    Path object = cached(objects, arguments);
    return new Cache(host)
        .entry(
            "archives",
            List.of(object.toString(), FileStamp.of(archiver).state()),
            folder -> {
              Files.copy(object, folder.resolve("puck.o"));
              tools.run(List.of(archiver.toString(), "rcsD", "library", "puck.o"), folder);
            })
        .resolve("library");
  }

  /** The machine code of a loadable module. Its host has the runtime. */
  public Path loadable(ObjectCode objects, String export) {
    refuseStatic();
    if (!toolchain.target().isHost()) {
      toolchain.requireComplete();
    }
    return link(objects, List.of(), format.loadable(export));
  }

  /** Those of the declared variables that C defines as thread-local. */
  public List<String> threadLocals() {
    return c.isEmpty()
        ? List.of()
        : format.threadLocals(c.variables(), c.arguments(format, false), toolchain);
  }

  private void refuseStatic() {
    if (options.isStatic()) {
      throw BuildFailure.usage(CMessage.STATIC_SHARED);
    }
  }

  private List<String> runtime(@Nullable Collector collector) {
    return new RuntimeLibrary(toolchain).linkArguments(collector, options.board());
  }

  private Path link(ObjectCode objects, List<String> runtime, List<String> more) {
    Board board = options.board();
    List<String> own =
        board == null
            ? c.arguments(format, code.debug())
            : Stream.concat(
                    boardObjects(board.memory().boot()).stream(), c.libraries(format).stream())
                .toList();
    List<String> libc = c.isEmpty() ? List.of() : toolchain.platform().libc(toolchain);
    List<String> arguments =
        Stream.of(format.linker(toolchain), own, runtime, libc, more)
            .flatMap(List::stream)
            .toList();
    if (options.isStatic()) {
      List<String> all = StaticLink.arguments(arguments, toolchain);
      return c.explaining(
          format, () -> StaticLink.explaining(toolchain, all, () -> cached(objects, all)));
    }
    return c.explaining(format, () -> cached(objects, arguments));
  }

  /** A vendor's project has dozens of C files, so their objects are kept. */
  private List<String> boardObjects(@Nullable Path boot) {
    List<Path> files =
        Stream.concat(
                Stream.ofNullable(boot),
                c.files().stream().filter(file -> !CLinkage.isShared(file)))
            .toList();
    if (files.isEmpty()) {
      return List.of();
    }
    List<String> command = new ArrayList<>(toolchain.driver(code));
    command.addAll(List.of("-ffunction-sections", "-fdata-sections", Board.FRAME_SIZES));
    command.addAll(c.compilerFlags(code.debug()));
    command.addAll(toolchain.platform().headerFlags());
    return new CObjects(toolchain, command).of(files);
  }

  private Path cached(ObjectCode objects, List<String> arguments) {
    List<String> inputs =
        new ArrayList<>(List.of(objects.identity(), toolchain.clang().identity()));
    inputs.addAll(toolchain.driver(code));
    inputs.addAll(arguments);
    inputs.add(FileStamp.of(toolchain.linker()).state());
    Stream.of("COMPILER_PATH", "LIBRARY_PATH")
        .forEach(name -> inputs.add(host.variable(name).orElse("")));
    arguments.stream()
        .filter(word -> word.endsWith(".a"))
        .forEach(library -> inputs.add(FileStamp.of(Path.of(library)).state()));
    // C files, libraries and the processor can change unseen, and -v is meant to show the work.
    if (!c.isEmpty() || "native".equals(code.cpu()) || toolchain.tools().isVerbose()) {
      inputs.add(UUID.randomUUID().toString());
    }
    List<String> rest = Stream.concat(arguments.stream(), Stream.of("-o", PRODUCT)).toList();
    return new Cache(host)
        .entry(
            "programs",
            inputs,
            folder -> {
              run(objects.files(), rest, folder);
              format.accompany(rest, folder);
            })
        .resolve(PRODUCT);
  }

  private void run(Supplier<List<Path>> compile, List<String> arguments, Path folder) {
    List<Path> files = new ArrayList<>();
    Supplier<List<Path>> once =
        () -> {
          if (files.isEmpty()) {
            files.addAll(compile.get());
          }
          return files;
        };
    if (c.isEmpty()
        && !toolchain.tools().isVerbose()
        && new DirectLink(host, toolchain).link(once, arguments, folder)) {
      return;
    }
    List<String> command = new ArrayList<>(toolchain.driver(code));
    if (once.get().stream().anyMatch(file -> file.toString().endsWith(".ll"))) {
      command.addAll(ObjectCompiler.FOR_IR);
    }
    files.forEach(file -> command.add(file.toString()));
    command.addAll(arguments);
    host.job().during(Stage.LINK, () -> toolchain.tools().run(command, folder));
  }
}

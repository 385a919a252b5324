package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.FileStamp;
import puck.host.Host;
import puck.host.Stage;
import puck.host.Tools;
import puck.program.Options;

/** Runs clang on LLVM IR. */
public final class NativeBuilder {
  private static final String SOURCE = "program.ll";
  private static final String PRODUCT = "program";

  private final Host host;
  private final Options options;
  private final Tools tools;
  private final Toolchain toolchain;
  private final Clang clang;
  private final Cache cache;

  public NativeBuilder(Host host, Options options) {
    this.host = host;
    this.options = options;
    this.tools = new Tools(host, options.verbose());
    this.toolchain = new Toolchain(host, tools, options.source().target());
    this.clang = toolchain.clang();
    this.cache = new Cache(host);
  }

  public Path firmware(String llvm, CLinkage c, Board board) {
    List<String> arguments =
        Stream.of(
                linkerFlags(),
                c.arguments(),
                runtime(options.link().collector()),
                BoardLink.arguments(board, host))
            .flatMap(List::stream)
            .toList();
    return c.explaining(
        () ->
            BoardLink.explaining(
                board,
                () -> compile(llvm, arguments, c.isEmpty() && board.linkerScript() == null)));
  }

  /**
   * Links a program.
   *
   * @param identity all that the objects depend on; they are not asked for if the cache has the
   *     result
   * @param open whether it can load modules, which then find the whole runtime in it
   */
  public Path executable(String identity, Supplier<List<Path>> objects, CLinkage c, boolean open) {
    List<String> all = linkArguments(c, programArguments(open));
    return c.explaining(() -> link(identity, objects, all, c.isEmpty()));
  }

  /** The same by one command, which can be run again by hand. */
  public Path executable(String llvm, CLinkage c, boolean open) {
    return link(llvm, c, programArguments(open));
  }

  private List<String> programArguments(boolean open) {
    List<String> arguments = new ArrayList<>(runtime(options.link().collector()));
    if (open) {
      arguments.add("-Wl,--undefined-glob=puck_*,--export-dynamic-symbol=puck_*");
    }
    return arguments;
  }

  public Path object(String name, String llvm) {
    return new ObjectCompiler(host, options, toolchain, List.of())
        .compile(new ObjectCompiler.Code(name, llvm));
  }

  /**
   * Boehm's static library cannot be a part of it, and the shared one would be shared with the
   * process. So it has Puck's collector unless another is chosen.
   */
  public Path sharedLibrary(String llvm, CLinkage c, List<String> flags) {
    Stream<String> runtime =
        runtime(Objects.requireNonNullElse(options.link().collector(), Collector.BUILTIN)).stream()
            .map(argument -> argument.endsWith("/libgc.a") ? "-lgc" : argument);
    return link(llvm, c, Stream.concat(runtime, flags.stream()).toList());
  }

  /** One object that lacks only the shared libraries. */
  public Path relocatable(String llvm, CLinkage c) {
    List<String> arguments =
        new ArrayList<>(List.of("--ld-path=" + clang.linker(tools), "-r", "-fPIC"));
    arguments.addAll(c.objects());
    runtime(options.link().collector()).stream()
        .filter(argument -> !argument.startsWith("-l") && !argument.endsWith(".so"))
        .forEach(arguments::add);
    return compile(llvm, arguments, c.isEmpty());
  }

  /** The machine code of a loadable module. Its host has the runtime. */
  public Path image(String llvm, CLinkage c) {
    if (!toolchain.target().isHost()) {
      toolchain.requireComplete();
    }
    return link(llvm, c, List.of("-shared", "-fPIC", "-nostartfiles", "-Wl,-z,now", "-lm"));
  }

  private Path link(
      String identity,
      Supplier<List<Path>> objects,
      List<String> arguments,
      boolean selfContained) {
    List<String> driver = toolchain.driver(options.code());
    List<String> rest = Stream.concat(arguments.stream(), Stream.of("-o", PRODUCT)).toList();
    List<String> inputs = Stream.of(List.of(identity), driver, rest).flatMap(List::stream).toList();
    return product(
        inputs,
        selfContained,
        folder -> {
          boolean direct = selfContained && !options.verbose();
          if (!direct || !new DirectLink(host, toolchain).link(objects, rest, folder)) {
            List<String> files = objects.get().stream().map(Path::toString).toList();
            host.job()
                .during(
                    Stage.LINK,
                    () ->
                        tools.run(
                            Stream.of(driver, files, rest).flatMap(List::stream).toList(), folder));
          }
        });
  }

  private Path link(String llvm, CLinkage c, List<String> more) {
    return c.explaining(() -> compile(llvm, linkArguments(c, more), c.isEmpty()));
  }

  private List<String> linkArguments(CLinkage c, List<String> more) {
    List<String> arguments = new ArrayList<>(linkerFlags());
    arguments.addAll(c.arguments());
    arguments.addAll(more);
    return arguments;
  }

  private List<String> linkerFlags() {
    return List.of("--ld-path=" + clang.linker(tools), "-Wl,--gc-sections");
  }

  private List<String> runtime(@Nullable Collector collector) {
    return new RuntimeLibrary(host, tools, toolchain)
        .linkArguments(collector, options.link().board());
  }

  /** The IR after LLVM's passes. */
  public String optimize(String llvm) {
    Path product = compile(llvm, List.of("-S", "-emit-llvm", "-fno-discard-value-names"), true);
    try {
      return Files.readString(product).replaceFirst("\\A; ModuleID = .*\n", "");
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, product, BuildFailure.reason(problem));
    }
  }

  /**
   * The .ll has an entry of its own, so that the command that -v prints can be run again by hand.
   */
  private Path compile(String llvm, List<String> arguments, boolean selfContained) {
    Path source =
        cache
            .entry("llvm", List.of(llvm), folder -> Files.writeString(folder.resolve(SOURCE), llvm))
            .resolve(SOURCE);
    List<String> command = new ArrayList<>(toolchain.driver(options.code()));
    command.addAll(ObjectCompiler.FOR_IR);
    command.add(source.toString());
    command.addAll(arguments);
    command.addAll(List.of("-o", PRODUCT));
    return product(
        command,
        selfContained,
        folder -> host.job().during(Stage.COMPILE, () -> tools.run(command, folder)));
  }

  private Path product(List<String> command, boolean selfContained, Cache.Producer producer) {
    List<String> inputs = new ArrayList<>(command);
    inputs.add(clang.identity());
    command.stream()
        .filter(word -> word.endsWith(".a"))
        .forEach(library -> inputs.add(FileStamp.of(Path.of(library)).state()));
    // C files, libraries and the processor can change unseen, and -v is meant to show the work.
    if (!selfContained || "native".equals(options.code().cpu()) || options.verbose()) {
      inputs.add(UUID.randomUUID().toString());
    }
    return cache.entry("programs", inputs, producer).resolve(PRODUCT);
  }
}

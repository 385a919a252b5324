package puck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;

/** Runs clang on LLVM IR. */
final class NativeBuilder {
  private static final String SOURCE = "program.ll";
  private static final String PRODUCT = "program";

  private final Host host;
  private final Options options;
  private final Tools tools;
  private final Toolchain toolchain;
  private final Clang clang;
  private final Cache cache;

  NativeBuilder(Host host, Options options) {
    this.host = host;
    this.options = options;
    this.tools = new Tools(host, options.verbose());
    this.toolchain = new Toolchain(host, tools, options.source().target());
    this.clang = toolchain.clang();
    this.cache = new Cache(host);
  }

  /**
   * @param open whether it can load modules, which then find the whole runtime in it
   */
  Path executable(String llvm, CLinkage c, boolean open) {
    Board board = options.link().board();
    if (board != null) {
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
    List<String> arguments = new ArrayList<>(runtime(options.link().collector()));
    if (open) {
      arguments.add("-Wl,--undefined-glob=puck_*,--export-dynamic-symbol=puck_*");
    }
    return link(llvm, c, arguments);
  }

  /**
   * Boehm's static library cannot be a part of it, and the shared one would be shared with the
   * process. So it has Puck's collector unless another is chosen.
   */
  Path sharedLibrary(String llvm, CLinkage c, List<String> flags) {
    Stream<String> runtime =
        runtime(Objects.requireNonNullElse(options.link().collector(), Collector.BUILTIN)).stream()
            .map(argument -> argument.endsWith("/libgc.a") ? "-lgc" : argument);
    return link(llvm, c, Stream.concat(runtime, flags.stream()).toList());
  }

  /** One object that lacks only the shared libraries. */
  Path relocatable(String llvm, CLinkage c) {
    List<String> arguments =
        new ArrayList<>(List.of("--ld-path=" + clang.linker(tools), "-r", "-fPIC"));
    arguments.addAll(c.objects());
    runtime(options.link().collector()).stream()
        .filter(argument -> !argument.startsWith("-l") && !argument.endsWith(".so"))
        .forEach(arguments::add);
    return compile(llvm, arguments, c.isEmpty());
  }

  /** The machine code of a loadable module. Its host has the runtime. */
  Path image(String llvm, CLinkage c) {
    if (!toolchain.target().isHost()) {
      toolchain.requireComplete();
    }
    return link(llvm, c, List.of("-shared", "-fPIC", "-nostartfiles", "-Wl,-z,now", "-lm"));
  }

  private Path link(String llvm, CLinkage c, List<String> more) {
    List<String> arguments = new ArrayList<>(linkerFlags());
    arguments.addAll(c.arguments());
    arguments.addAll(more);
    return c.explaining(() -> compile(llvm, arguments, c.isEmpty()));
  }

  private List<String> linkerFlags() {
    return List.of("--ld-path=" + clang.linker(tools), "-Wl,--gc-sections");
  }

  private List<String> runtime(@Nullable Collector collector) {
    return new RuntimeLibrary(host, tools, toolchain)
        .linkArguments(collector, options.link().board());
  }

  /** The IR after LLVM's passes. */
  String optimize(String llvm) {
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
    List<String> command = new ArrayList<>(toolchain.driver());
    command.addAll(
        List.of("-O" + options.code().optimization(), "-Wno-override-module", source.toString()));
    // An inlined frame takes its stack even when the call is not made.
    command.addAll(List.of("-mllvm", "-inline-max-stacksize=65536"));
    if (options.code().cpu() != null) {
      command.add(
          (toolchain.target().architecture().isX86() ? "-march=" : "-mcpu=")
              + options.code().cpu());
    }
    command.addAll(arguments);
    command.addAll(List.of("-o", PRODUCT));
    List<String> inputs = new ArrayList<>(command);
    inputs.add(clang.identity());
    // C files, libraries and the processor can change unseen, and -v is meant to show the work.
    if (!selfContained || options.code().cpu() != null || options.verbose()) {
      inputs.add(UUID.randomUUID().toString());
    }
    return cache.entry("programs", inputs, folder -> tools.run(command, folder)).resolve(PRODUCT);
  }
}

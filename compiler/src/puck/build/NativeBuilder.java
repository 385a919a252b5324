package puck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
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
  Path executable(String llvm, boolean open) {
    List<String> arguments = linkArguments();
    arguments.addAll(
        new RuntimeLibrary(host, tools, toolchain).linkArguments(options.link().collector()));
    if (open) {
      arguments.add("-Wl,--undefined-glob=puck_*,--export-dynamic-symbol=puck_*");
    }
    return compile(llvm, arguments);
  }

  /** The machine code of a loadable module. Its host has the runtime. */
  Path image(String llvm) {
    if (!toolchain.target().isHost()) {
      toolchain.requireComplete();
    }
    List<String> arguments = linkArguments();
    arguments.addAll(List.of("-shared", "-fPIC", "-nostartfiles", "-Wl,-z,now", "-lm"));
    return compile(llvm, arguments);
  }

  private List<String> linkArguments() {
    List<String> arguments =
        new ArrayList<>(List.of("--ld-path=" + clang.linker(tools), "-Wl,--gc-sections"));
    options
        .link()
        .folders()
        .forEach(folder -> arguments.add("-L" + host.directory().resolve(folder)));
    options.link().libraries().forEach(library -> arguments.add("-l" + library));
    return arguments;
  }

  /** The IR after LLVM's passes. */
  String optimize(String llvm) {
    Path product = compile(llvm, List.of("-S", "-emit-llvm", "-fno-discard-value-names"));
    try {
      return Files.readString(product).replaceFirst("\\A; ModuleID = .*\n", "");
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, product, BuildFailure.reason(problem));
    }
  }

  /**
   * The .ll has an entry of its own, so that the command that -v prints can be run again by hand.
   */
  private Path compile(String llvm, List<String> arguments) {
    Path source =
        cache
            .entry("llvm", List.of(llvm), folder -> Files.writeString(folder.resolve(SOURCE), llvm))
            .resolve(SOURCE);
    List<String> command = new ArrayList<>(toolchain.driver());
    command.addAll(
        List.of("-O" + options.code().optimization(), "-Wno-override-module", source.toString()));
    if (options.code().cpu() != null) {
      command.add(
          (toolchain.target().architecture().isX86() ? "-march=" : "-mcpu=")
              + options.code().cpu());
    }
    command.addAll(arguments);
    command.addAll(List.of("-o", PRODUCT));
    List<String> inputs = new ArrayList<>(command);
    inputs.add(clang.identity());
    // Libraries and the processor can change unseen, and -v is meant to show the work.
    if (!options.link().libraries().isEmpty()
        || options.code().cpu() != null
        || options.verbose()) {
      inputs.add(UUID.randomUUID().toString());
    }
    return cache.entry("programs", inputs, folder -> tools.run(command, folder)).resolve(PRODUCT);
  }
}

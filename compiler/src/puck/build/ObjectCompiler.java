package puck.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Has clang turn LLVM IR into an object file, unless the cache has it. */
final class ObjectCompiler {
  /** The limit is there because an inlined frame takes its stack even when the call is not made. */
  static final List<String> FOR_IR =
      List.of("-Wno-override-module", "-mllvm", "-inline-max-stacksize=65536");

  private static final String KIND = "objects";
  private static final String OBJECT = "code.o";

  private final Host host;
  private final Tools tools;
  private final Cache cache;
  private final List<String> command = new ArrayList<>();
  private final String identity;

  ObjectCompiler(Host host, Options options, Toolchain toolchain, List<String> flags) {
    this.host = host;
    this.tools = new Tools(host, options.verbose());
    this.cache = new Cache(host);
    command.addAll(toolchain.driver(options.code()));
    command.add("-c");
    command.addAll(FOR_IR);
    command.addAll(flags);
    // A cache may be shared by machines with different processors.
    identity =
        String.join("\n", command)
            + toolchain.clang().identity()
            + ("native".equals(options.code().cpu()) ? UUID.randomUUID().toString() : "");
  }

  /** The linker drops what the program does not reach, and with it any need for its C symbols. */
  static ObjectCompiler forModules(Host host, Options options) {
    return new ObjectCompiler(
        host,
        options,
        new Toolchain(host, new Tools(host, false), options.source().target()),
        List.of("-ffunction-sections", "-fdata-sections"));
  }

  static String digest(String llvm) {
    return Digest.of(List.of(llvm));
  }

  /**
   * The .ll has an entry of its own, so that the command that -v prints can be run again by hand.
   */
  Path compile(String name, String llvm) {
    String digest = digest(llvm);
    return cache
        .entry(
            KIND,
            List.of(identity, digest),
            folder -> {
              String file = name.replaceAll("[^\\w-]", "_") + ".ll";
              Path source =
                  cache
                      .entry(
                          "llvm",
                          List.of(digest, file),
                          own -> Files.writeString(own.resolve(file), llvm))
                      .resolve(file);
              host.job()
                  .during(
                      Stage.COMPILE,
                      () ->
                          tools.run(
                              Stream.concat(
                                      command.stream(), Stream.of(source.toString(), "-o", OBJECT))
                                  .toList(),
                              folder));
            })
        .resolve(OBJECT);
  }

  Optional<Path> find(String digest) {
    return cache.find(KIND, List.of(identity, digest)).map(entry -> entry.resolve(OBJECT));
  }
}

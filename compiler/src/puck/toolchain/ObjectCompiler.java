package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Digest;
import puck.host.Host;
import puck.host.Stage;
import puck.host.Tools;

/** Has clang turn LLVM IR into an object file, unless the cache has it. */
public final class ObjectCompiler {
  /** The limit is there because an inlined frame takes its stack even when the call is not made. */
  static final List<String> FOR_IR =
      List.of("-Wno-override-module", "-mllvm", "-inline-max-stacksize=65536");

  private static final String KIND = "objects";
  private static final String OBJECT = "code.o";
  private static final String OPTIMIZED = "code.ll";

  /** The LLVM IR of a module, and the digest by which the cache knows its object. */
  public record Code(String name, String llvm, String digest) {
    public Code(String name, String llvm) {
      this(name, llvm, Digest.of(List.of(llvm)));
    }
  }

  private final Host host;
  private final Clang clang;
  private final Tools tools;
  private final Cache cache;
  private final List<String> command = new ArrayList<>();
  private final String identity;

  public ObjectCompiler(Toolchain toolchain, CodeOptions options, List<String> flags) {
    this.host = toolchain.host();
    this.clang = toolchain.clang();
    this.tools = toolchain.tools();
    this.cache = new Cache(host);
    command.addAll(toolchain.driver(options));
    command.add("-c");
    command.addAll(FOR_IR);
    command.addAll(flags);
    // A cache may be shared by machines with different processors.
    identity =
        String.join("\n", command)
            + toolchain.clang().identity()
            + ("native".equals(options.cpu()) ? UUID.randomUUID().toString() : "");
  }

  /** In the order of the modules. */
  public List<Path> compile(List<Code> modules) {
    List<Code> missing = modules.stream().filter(code -> find(code.digest).isEmpty()).toList();
    Map<String, Path> made = new HashMap<>();
    if (missing.size() > 1 && !tools.isVerbose()) {
      cache.withScratch(
          scratch -> {
            List<String> files = new ArrayList<>();
            for (Code code : missing) {
              files.add(files.size() + ".ll");
              Files.writeString(scratch.resolve(files.get(files.size() - 1)), code.llvm);
            }
            ClangBatch batch = new ClangBatch(host, clang, command, "ir");
            List<Path> objects =
                host.job().during(Stage.COMPILE, () -> batch.compile(files, scratch));
            for (int i = 0; i < objects.size(); i++) {
              Path object = objects.get(i);
              Code code = missing.get(i);
              made.put(
                  code.digest, keep(code, folder -> Files.move(object, folder.resolve(OBJECT))));
            }
          });
    }
    return modules.stream()
        .map(code -> made.computeIfAbsent(code.digest, digest -> compile(code)))
        .toList();
  }

  public Path compile(Code code) {
    return keep(
        code,
        folder -> {
          List<String> whole =
              Stream.concat(command.stream(), Stream.of(source(code).toString(), "-o", OBJECT))
                  .toList();
          host.job().during(Stage.COMPILE, () -> tools.run(whole, folder));
        });
  }

  private Path keep(Code code, Cache.Producer producer) {
    return cache.entry(KIND, List.of(identity, code.digest), producer).resolve(OBJECT);
  }

  /** It has an entry of its own, so that the command that -v prints can be run again by hand. */
  public Path source(Code code) {
    String file = code.name.replaceAll("[^\\w-]", "_") + ".ll";
    return cache
        .entry(
            "llvm",
            List.of(code.digest, file),
            folder -> Files.writeString(folder.resolve(file), code.llvm))
        .resolve(file);
  }

  public Optional<Path> find(String digest) {
    return cache.find(KIND, List.of(identity, digest)).map(entry -> entry.resolve(OBJECT));
  }

  /** The IR after LLVM's passes. */
  public String optimize(Code code) {
    List<String> whole = new ArrayList<>(command);
    whole.remove("-c");
    whole.addAll(
        List.of(
            "-S",
            "-emit-llvm",
            "-fno-discard-value-names",
            source(code).toString(),
            "-o",
            OPTIMIZED));
    Path text =
        cache
            .entry(
                "optimized",
                List.of(identity, code.digest),
                folder -> host.job().during(Stage.COMPILE, () -> tools.run(whole, folder)))
            .resolve(OPTIMIZED);
    try {
      return Files.readString(text).replaceFirst("\\A; ModuleID = .*\n", "");
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, text, BuildFailure.reason(problem));
    }
  }
}

package puck.toolchain;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Digest;
import puck.host.FileStamp;
import puck.host.Host;
import puck.host.Stage;
import puck.host.Tools;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.target.Architecture;
import puck.target.Target;

/** The C runtime, compiled once for each clang and target, and kept in the cache. */
final class RuntimeLibrary {
  private static final List<String> FLAGS =
      List.of("-std=c11", "-ffunction-sections", "-fdata-sections");

  private static final List<String> HOSTED_FLAGS = List.of("-O2", "-fPIC", "-funwind-tables");

  private static final List<String> BARE_FLAGS =
      List.of("-Oz", "-fomit-frame-pointer", "-ffreestanding", "-nostdlibinc");

  /** The files whose frames can be larger than what board.ld sets aside; see faults.c. */
  private static final Pattern DEEP =
      Pattern.compile("(pascal_|decimal|bare/decimal|bare/math/).*");

  private static final List<String> STACK_CHECKS = List.of("-finstrument-function-entry-bare");

  /** Lists the libraries that a part was compiled for, one on each line. */
  private static final String LIBRARIES = "libraries";

  /** What compiling a part takes from outside the runtime. */
  private record Needs(List<String> flags, List<String> libraries) {
    static final Needs NOTHING = new Needs(List.of(), List.of());
  }

  private final Host host;
  private final Tools tools;
  private final Toolchain toolchain;
  private final Cache cache;

  RuntimeLibrary(Host host, Tools tools, Toolchain toolchain) {
    this.host = host;
    this.tools = tools;
    this.toolchain = toolchain;
    this.cache = new Cache(host);
  }

  /**
   * What to link a program with. The linker takes only the objects that are used.
   *
   * @param wanted null for the best that the target has
   */
  List<String> linkArguments(@Nullable Collector wanted) {
    return linkArguments(wanted, null);
  }

  List<String> linkArguments(@Nullable Collector wanted, @Nullable Board board) {
    Collector collector = Objects.requireNonNullElseGet(wanted, this::usualCollector);
    try {
      List<String> inputs = inputs();
      List<Path> parts = new ArrayList<>();
      Map<Boolean, List<Path>> core =
          coreSources().stream().collect(Collectors.partitioningBy(this::checksStack));
      parts.add(part(Objects.requireNonNull(core.get(false)), inputs, this::systemNeeds));
      parts.add(part(paths(collector.sources()), inputs, () -> needs(collector)));
      if (board != null) {
        parts.add(
            part(
                Objects.requireNonNull(core.get(true)),
                inputs,
                () -> new Needs(STACK_CHECKS, List.of())));
        String debugger =
            board.semihosting() ? "bare/debugger/semihosting.c" : "bare/debugger/standalone.c";
        parts.add(part(paths(List.of(debugger)), inputs, () -> Needs.NOTHING));
      }
      List<String> objects = new ArrayList<>();
      List<String> libraries = new ArrayList<>();
      for (Path part : parts) {
        files(part, 1, ".o").forEach(object -> objects.add(object.toString()));
        libraries.addAll(Files.readAllLines(part.resolve(LIBRARIES)));
      }
      return Stream.of(List.of("-Wl,--start-lib"), objects, List.of("-Wl,--end-lib"), libraries)
          .flatMap(List::stream)
          .toList();
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_READ, host.runtime(), BuildFailure.reason(problem));
    }
  }

  /** The static library if there is one, so that executables need nothing installed. */
  Path boehm() {
    Target target = toolchain.target();
    return findBoehm()
        .orElseThrow(
            () ->
                target.isHost()
                    ? BuildFailure.tool(BuildMessage.NO_COLLECTOR)
                    : BuildFailure.tool(TargetMessage.NO_BOEHM, target.name()));
  }

  /** GCC's libbacktrace. Without it a trap gives its place but no call stack. */
  Optional<Path> backtrace() {
    return toolchain
        .library("libbacktrace.a")
        .filter(found -> Files.exists(found.resolveSibling("include/backtrace.h")));
  }

  private Optional<Path> findBoehm() {
    return toolchain.target().isBareMetal()
        ? Optional.empty()
        : toolchain.library("libgc.a").or(() -> toolchain.library("libgc.so"));
  }

  private Collector usualCollector() {
    return toolchain.target().isHost() || findBoehm().isPresent()
        ? Collector.BOEHM
        : Collector.BUILTIN;
  }

  private List<Path> coreSources() throws IOException {
    List<Path> sources = new ArrayList<>(files(host.runtime(), 1, ".c"));
    for (Path folder : paths(platformFolders())) {
      sources.addAll(files(folder, 1, ".c"));
    }
    sources.removeAll(paths(Collector.BOEHM.sources()));
    return sources;
  }

  private boolean checksStack(Path source) {
    return toolchain.target().isBareMetal()
        && DEEP.matcher(host.runtime().relativize(source).toString()).matches();
  }

  private List<String> platformFolders() {
    Target target = toolchain.target();
    return target.isBareMetal()
        ? List.of(
            "bare",
            "bare/math",
            target.architecture() == Architecture.ARM ? "bare/cortex-m" : "bare/riscv")
        : List.of("posix");
  }

  private Needs needs(Collector collector) {
    return collector == Collector.BOEHM
        ? new Needs(List.of(), List.of(boehm().toString()))
        : Needs.NOTHING;
  }

  private Needs systemNeeds() {
    if (toolchain.target().isBareMetal()) {
      return new Needs(List.of(), List.of(toolchain.arithmetic().toString()));
    }
    toolchain.requireComplete();
    return backtrace()
        .map(
            library ->
                new Needs(
                    List.of(
                        "-DPUCK_BACKTRACE",
                        "-idirafter",
                        library.resolveSibling("include").toString()),
                    List.of(library.toString(), "-lm")))
        .orElse(new Needs(List.of(), List.of("-lm")));
  }

  private List<String> compiler() {
    List<String> command = new ArrayList<>(toolchain.driver());
    command.addAll(List.of("-c", "-iquote", host.runtime().toString()));
    command.addAll(FLAGS);
    if (toolchain.target().isBareMetal()) {
      command.addAll(BARE_FLAGS);
      command.add("-I" + host.runtime().resolve("bare/include"));
    } else {
      command.addAll(HOSTED_FLAGS);
    }
    return command;
  }

  /** All that the objects depend on. */
  private List<String> inputs() throws IOException {
    List<String> inputs = new ArrayList<>(compiler());
    inputs.add(toolchain.clang().identity());
    List<FileStamp> stamps =
        files(host.runtime(), Integer.MAX_VALUE, ".c", ".h", ".ld").stream()
            .map(FileStamp::of)
            .toList();
    String digest = host.memo().find(String.class, host.runtime(), stamps).orElse(null);
    if (digest == null) {
      List<String> contents = new ArrayList<>();
      for (FileStamp file : stamps) {
        contents.addAll(List.of(file.path().toString(), Files.readString(file.path())));
      }
      digest = Digest.of(contents);
      host.memo().keep(String.class, host.runtime(), stamps, digest);
    }
    inputs.add(digest);
    return inputs;
  }

  /** The folder with the objects of these sources. */
  private Path part(List<Path> sources, List<String> inputs, Supplier<Needs> search) {
    List<String> names = sources.stream().map(Path::toString).toList();
    return cache.entry(
        "runtime",
        Stream.concat(inputs.stream(), names.stream()).toList(),
        folder -> {
          Needs needs = search.get();
          List<String> command =
              Stream.concat(compiler().stream(), needs.flags().stream()).toList();
          host.job()
              .inBatches(
                  sources,
                  source -> source.toFile().length(),
                  batch -> host.job().during(Stage.RUNTIME, () -> compile(command, batch, folder)));
          Files.write(folder.resolve(LIBRARIES), needs.libraries());
        });
  }

  /** Leaves the objects in the folder. */
  private List<Path> compile(List<String> command, List<Path> sources, Path folder) {
    if (!tools.isVerbose()) {
      cache.withScratch(scratch -> compileTogether(command, sources, scratch, folder));
    }
    List<Path> objects = new ArrayList<>();
    for (Path source : sources) {
      Path object = folder.resolve(Language.stem(source) + ".o");
      if (!Files.exists(object)) {
        tools.run(Stream.concat(command.stream(), Stream.of(source.toString())).toList(), folder);
      }
      objects.add(object);
    }
    return objects;
  }

  /** A batch writes beside its sources, so it gets copies of them. */
  private void compileTogether(List<String> command, List<Path> sources, Path scratch, Path folder)
      throws IOException {
    List<String> driver = new ArrayList<>(command);
    sources.stream()
        .map(ModuleSearch::folderOf)
        .distinct()
        .forEach(headers -> driver.addAll(List.of("-iquote", headers.toString())));
    List<String> files = sources.stream().map(file -> String.valueOf(file.getFileName())).toList();
    for (Path source : sources) {
      Files.copy(source, scratch.resolve(source.getFileName()));
    }
    for (Path object :
        new ClangBatch(host, toolchain.clang(), driver, "c").compile(files, scratch)) {
      Files.move(object, folder.resolve(object.getFileName()));
    }
  }

  private List<Path> paths(List<String> names) {
    return names.stream().map(host.runtime()::resolve).toList();
  }

  private static List<Path> files(Path folder, int depth, String... suffixes) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Stream.of(suffixes).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    }
  }
}

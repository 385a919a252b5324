package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Host;
import puck.host.Stage;
import puck.host.Tools;
import puck.program.Language;
import puck.target.Board;
import puck.target.Target;

/** The C runtime, compiled once for each clang and target, and kept in the cache. */
final class RuntimeLibrary {
  private static final List<String> FLAGS =
      List.of("-std=c11", "-ffunction-sections", "-fdata-sections");

  /** The file of a cache entry that lists libraries, one on each line. */
  private static final String LIBRARIES = "libraries";

  /** A folder of the runtime, and the flags that only its files get. */
  private record Part(RuntimeFolder folder, List<String> flags) {}

  private final Host host;
  private final Tools tools;
  private final Toolchain toolchain;
  private final Platform platform;
  private final Cache cache;

  RuntimeLibrary(Toolchain toolchain) {
    this.host = toolchain.host();
    this.tools = toolchain.tools();
    this.platform = toolchain.platform();
    this.toolchain = toolchain;
    this.cache = new Cache(host);
  }

  /**
   * What to link a program with. The linker takes only the objects that are used.
   *
   * @param wanted null for the best that the target has
   */
  List<String> linkArguments(@Nullable Collector wanted, @Nullable Board board) {
    return linkArguments(wanted, board, Set.of());
  }

  /** The same without some folders of the runtime, and those below them. */
  List<String> linkArguments(
      @Nullable Collector wanted, @Nullable Board board, Set<String> omitted) {
    Collector collector = Objects.requireNonNullElseGet(wanted, this::usualCollector);
    try {
      List<String> libraries = libraries(collector);
      List<Part> parts = new ArrayList<>();
      for (Platform.RuntimePart part : platform.runtimeParts(board, libraries)) {
        if (omitted.stream().noneMatch(part.folder()::startsWith)) {
          parts.add(new Part(RuntimeFolder.read(part.folder(), host), part.flags()));
        }
      }
      for (String folder : collector.folders()) {
        parts.add(new Part(RuntimeFolder.read(folder, host), platform.collectorFlags(board)));
      }
      return Stream.of(platform.format().onDemand(objects(parts)), libraries)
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

  /** The search runs clang several times, so its result is kept for as long as the files stay. */
  private List<String> libraries(Collector collector) throws IOException {
    List<String> inputs = new ArrayList<>(toolchain.driver());
    inputs.addAll(List.of(toolchain.clang().identity(), collector.flag()));
    Stream.of("COMPILER_PATH", "LIBRARY_PATH")
        .forEach(name -> inputs.add(host.variable(name).orElse("")));
    while (true) {
      Path entry =
          cache.entry(
              LIBRARIES,
              inputs,
              folder -> Files.write(folder.resolve(LIBRARIES), searchLibraries(collector)));
      List<String> found = Files.readAllLines(entry.resolve(LIBRARIES));
      if (found.stream().allMatch(file -> file.startsWith("-") || Files.exists(Path.of(file)))) {
        return found;
      }
      inputs.addAll(found);
    }
  }

  private List<String> searchLibraries(Collector collector) {
    toolchain.requireComplete();
    List<String> libraries = new ArrayList<>(platform.libraries(toolchain));
    if (collector == Collector.BOEHM) {
      libraries.add(boehm().toString());
    }
    return libraries;
  }

  private List<String> objects(List<Part> parts) throws IOException {
    Map<Part, Path> entries = new ConcurrentHashMap<>();
    for (Part part : parts) {
      cache.find("runtime", inputs(part)).ifPresent(entry -> entries.put(part, entry));
    }
    host.job()
        .inBatches(
            parts.stream().filter(part -> !entries.containsKey(part)).toList(),
            part -> part.folder().size(),
            batch -> {
              batch.forEach(part -> entries.put(part, compiled(part)));
              return batch;
            });
    List<String> objects = new ArrayList<>();
    for (Part part : parts) {
      for (Path object : RuntimeFolder.files(Objects.requireNonNull(entries.get(part)), ".o")) {
        objects.add(object.toString());
      }
    }
    return objects;
  }

  /** All that the objects depend on. */
  private List<String> inputs(Part part) {
    List<String> inputs = new ArrayList<>(compiler(part));
    inputs.addAll(List.of(toolchain.clang().identity(), part.folder().digest()));
    return inputs;
  }

  private List<String> compiler(Part part) {
    return Stream.of(toolchain.driver(), FLAGS, platform.runtimeFlags(), part.flags())
        .flatMap(List::stream)
        .toList();
  }

  private Path compiled(Part part) {
    List<String> command = new ArrayList<>(compiler(part));
    command.addAll(List.of("-c", "-iquote", host.runtime().toString()));
    platform.runtimeHeaders().forEach(folder -> command.add("-I" + host.runtime().resolve(folder)));
    return cache.entry(
        "runtime",
        inputs(part),
        entry -> host.job().during(Stage.RUNTIME, () -> compile(command, part.folder(), entry)));
  }

  /** Leaves the objects in the entry. */
  private Path compile(List<String> command, RuntimeFolder folder, Path entry) {
    if (!tools.isVerbose()) {
      cache.withScratch(scratch -> compileTogether(command, folder, scratch, entry));
    }
    for (Path source : folder.sources()) {
      if (!Files.exists(entry.resolve(Language.stem(source) + ".o"))) {
        tools.run(Stream.concat(command.stream(), Stream.of(source.toString())).toList(), entry);
      }
    }
    return entry;
  }

  /** A batch writes beside its sources, so it gets copies of them. */
  private void compileTogether(List<String> command, RuntimeFolder folder, Path scratch, Path entry)
      throws IOException {
    List<String> driver = new ArrayList<>(command);
    driver.addAll(List.of("-iquote", folder.path().toString()));
    List<String> files = new ArrayList<>();
    for (Path source : folder.sources()) {
      files.add(String.valueOf(source.getFileName()));
      Files.copy(source, scratch.resolve(source.getFileName()));
    }
    for (Path object :
        new ClangBatch(host, toolchain.clang(), driver, "c").compile(files, scratch)) {
      Files.move(object, entry.resolve(object.getFileName()));
    }
  }
}

package puck.toolchain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Board;
import puck.target.Target;

/** What building and running programs takes for one operating system. */
public abstract class Platform {
  /** A folder of the runtime, and the flags that only its files get. */
  record RuntimePart(String folder, List<String> flags) {
    RuntimePart(String folder) {
      this(folder, List.of());
    }
  }

  final Host host;
  final Target target;

  Platform(Host host, Target target) {
    this.host = host;
    this.target = target;
  }

  public static Platform of(Host host, Target target) {
    return switch (target.system()) {
      case LINUX -> new LinuxPlatform(host, target);
      case WINDOWS -> new WindowsPlatform(host, target);
      case NONE -> new BarePlatform(host, target);
    };
  }

  /**
   * The command line that runs an executable, under an emulator if need be.
   *
   * @param board null unless the target is bare metal
   */
  public abstract List<String> command(
      Path executable, @Nullable Board board, List<String> arguments);

  abstract ObjectFormat format();

  /** The Debian packages that must be installed before programs can be linked. */
  abstract List<String> missingPackages(Toolchain toolchain);

  /** The same before they can run. */
  abstract Optional<String> missingEmulator();

  /** What the runtime is linked with. */
  abstract List<String> libraries(Toolchain toolchain);

  /** For every file of the runtime. */
  abstract List<String> runtimeFlags();

  /** For the files of the collector. */
  List<String> collectorFlags(@Nullable Board board) {
    return List.of();
  }

  /** Where the user's C finds the system's headers, if clang does not know. */
  public List<String> headerFlags() {
    return List.of();
  }

  /** The C library for the user's C, if clang does not link one by itself. */
  List<String> libc(Toolchain toolchain) {
    return List.of();
  }

  /** The folders of the runtime that stand in for the system's headers. */
  List<String> runtimeHeaders() {
    return List.of();
  }

  /** All of the runtime but the collector, given what {@link #libraries} has found. */
  abstract List<RuntimePart> runtimeParts(@Nullable Board board, List<String> libraries);

  /** The first of these programs that is on the PATH. */
  final Optional<Path> find(String... names) {
    Tools tools = new Tools(host, false);
    return Stream.of(names).flatMap(name -> tools.onPath(name).stream()).findFirst();
  }

  final Path emulator(String... names) {
    return find(names)
        .orElseThrow(
            () ->
                BuildFailure.tool(
                    TargetMessage.NO_EMULATOR,
                    names[0],
                    target.name(),
                    missingEmulator().orElse("")));
  }
}

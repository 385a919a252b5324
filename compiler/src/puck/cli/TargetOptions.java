package puck.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import puck.build.BuildFailure;
import puck.build.Collector;
import puck.diagnostic.BuildMessage;
import puck.target.Target;

/** The flags that say which machine a program is for. */
final class TargetOptions {
  @Option(
      names = "--target",
      paramLabel = "NAME",
      converter = Targets.class,
      description = "Compile for another machine; 'puck targets' lists them.")
  private @Nullable Target target;

  @Option(
      names = "--gc",
      paramLabel = "KIND",
      converter = Heaps.class,
      description = "boehm (the default where there is one), builtin, or none, which never frees.")
  private @Nullable Collector collector;

  @Nullable Collector collector() {
    return collector;
  }

  Target target() {
    return Optional.ofNullable(target)
        .or(Target::host)
        .orElseThrow(
            () -> BuildFailure.tool(BuildMessage.UNKNOWN_HOST, System.getProperty("os.arch")));
  }

  static final class Targets implements ITypeConverter<Target> {
    @Override
    public Target convert(String word) {
      return Target.named(
              CompileOptions.oneOf(word, Target.ALL.stream().map(Target::name).toList()))
          .orElseThrow();
    }
  }

  static final class Heaps implements ITypeConverter<Collector> {
    @Override
    public Collector convert(String word) {
      List<String> flags = Stream.of(Collector.values()).map(Collector::flag).toList();
      return Collector.values()[flags.indexOf(CompileOptions.oneOf(word, flags))];
    }
  }
}

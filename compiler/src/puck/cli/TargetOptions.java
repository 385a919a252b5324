package puck.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import puck.build.BuildFailure;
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
}

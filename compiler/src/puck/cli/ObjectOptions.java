package puck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import puck.diagnostic.SpeedMessage;
import puck.host.BuildFailure;
import puck.product.objects.ObjectFiles;

/** The flags of {@code puck build -c}. */
final class ObjectOptions {
  @Option(
      names = "-c",
      description =
          "Make an object, NAME.o, of each named file, for 'puck build' to link. -o may be a folder.")
  private boolean wanted;

  @Option(
      names = "-MD",
      description = "With -c: write NAME.d, a make rule that lists the files read.")
  private boolean withRules;

  @Option(names = "-MF", paramLabel = "FILE", description = "With -c: write the rule to this file.")
  private @Nullable Path rules;

  boolean areWanted() {
    if (!wanted && (withRules || rules != null)) {
      throw BuildFailure.usage(SpeedMessage.RULES_NEED_OBJECTS);
    }
    return wanted;
  }

  void write(ObjectFiles objects, @Nullable Path output) {
    objects.write(output, withRules, rules);
  }
}

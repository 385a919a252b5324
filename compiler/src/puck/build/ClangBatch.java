package puck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compiles many .ll files in one process. The driver would start one for each, which for a small
 * module takes longer than compiling it.
 */
final class ClangBatch {
  private static final String SAMPLE = "/dev/null";

  private ClangBatch() {}

  /**
   * Leaves in the folder the objects that the driver's command would make, in the order of the
   * texts. Empty if it has not worked; the driver will do better, or say why not.
   */
  static List<Path> compile(
      List<String> driver, List<String> texts, Path folder, Clang clang, Host host)
      throws IOException {
    List<String> plan =
        DriverPlan.of(
            Stream.concat(driver.stream(), Stream.of("-x", "ir", SAMPLE)).toList(), clang, host);
    int output = plan.indexOf("-o");
    if (output < 0 || !plan.contains("-emit-obj") || !plan.get(plan.size() - 1).equals(SAMPLE)) {
      return List.of();
    }
    List<String> command = new ArrayList<>(plan.subList(0, plan.size() - 1));
    // Without a name for it, each object goes beside its source.
    command.subList(output, output + 2).clear();
    List<Path> objects = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      command.add(Files.writeString(folder.resolve(i + ".ll"), texts.get(i)).toString());
      objects.add(folder.resolve(i + ".o"));
    }
    int status =
        host.job()
            .during(Stage.COMPILE, () -> new Tools(host, false).attempt(command, folder).status());
    return status == 0 && objects.stream().allMatch(Files::exists) ? objects : List.of();
  }
}

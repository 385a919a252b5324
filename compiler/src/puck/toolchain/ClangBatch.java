package puck.toolchain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import puck.host.Host;
import puck.host.Tools;
import puck.program.Language;

/**
 * Compiles many files in one process. The driver would start one for each, which for a small file
 * takes longer than compiling it.
 *
 * @param driver the command that compiles one, without its input and output
 * @param language as clang's -x takes it
 */
record ClangBatch(Host host, Clang clang, List<String> driver, String language) {
  private static final String SAMPLE = "/dev/null";

  /**
   * Leaves the object that the driver would make beside each of these files of the folder. Empty if
   * it has not worked; the driver will do better, or say why not.
   */
  List<Path> compile(List<String> files, Path folder) {
    List<String> plan =
        DriverPlan.of(
            Stream.concat(driver.stream(), Stream.of("-x", language, SAMPLE)).toList(),
            clang,
            host);
    int output = plan.indexOf("-o");
    if (output < 0 || !plan.contains("-emit-obj") || !plan.get(plan.size() - 1).equals(SAMPLE)) {
      return List.of();
    }
    List<String> command = new ArrayList<>(plan.subList(0, plan.size() - 1));
    command.subList(output, output + 2).clear();
    command.addAll(files);
    List<Path> objects =
        files.stream().map(file -> folder.resolve(Language.stem(Path.of(file)) + ".o")).toList();
    return new Tools(host, false).attempt(command, folder).status() == 0
            && objects.stream().allMatch(Files::exists)
        ? objects
        : List.of();
  }
}

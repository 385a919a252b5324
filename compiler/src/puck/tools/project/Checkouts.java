package puck.tools.project;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.CacheSpace;
import puck.host.Host;
import puck.host.Tools;

/**
 * The files of commits, each in a folder of the cache that is named after it. Git only hands over
 * the bytes: a real checkout would run hooks and filters, and make links.
 */
final class Checkouts {
  private static final Pattern FILE = Pattern.compile("100\\d{3} blob (\\w+)\t([^\0]+)\0");

  /** What a hook that calls Puck has set for a repository of its own. */
  private static final String OTHER_REPOSITORY =
      "GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE)";

  private final Host host;
  private final Path root;

  Checkouts(Host host) {
    this.host = host;
    this.root = new CacheSpace(host).dependencies();
  }

  Optional<Path> find(String commit) {
    return Optional.of(root.resolve(commit)).filter(Files::isDirectory);
  }

  /** Gives the commit that a revision stands for, which can then be found. */
  String fetch(Dependency dependency, String url, String revision) {
    Path git =
        new Tools(host, false)
            .onPath("git").stream()
                .filter(path -> path.endsWith("git"))
                .findFirst()
                .orElseThrow(() -> BuildFailure.tool(ProjectMessage.NO_GIT));
    Path scratch;
    try {
      scratch = Files.createTempDirectory(Files.createDirectories(root), ".draft-");
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.NO_CACHE, root, BuildFailure.reason(problem));
    }
    try {
      return new Fetch(git, scratch).commit(url, revision);
    } catch (IOException problem) {
      throw dependency
          .source()
          .error(
              ProjectMessage.CANNOT_FETCH, dependency.name().text(), BuildFailure.reason(problem));
    } finally {
      CacheSpace.delete(scratch);
    }
  }

  private final class Fetch {
    private final Path git;
    private final Path scratch;
    private final Path output;

    Fetch(Path git, Path scratch) {
      this.git = git;
      this.scratch = scratch;
      this.output = scratch.resolve("output");
    }

    String commit(String url, String revision) throws IOException {
      run("", "clone", "--quiet", "--bare", "--no-local", "--template=", "--", url, "repository");
      String commit = ask("rev-parse", "--revs-only", revision + "^{commit}").strip();
      if (!commit.matches(LockFile.COMMIT)) {
        throw new IOException(ProjectMessage.NO_REVISION.format(revision));
      }
      if (find(commit).isEmpty()) {
        Path files = Files.createDirectory(scratch.resolve("files"));
        extract(FILE.matcher(ask("ls-tree", "-r", "-z", commit)).results().toList(), files);
        // Another run may have been quicker.
        if (!files.toFile().renameTo(root.resolve(commit).toFile()) && find(commit).isEmpty()) {
          throw new IOException("cannot write in " + root);
        }
      }
      return commit;
    }

    private void extract(List<MatchResult> entries, Path folder) throws IOException {
      run(
          entries.stream().map(entry -> entry.group(1) + "\n").collect(Collectors.joining()),
          "--git-dir=repository",
          "cat-file",
          "--batch=%(objectsize)");
      try (InputStream in = new BufferedInputStream(Files.newInputStream(output))) {
        for (MatchResult entry : entries) {
          Path file = folder.resolve(entry.group(2)).normalize();
          if (!file.startsWith(folder)
              || file.equals(folder)
              || entry.group(2).matches("(?is)(.*/)?\\.git(/.*)?")) {
            throw new IOException(ProjectMessage.UNSAFE_FILE.format(entry.group(2)));
          }
          int size = 0;
          for (int digit = in.read(); digit >= '0'; digit = in.read()) {
            size = (int) Math.min(Integer.MAX_VALUE, 10L * size + digit - '0');
          }
          Files.createDirectories(file.resolveSibling(""));
          Files.write(file, in.readNBytes(size));
          in.skipNBytes(1);
        }
      }
    }

    private String ask(String... arguments) throws IOException {
      List<String> all = new ArrayList<>(List.of("--git-dir=repository"));
      all.addAll(List.of(arguments));
      run("", all.toArray(String[]::new));
      return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    }

    private void run(String input, String... arguments) throws IOException {
      List<String> command =
          new ArrayList<>(List.of(git.toString(), "-c", "core.hooksPath=/dev/null"));
      command.addAll(List.of(arguments));
      Path errors = scratch.resolve("errors");
      ProcessBuilder builder =
          host.process(command)
              .directory(scratch.toFile())
              .redirectInput(Files.writeString(scratch.resolve("input"), input).toFile())
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile());
      builder.environment().keySet().removeIf(name -> name.matches(OTHER_REPOSITORY));
      builder.environment().putIfAbsent("GIT_ALLOW_PROTOCOL", "file:git:http:https:ssh");
      builder.environment().put("GIT_TERMINAL_PROMPT", "0");
      if (host.job().start(builder).onExit().join().exitValue() != 0) {
        throw new IOException(
            new String(Files.readAllBytes(errors), StandardCharsets.UTF_8)
                .lines()
                .findFirst()
                .orElse("git failed")
                .replaceFirst("^fatal: ", ""));
      }
    }
  }
}

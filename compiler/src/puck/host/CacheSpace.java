package puck.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import puck.diagnostic.SpeedMessage;

/**
 * Keeps the cache within its size, by removing the entries that were used longest ago. Each running
 * build leaves a mark, and nothing is removed that was used after the oldest mark was made.
 */
public final class CacheSpace {
  private static final String LIMIT = "PUCK_CACHE_MB";
  private static final long USUAL_LIMIT = 1024;
  private static final int BLOCK_SIZE = 4096;

  /** The cache is measured again when it has grown by this part of its limit. */
  private static final int SLACK = 8;

  /** Version, kind, digest. */
  private static final int ENTRY_DEPTH = 3;

  /**
   * No build takes this long, so an older mark has outlived its process and the process's number.
   */
  private static final Duration LONGEST_BUILD = Duration.ofDays(1);

  private record Entry(Path path, long used, long size) {}

  private final Host host;
  private final Path folder;
  private final Path marks;

  /** Has a byte for each block that was added since the cache was last measured. */
  private final Path growth;

  public CacheSpace(Host host) {
    this.host = host;
    Path base =
        host.variable("XDG_CACHE_HOME")
            .map(Path::of)
            .filter(Path::isAbsolute)
            .orElseGet(
                () ->
                    Path.of(
                        host.variable("HOME").orElseGet(() -> System.getProperty("user.home")),
                        ".cache"));
    folder = host.directory().resolve(base).resolve("puck");
    marks = folder.resolve("running");
    growth = folder.resolve("growth");
  }

  /** Removes all that no running build uses. */
  public void clean() {
    List<Path> left = shrink(0);
    if (!left.isEmpty()) {
      throw BuildFailure.tool(SpeedMessage.CANNOT_REMOVE, left.get(0));
    }
  }

  /** For what cannot be built again without a network. It is neither trimmed nor cleaned. */
  public Path dependencies() {
    return folder.resolve("dependencies");
  }

  Path folder() {
    return folder;
  }

  /** Marks the cache as in use until the job ends, and then trims it if it has grown. */
  void occupy() {
    host.job()
        .untilFinish(
            folder,
            () -> {
              long limit = limit();
              Path mark = marks.resolve(draftName());
              try {
                Files.createDirectories(marks);
                Files.createFile(mark);
              } catch (IOException readOnly) {
                // Then nobody can remove entries either.
              }
              return () -> {
                if (growth.toFile().length() * BLOCK_SIZE > limit / SLACK) {
                  shrink(limit - limit / SLACK);
                }
                mark.toFile().delete();
              };
            });
  }

  void grow(Path entry) throws IOException {
    Files.write(
        growth,
        new byte[(int) (size(entry) / BLOCK_SIZE)],
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** A name that no other build has, and that begins with the number of this process. */
  static String draftName() {
    return ProcessHandle.current().pid()
        + "-"
        + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Follows no links. */
  public static void delete(Path path) {
    children(path).forEach(CacheSpace::delete);
    path.toFile().delete();
  }

  private long limit() {
    String megabytes = host.variable(LIMIT).orElse(Long.toString(USUAL_LIMIT));
    if (!megabytes.matches("\\d{1,9}")) {
      throw BuildFailure.usage(SpeedMessage.NOT_A_SIZE, LIMIT, megabytes);
    }
    return Long.parseLong(megabytes) << 20;
  }

  /** Returns the entries that were to go and could not be removed. */
  private List<Path> shrink(long limit) {
    growth.toFile().delete();
    long inUseSince = oldestMark();
    List<Path> stubborn = new ArrayList<>();
    long total = 0;
    for (Entry entry : entries()) {
      total += entry.size;
      if (total > limit
          && entry.used < inUseSince
          && entry.path.toFile().lastModified() == entry.used) {
        delete(entry.path);
        if (Files.exists(entry.path)) {
          stubborn.add(entry.path);
        }
      }
    }
    return stubborn;
  }

  /** The most recently used come first. Those of other versions of Puck count too. */
  private List<Entry> entries() {
    Stream<Path> paths = Stream.of(folder.toFile().isDirectory() ? folder.resolve(".") : folder);
    for (int depth = 0; depth < ENTRY_DEPTH; depth++) {
      paths =
          paths
              .flatMap(path -> children(path).stream())
              .filter(path -> !path.normalize().equals(dependencies().normalize()));
    }
    return paths
        .map(path -> new Entry(path, path.toFile().lastModified(), size(path)))
        .sorted(Comparator.comparingLong(Entry::used).reversed())
        .toList();
  }

  private long oldestMark() {
    long oldest = Long.MAX_VALUE;
    for (Path mark : children(marks)) {
      long made = mark.toFile().lastModified();
      String process = mark.toFile().getName().split("-", 2)[0];
      if (System.currentTimeMillis() - made < LONGEST_BUILD.toMillis()
          && process.matches("\\d{1,9}")
          && ProcessHandle.of(Long.parseLong(process)).isPresent()) {
        oldest = Math.min(oldest, made);
      } else {
        mark.toFile().delete();
      }
    }
    return oldest;
  }

  private static long size(Path path) {
    return (path.toFile().length() + BLOCK_SIZE - 1) / BLOCK_SIZE * BLOCK_SIZE
        + children(path).stream().mapToLong(CacheSpace::size).sum();
  }

  private static List<Path> children(Path path) {
    String[] names = Files.isSymbolicLink(path) ? null : path.toFile().list();
    return names == null ? List.of() : Stream.of(names).map(path::resolve).toList();
  }
}

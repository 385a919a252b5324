package puck.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;

/** Folders of build products, named after a digest of all that went into them. */
final class Cache {
  /** The most recently used entries of each kind that are kept. */
  private static final int ENTRIES_KEPT = 200;

  /** Writes the files of an entry into a folder. */
  interface Producer {
    void fill(Path folder) throws IOException;
  }

  private final Path root;

  Cache(Host host) {
    Path base =
        host.variable("XDG_CACHE_HOME")
            .map(Path::of)
            .filter(Path::isAbsolute)
            .orElseGet(
                () ->
                    Path.of(
                        host.variable("HOME").orElseGet(() -> System.getProperty("user.home")),
                        ".cache"));
    root = host.directory().resolve(base).resolve("puck").resolve(Host.version());
  }

  Path root() {
    return root;
  }

  /** The entry for these inputs, produced first if need be. It appears whole or not at all. */
  Path entry(String kind, List<String> inputs, Producer producer) {
    Path entry = root.resolve(kind).resolve(digest(inputs));
    try {
      if (Files.isDirectory(entry)) {
        Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
      } else {
        produce(entry, Files.createDirectories(root.resolve(kind)), producer);
      }
      return entry;
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.NO_CACHE, root, BuildFailure.reason(problem));
    }
  }

  private static void produce(Path entry, Path parent, Producer producer) throws IOException {
    Path draft = Files.createTempDirectory(parent, "draft");
    try {
      producer.fill(draft);
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException problem) {
      // Another build may have made the same entry meanwhile.
      if (!Files.isDirectory(entry)) {
        throw problem;
      }
    } finally {
      delete(draft.toFile());
    }
    trim(parent);
  }

  private static void trim(Path folder) {
    File[] entries = folder.toFile().listFiles();
    if (entries != null && entries.length > 2 * ENTRIES_KEPT) {
      Stream.of(entries)
          .map(entry -> Map.entry(entry, entry.lastModified()))
          .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
          .skip(ENTRIES_KEPT)
          .forEach(old -> delete(old.getKey()));
    }
  }

  private static void delete(File entry) {
    File[] files = entry.listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    entry.delete();
  }

  private static String digest(List<String> inputs) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      inputs.forEach(
          input -> digest.update((input.length() + ":" + input).getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}

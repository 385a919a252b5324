package puck.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import puck.diagnostic.BuildMessage;

/** Folders of build products, named after a digest of all that went into them. */
public final class Cache {
  /** Lists the other files of an entry, with their checksums. */
  private static final String SEAL = ".seal";

  /** Writes the files of an entry into a folder. */
  public interface Producer {
    void fill(Path folder) throws IOException;
  }

  private final CacheSpace space;
  private final Path root;

  public Cache(Host host) {
    space = new CacheSpace(host);
    root = space.folder().resolve(Host.version());
  }

  public Path root() {
    return root;
  }

  /** The entry for these inputs, produced first if need be. It appears whole or not at all. */
  public Path entry(String kind, List<String> inputs, Producer producer) {
    Path entry = root.resolve(kind).resolve(Digest.of(inputs));
    try {
      if (!use(entry)) {
        produce(entry, Files.createDirectories(root.resolve(kind)), producer);
      }
      return entry;
    } catch (IOException problem) {
      throw unusable(problem);
    }
  }

  /** The entry for these inputs, if it is there and sound. */
  public Optional<Path> find(String kind, List<String> inputs) {
    return Optional.of(root.resolve(kind).resolve(Digest.of(inputs))).filter(this::use);
  }

  /** Lends a folder from which files can be moved into entries. */
  public void withScratch(Producer user) {
    space.occupy();
    Path scratch = root.resolve("scratch").resolve(CacheSpace.draftName());
    try {
      user.fill(Files.createDirectories(scratch));
    } catch (IOException problem) {
      throw unusable(problem);
    } finally {
      CacheSpace.delete(scratch);
    }
  }

  private BuildFailure unusable(IOException problem) {
    return BuildFailure.tool(BuildMessage.NO_CACHE, root, BuildFailure.reason(problem));
  }

  private boolean use(Path entry) {
    space.occupy();
    entry.toFile().setLastModified(System.currentTimeMillis());
    return isSound(entry);
  }

  private void produce(Path entry, Path parent, Producer producer) throws IOException {
    Path draft = Files.createDirectory(parent.resolve(CacheSpace.draftName()));
    try {
      producer.fill(draft);
      Files.writeString(draft.resolve(SEAL), seal(draft));
      draft.toFile().setLastModified(System.currentTimeMillis());
      space.grow(draft);
      publish(draft, entry);
    } finally {
      CacheSpace.delete(draft);
    }
  }

  /** Another build may have made the same entry meanwhile, or a damaged one may be in the way. */
  private static void publish(Path draft, Path entry) throws IOException {
    if (draft.toFile().renameTo(entry.toFile()) || isSound(entry)) {
      return;
    }
    Path damaged = entry.resolveSibling(CacheSpace.draftName());
    entry.toFile().renameTo(damaged.toFile());
    CacheSpace.delete(damaged);
    try {
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException problem) {
      if (!isSound(entry)) {
        throw problem;
      }
    }
  }

  private static boolean isSound(Path entry) {
    try {
      return Files.isDirectory(entry) && Files.readString(entry.resolve(SEAL)).equals(seal(entry));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String seal(Path folder) throws IOException {
    StringBuilder seal = new StringBuilder();
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.sort(names);
    for (String name : names) {
      File file = folder.resolve(name).toFile();
      if (!name.equals(SEAL) && file.isFile()) {
        byte[] bytes = Files.readAllBytes(file.toPath());
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        seal.append(checksum.getValue())
            .append(' ')
            .append(bytes.length)
            .append(file.canExecute() ? " x " : " - ")
            .append(name)
            .append('\n');
      }
    }
    return seal.toString();
  }
}

package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.host.Digest;
import puck.host.FileStamp;
import puck.host.Host;

/**
 * One folder of the C runtime, without those below it.
 *
 * @param sources its C files
 * @param stamps of those and of the headers that they include
 * @param digest of the text of the same files, wherever Puck is installed
 */
record RuntimeFolder(Path path, List<Path> sources, List<FileStamp> stamps, String digest) {
  private static final Pattern INCLUDE = Pattern.compile("(?m)^#include \"([^\"]+)\"");

  static RuntimeFolder read(String name, Host host) throws IOException {
    Path path = host.runtime().resolve(name);
    List<Path> sources = files(path, ".c");
    RuntimeFolder folder =
        host.memo()
            .find(RuntimeFolder.class, path, sources)
            .filter(known -> known.stamps.stream().allMatch(FileStamp::isCurrent))
            .orElse(null);
    if (folder == null) {
      folder = read(path, sources, host.runtime());
      host.memo().keep(RuntimeFolder.class, path, sources, folder);
    }
    return folder;
  }

  private static RuntimeFolder read(Path path, List<Path> sources, Path root) throws IOException {
    List<Path> files = new ArrayList<>(sources);
    List<FileStamp> stamps = new ArrayList<>();
    List<String> contents = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      stamps.add(FileStamp.of(file));
      String text = Files.readString(file);
      contents.addAll(List.of(root.relativize(file).toString(), text));
      for (String name : INCLUDE.matcher(text).results().map(found -> found.group(1)).toList()) {
        Path header = name.contains("/") ? root.resolve(name) : file.resolveSibling(name);
        if (!files.contains(header)) {
          files.add(header);
        }
      }
    }
    return new RuntimeFolder(path, sources, stamps, Digest.of(contents));
  }

  long size() {
    return sources.stream().mapToLong(source -> source.toFile().length()).sum();
  }

  static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}

package puck.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
  private static final int SIZE = 200_000;

  @TempDir private Path folder;
  private final AtomicInteger made = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(strings = {"changed", "cut", "gone", "unsealed", "flattened"})
  void aDamagedEntryIsMadeAgain(String damage) throws IOException {
    Path file = build("a");
    assertThat(build("a")).isEqualTo(file);
    assertThat(made).hasValue(1);
    switch (damage) {
      case "changed" -> Files.writeString(file, "b".repeat(SIZE));
      case "cut" -> Files.writeString(file, "a");
      case "gone" -> Files.delete(file);
      case "unsealed" -> Files.delete(file.resolveSibling(".seal"));
      default -> {
        CacheSpace.delete(file.getParent());
        Files.createFile(file.getParent());
      }
    }
    assertThat(build("a")).hasContent("a".repeat(SIZE));
    assertThat(made).hasValue(2);
  }

  @Test
  void aFailedProducerLeavesNothing() {
    Cache cache = new Cache(host());
    assertThatThrownBy(
            () ->
                cache.entry(
                    "kind",
                    List.of("a"),
                    draft -> {
                      Files.writeString(draft.resolve("file"), "half");
                      throw new IOException("No space left");
                    }))
        .hasMessageContaining("no space left");
    assertThat(cache.root().resolve("kind")).isEmptyDirectory();
  }

  @Test
  void buildsAtOnceShareOneEntry() {
    List<Path> files = new Job().inParallel(Collections.nCopies(40, "a"), this::build);
    assertThat(Set.copyOf(files)).singleElement().satisfies(file -> assertThat(file).hasSize(SIZE));
  }

  @Test
  void theEntriesUsedLongestAgoMakeRoom() {
    List<Path> files = new ArrayList<>();
    for (char letter = 'b'; letter < 'n'; letter++) {
      files.add(build(String.valueOf(letter)));
      age(files.get(files.size() - 1), letter);
      build("a");
    }
    assertThat(made).hasValue(13);
    assertThat(files.stream().filter(Files::exists))
        .containsExactlyElementsOf(files.subList(9, 12));
  }

  @Test
  void cleaningSparesWhatARunningBuildUses() throws IOException {
    Path old = build("a");
    age(old, 0);
    Host running = host();
    Path used = file(running, "b");
    Path outside =
        Files.writeString(Files.createDirectory(folder.resolve("outside")).resolve("file"), "");
    Files.createSymbolicLink(old.resolveSibling("link"), outside.getParent());
    age(old, 0);
    new CacheSpace(host()).clean();
    assertThat(old).doesNotExist();
    assertThat(used).exists();
    running.job().finish();
    new CacheSpace(host()).clean();
    assertThat(used).doesNotExist();
    assertThat(outside).exists();
  }

  private static void age(Path file, int seconds) {
    assertThat(file.getParent().toFile().setLastModified(1000L * seconds)).isTrue();
  }

  private Path build(String letter) {
    Host host = host();
    Path file = file(host, letter);
    host.job().finish();
    return file;
  }

  private Path file(Host host, String letter) {
    return new Cache(host)
        .entry(
            "kind",
            List.of(letter),
            draft -> {
              made.incrementAndGet();
              Files.writeString(draft.resolve("file"), letter.repeat(SIZE));
            })
        .resolve("file");
  }

  private Host host() {
    return new Host(
        folder,
        folder,
        Map.of("XDG_CACHE_HOME", folder.toString(), "PUCK_CACHE_MB", "1"),
        System.out,
        System.err,
        false);
  }
}

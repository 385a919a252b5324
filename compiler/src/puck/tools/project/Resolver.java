package puck.tools.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ProjectMessage;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.source.SourceReader;

/** Finds the folders of a project's dependencies, and of theirs. The nearest come first. */
final class Resolver {
  /** A dependency that has been found, and how it is read. */
  record Found(Manifest manifest, ReadingFlags flags) {}

  private record Wish(Dependency dependency, Manifest of) {
    /** The same for two wishes that mean the same. */
    String location() {
      return dependency.isLocal()
              && (!dependency.isGit() || !dependency.source().text().startsWith("/"))
          ? of.resolve(dependency.source()).toString()
          : dependency.source().text();
    }
  }

  private final Manifest project;
  private final Host host;
  private final SourceReader reader;
  private final Checkouts checkouts;
  private final LockFile lock;
  private final boolean mayFetch;
  private final Predicate<String> updates;
  private final Map<String, Wish> byName = new HashMap<>();
  final List<Found> found = new ArrayList<>();
  final List<Diagnostic> problems = new ArrayList<>();

  /**
   * @param updates which dependencies leave their locked commits
   */
  Resolver(
      Manifest project,
      Host host,
      SourceReader reader,
      boolean mayFetch,
      Predicate<String> updates) {
    this.project = project;
    this.host = host;
    this.reader = reader;
    this.checkouts = new Checkouts(host);
    this.lock = new LockFile(project, reader);
    this.mayFetch = mayFetch;
    this.updates = updates;
  }

  /** A dependency with a problem is left out, and the lock file is then left as it is. */
  LockFile run() {
    Set<Path> seen = new HashSet<>(List.of(project.folder()));
    Deque<Manifest> waiting = new ArrayDeque<>(List.of(project));
    while (!waiting.isEmpty()) {
      Manifest next = waiting.remove();
      for (Dependency dependency : next.dependencies()) {
        try {
          Wish wish = new Wish(dependency, next);
          if (isNew(wish)) {
            Path folder = dependency.isGit() ? checkout(wish) : next.folderAt(dependency.source());
            if (seen.add(folder)) {
              waiting.add(add(folder, wish));
            }
          }
        } catch (SourceErrors wrong) {
          problems.addAll(wrong.errors());
        }
      }
    }
    if (mayFetch && problems.isEmpty()) {
      lock.save();
    }
    return lock;
  }

  private Manifest add(Path folder, Wish wish) {
    Dependency dependency = wish.dependency;
    Manifest manifest =
        new Manifest(folder, dependency.isGit() ? folder : wish.of.bounds(), host, reader);
    ReadingFlags.ofFolder(folder, dependency.flags());
    found.add(
        new Found(
            manifest,
            new ReadingFlags(
                Stream.concat(manifest.flags().stream(), dependency.flags().stream()).toList())));
    return manifest;
  }

  /** The project's own choice holds for all. Between two others, nothing decides. */
  private boolean isNew(Wish wish) {
    Setting name = wish.dependency.name();
    Wish first = byName.putIfAbsent(name.text(), wish);
    if (first != null
        && first.of != project
        && !(first.location().equals(wish.location())
            && first.dependency.revision().equals(wish.dependency.revision()))) {
      throw new SourceErrors(
          List.of(
              Diagnostic.of(name.span(), ProjectMessage.TWO_SOURCES, name.text())
                  .note(first.dependency.name().span(), ProjectMessage.OTHER_SOURCE)));
    }
    return first == null;
  }

  private Path checkout(Wish wish) {
    Dependency dependency = wish.dependency;
    String name = dependency.name().text();
    Optional<String> locked = lock.commit(dependency).filter(commit -> !updates.test(name));
    String commit = locked.filter(pinned -> checkouts.find(pinned).isPresent()).orElse(null);
    if (commit == null) {
      if (!mayFetch) {
        throw dependency.name().error(ProjectMessage.NOT_FETCHED, name);
      }
      commit = checkouts.fetch(dependency, wish.location(), locked.orElse(dependency.revision()));
    }
    lock.keep(dependency, commit);
    return checkouts.find(commit).orElseThrow();
  }
}

package puck.tools.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.ProjectMessage;

/**
 * What a project asks for.
 *
 * @param source a folder, or the URL of a git repository
 * @param rev a branch, a tag or a commit; null for the repository's default branch
 * @param flags how to read it, over what it says itself
 */
record Dependency(
    Setting name, Setting source, boolean isGit, @Nullable Setting rev, List<Setting> flags) {
  static final String NAME = "[A-Za-z0-9][\\w.-]*";

  /** Neither an option nor git's way to name a helper program, as in ext::command. */
  private static final String URL = "(?!-|[\\w+.-]*::|\\w+://-|[^/]*@-)[^\\p{Cntrl}]+";

  static Dependency of(Table entry) {
    entry.allowing("path", "git", "rev", "flags");
    Setting name = entry.name();
    Setting git = entry.string("git").orElse(null);
    Setting path = entry.string("path").orElse(null);
    Setting rev = entry.string("rev").orElse(null);
    Setting source = git == null ? path : git;
    if (!name.text().matches(NAME)) {
      throw name.error(ProjectMessage.BAD_NAME);
    }
    if (source == null || (git != null && path != null)) {
      throw name.error(ProjectMessage.ONE_SOURCE);
    }
    if (git != null && !git.text().matches(URL)) {
      throw git.error(ProjectMessage.BAD_URL);
    }
    if (rev != null && git == null) {
      throw rev.error(ProjectMessage.REV_WITHOUT_GIT);
    }
    if (rev != null && !rev.text().matches("(?!.*\\.\\.)\\w[\\w./+-]*")) {
      throw rev.error(ProjectMessage.BAD_REV);
    }
    return new Dependency(name, source, git != null, rev, entry.strings("flags").orElse(List.of()));
  }

  String revision() {
    return rev == null ? "HEAD" : rev.text();
  }

  /** As git tells them apart: host:path and scheme://path are not on this machine's disk. */
  boolean isLocal() {
    return !isGit || !source.text().matches("[^/]*:.*");
  }
}

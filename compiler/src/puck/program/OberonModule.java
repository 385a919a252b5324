package puck.program;

import java.util.List;
import java.util.stream.Collectors;
import puck.oberon.browse.Definition;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;

/**
 * A checked module of one of the Oberon dialects.
 *
 * @param key names it in every program: its name, after that of its folder if it is in the library
 */
public record OberonModule(String key, ModuleSyntax syntax, CheckedModule checked, Unit unit) {
  public boolean isInLibrary() {
    return key.contains("/");
  }

  /** Whether it travels inside its loadable clients: it is in the library, or only describes C. */
  public boolean isCarried() {
    return isInLibrary() || syntax.library() != null;
  }

  /** The library's inner modules are not shown in the interfaces of its outer ones. */
  public String definition(List<OberonModule> all) {
    return Definition.of(
        syntax,
        checked,
        all.stream()
            .filter(other -> isInLibrary() && other.key.startsWith("shared/Puck"))
            .map(other -> other.checked.linkName())
            .collect(Collectors.toSet()));
  }
}

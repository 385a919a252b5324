package puck.program;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.target.Target;

/**
 * Where BlackBox keeps a module: TextModels is in Text/Mod/Models, and Strings in
 * System/Mod/Strings.
 *
 * @param stem the name of the file, without its suffix
 */
record Subsystem(String name, String stem) {
  static final String SYSTEM = "System";

  /** Comes before the platform in the name of a variant, as in CommTCP__Lin. */
  static final String VARIANT = "__";

  private static final Pattern SPLIT = Pattern.compile("(\\p{Lu}*\\P{Lu}+)(\\p{Lu}.*)");

  static Subsystem of(String module) {
    Matcher parts = SPLIT.matcher(module);
    return parts.matches() && !parts.group(1).contains(VARIANT)
        ? new Subsystem(parts.group(1), parts.group(2))
        : new Subsystem(SYSTEM, module);
  }

  /** From the root of the tree. */
  Path folder() {
    return Path.of(name, "Mod");
  }

  /** The name of the module's variant for a target, if BlackBox has that platform. */
  static Optional<String> variant(String module, Target target) {
    return target.system().blackBoxName().map(platform -> module + VARIANT + platform);
  }
}

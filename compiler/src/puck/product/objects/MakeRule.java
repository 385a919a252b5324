package puck.product.objects;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;

/** Spells the rule that tells make which files an object was made from. */
final class MakeRule {
  /** Make has no way to quote these: a recipe, the end of a line, a member of an archive. */
  private static final Pattern UNSPEAKABLE = Pattern.compile("[;\n]|\\(.*\\)$|[\\\\&]$");

  private MakeRule() {}

  /** Each import has an empty rule too, so that make carries on when one is deleted. */
  static String of(String object, List<String> sources) {
    return target(object)
        + ": "
        + sources.stream().map(MakeRule::prerequisite).collect(Collectors.joining(" \\\n  "))
        + "\n"
        + sources.stream().skip(1).map(name -> target(name) + ":\n").collect(Collectors.joining());
  }

  private static String target(String name) {
    return quoted(name, "%");
  }

  private static String prerequisite(String name) {
    return quoted(name, "|");
  }

  /** An equals sign would make the line an assignment, unless it comes out of a function. */
  private static String quoted(String name, String special) {
    if (UNSPEAKABLE.matcher(name).find()) {
      throw BuildFailure.usage(BuildMessage.NO_MAKE_NAME, name);
    }
    return name.replace("$", "$$")
        .replaceAll("(\\\\*)([ \t#:\\[" + special + "])", "$1$1\\\\$2")
        .replace("=", "$(or =)");
  }
}

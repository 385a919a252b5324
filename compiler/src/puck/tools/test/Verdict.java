package puck.tools.test;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one test ended.
 *
 * @param failure its place and reason; null if it passed
 */
record Verdict(String module, String name, @Nullable String failure, String output, Duration time) {
  String title() {
    return name.equals(module) ? module : module + "." + name;
  }
}

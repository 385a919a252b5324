package puck.host;

import java.util.Locale;

/** The parts of a build that {@code --timings} and the progress line tell apart. */
public enum Stage {
  PARSE("parsing"),
  CHECK("checking"),
  LOWER("lowering"),
  VERIFY("verifying"),
  PASSES("optimising"),
  EMIT("writing LLVM IR"),
  RUNTIME("compiling the runtime"),
  COMPILE("generating code"),
  LINK("linking");

  final String activity;

  Stage(String activity) {
    this.activity = activity;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package puck.source;

/** How much more than its report a language accepts. Each level accepts all that the last does. */
public enum Level {
  /** The reports and nothing else. */
  STRICT,
  /** Also additions that change no valid program and weaken no check. */
  DEFAULT,
  /** Also what other compilers let through. */
  PERMISSIVE;

  public boolean isStrict() {
    return this == STRICT;
  }

  public boolean isPermissive() {
    return this == PERMISSIVE;
  }
}

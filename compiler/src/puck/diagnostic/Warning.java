package puck.diagnostic;

import java.util.List;
import java.util.Locale;
import puck.source.Span;

/** The kinds of warning. Their codes are part of the command line and of the JSON format. */
public enum Warning implements Message {
  UNUSED_IMPORT("%s is imported but never used"),
  UNUSED_LOCAL("the %s %s is never used"),
  UNASSIGNED("%s is read before anything is assigned to it"),
  UNREACHABLE("this statement can never be reached"),
  NARROW_ADDRESS(
      "%s has only %s bits, and an address on this target has 64; keep addresses and type tags in SYSTEM.ADDRESS"),
  DESCRIPTOR_LAYOUT(
      "this uses the memory at a type tag, and Puck's type descriptors are not laid out as other compilers' are"),
  CLASSIC_SIZES(
      "%s, and LONGINT has 64 bits here; code for a LONGINT of 32 bits needs --sizes classic"),
  BRACED_BLOCK("braces make a comment, so these statements never run; write begin ... end"),
  CERTAIN_TRAP("this traps if it is ever run: %s"),
  UNPACKED_FILE("the file %s takes 4 bytes for each component; with --pack-files it takes %s"),
  UNCHECKED_VARIANT(
      "the variants with %s go unchecked: they have no tag field, and their layout is seen from outside");

  private final String pattern;

  Warning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Diagnostic at(Span span, Object... arguments) {
    return new Diagnostic(span, format(arguments), List.of(), List.of(), this, false);
  }
}

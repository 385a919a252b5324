package puck.pascal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Integer, char, an enumeration such as boolean, or a subrange of one of these. */
public final class OrdinalType extends Type {
  public static final OrdinalType INTEGER = required("integer", Range.INTEGER, List.of());
  public static final OrdinalType CHAR = required("char", Range.BYTE, List.of());
  public static final OrdinalType BOOLEAN =
      required("boolean", new Range(0, 1), List.of("false", "true"));

  private final @Nullable OrdinalType host;
  private final Range range;
  private final List<String> constants;

  private OrdinalType(@Nullable OrdinalType host, Range range, List<String> constants) {
    this.host = host;
    this.range = range;
    this.constants = constants;
  }

  private static OrdinalType required(String name, Range range, List<String> constants) {
    OrdinalType type = new OrdinalType(null, range, constants);
    type.baptise(name);
    return type;
  }

  public static OrdinalType enumeration(List<String> constants) {
    return new OrdinalType(null, new Range(0, constants.size() - 1L), constants);
  }

  public OrdinalType subrange(Range values) {
    return new OrdinalType(host(), values, constants);
  }

  public OrdinalType host() {
    return host == null ? this : host;
  }

  public Range range() {
    return range;
  }

  /** The names of the host's values, if it is an enumeration. */
  public List<String> constants() {
    return constants;
  }

  /** A value as the program would write it. */
  public String show(long value) {
    if (value >= 0 && value < constants.size()) {
      return constants.get((int) value);
    }
    if (host() == CHAR) {
      return value >= ' ' && value <= '~' && value != '\''
          ? "'" + (char) value + "'"
          : "chr(" + value + ")";
    }
    return Long.toString(value);
  }

  public String show(Range values) {
    return show(values.low()) + ".." + show(values.high());
  }

  @Override
  public String structure() {
    if (host != null) {
      return show(range);
    }
    return constants.isEmpty() || this == BOOLEAN
        ? name().orElseThrow()
        : "(" + String.join(", ", constants) + ")";
  }
}

package puck.oberon.types;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.source.Level;
import puck.target.Target;

/**
 * A dialect with its sizes on a target: what INTEGER, REAL and the other basic names mean.
 *
 * @param valueTags whether Oberon-07 passes a record's type tag with a value parameter too, which
 *     only a program needs that tests one
 */
public record Rules(
    Dialect dialect, Level level, boolean classicSizes, Target target, boolean valueTags) {
  public Rules(Dialect dialect, Level level, boolean classicSizes, Target target) {
    this(dialect, level, classicSizes, target, false);
  }

  public Rules(Dialect dialect, boolean classicSizes, Target target) {
    this(dialect, Level.DEFAULT, classicSizes, target);
  }

  public Features features() {
    return new Features(dialect, level);
  }

  public boolean has(Feature feature) {
    return features().has(feature);
  }

  /** In the order in which messages prefer them. */
  public Map<String, BasicType> basicTypes() {
    Map<String, BasicType> types = new LinkedHashMap<>();
    types.put("BOOLEAN", BasicType.BOOLEAN);
    types.put("CHAR", character());
    types.put("INTEGER", integer());
    types.put("LONGINT", longint());
    types.put("REAL", real());
    types.put("SET", BasicType.SET);
    types.putAll(
        switch (dialect) {
          case COMPONENT_PASCAL ->
              new TreeMap<>(
                  Map.of(
                      "SHORTCHAR",
                      BasicType.CHAR8,
                      "BYTE",
                      BasicType.INT8,
                      "SHORTINT",
                      BasicType.INT16,
                      "SHORTREAL",
                      BasicType.REAL32));
          case OBERON_2 ->
              new TreeMap<>(Map.of("SHORTINT", smallestInteger(), "LONGREAL", BasicType.REAL64));
          case OBERON_07 -> new TreeMap<>(Map.of("BYTE", BasicType.UINT8, "LONGREAL", real()));
        });
    if (dialect == Dialect.OBERON_07 && !has(Feature.LONG_NAMES)) {
      types.keySet().removeAll(Set.of("LONGINT", "LONGREAL"));
    }
    if (has(Feature.HUGEINT)) {
      types.put("HUGEINT", BasicType.INT64);
    }
    return types;
  }

  /** The types that module SYSTEM exports. */
  public Map<String, BasicType> systemTypes() {
    Map<String, BasicType> types = new LinkedHashMap<>();
    Stream.of(
            BasicType.INT8,
            BasicType.INT16,
            BasicType.INT32,
            BasicType.INT64,
            BasicType.UINT8,
            BasicType.REAL32,
            BasicType.REAL64,
            BasicType.CHAR8,
            BasicType.CHAR16)
        .forEach(type -> types.put(type.name(), type));
    types.put("BYTE", BasicType.SYSTEM_BYTE);
    types.put("PTR", BasicType.SYSTEM_PTR);
    types.put("ADDRESS", address());
    types.put("ADRINT", address());
    types.put("SET32", BasicType.SET);
    types.put("SET64", BasicType.SET64);
    return types;
  }

  public BasicType character() {
    return has(Feature.STRING_TYPES) ? BasicType.CHAR16 : BasicType.CHAR8;
  }

  public BasicType integer() {
    return dialect == Dialect.OBERON_2 && classicSizes ? BasicType.INT16 : BasicType.INT32;
  }

  public BasicType longint() {
    return dialect == Dialect.OBERON_07 || (dialect == Dialect.OBERON_2 && classicSizes)
        ? BasicType.INT32
        : BasicType.INT64;
  }

  public BasicType real() {
    return dialect == Dialect.OBERON_2 || (dialect == Dialect.OBERON_07 && classicSizes)
        ? BasicType.REAL32
        : BasicType.REAL64;
  }

  public BasicType address() {
    return target.pointerSize() == Long.BYTES ? BasicType.INT64 : BasicType.INT32;
  }

  /** The narrowest type that a constant or the result of arithmetic has. */
  public BasicType smallestInteger() {
    return !has(Feature.MINIMAL_TYPES)
        ? BasicType.INT32
        : classicSizes ? BasicType.INT8 : BasicType.INT16;
  }

  /** The result type of LEN. */
  public BasicType length() {
    return has(Feature.MINIMAL_TYPES) ? longint() : BasicType.INT32;
  }

  /** An integer constant, typed by its value. */
  public Constant.Ordinal integer(long value) {
    BasicType type =
        Stream.of(smallestInteger(), integer(), BasicType.INT32)
            .filter(candidate -> candidate.contains(value))
            .findFirst()
            .orElse(BasicType.INT64);
    return new Constant.Ordinal(type, value);
  }
}

package puck.e2e.random.arithmetic;

import static puck.e2e.random.arithmetic.Kind.INT16;
import static puck.e2e.random.arithmetic.Kind.INT32;
import static puck.e2e.random.arithmetic.Kind.INT64;
import static puck.e2e.random.arithmetic.Kind.INT8;
import static puck.e2e.random.arithmetic.Kind.REAL32;
import static puck.e2e.random.arithmetic.Kind.REAL64;
import static puck.e2e.random.arithmetic.Kind.UINT8;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the generator knows of each dialect, taken from the reports and not from the compiler. */
enum Flavour {
  COMPONENT_PASCAL(".cp"),
  OBERON_2(".Mod"),
  OBERON_07(".obn");

  final String suffix;

  Flavour(String suffix) {
    this.suffix = suffix;
  }

  /** Narrowest first. */
  List<Kind> integers() {
    return this == COMPONENT_PASCAL
        ? List.of(INT8, INT16, INT32, INT64)
        : this == OBERON_2 ? List.of(INT16, INT32, INT64) : List.of(UINT8, INT32);
  }

  List<Kind> reals() {
    return this == OBERON_07 ? List.of(REAL64) : List.of(REAL32, REAL64);
  }

  /** The type of arithmetic on two integers. */
  Kind sum(Kind a, Kind b) {
    return Stream.of(a, b, this == OBERON_2 ? INT16 : INT32)
        .max(Comparator.comparingInt(kind -> kind.bits))
        .orElseThrow();
  }

  Kind ofLiteral(long value) {
    return Stream.of(sum(INT8, INT8), INT32, INT64)
        .filter(kind -> kind.wrap(value) == value)
        .findFirst()
        .orElseThrow();
  }

  String name(Kind kind) {
    return switch (kind) {
      case INT8, UINT8 -> "BYTE";
      case INT16 -> "SHORTINT";
      case INT32 -> "INTEGER";
      case INT64 -> "LONGINT";
      case REAL32 -> this == OBERON_2 ? "REAL" : "SHORTREAL";
      case REAL64 -> this == OBERON_2 ? "LONGREAL" : "REAL";
      case SET, BOOLEAN -> kind.name();
    };
  }
}

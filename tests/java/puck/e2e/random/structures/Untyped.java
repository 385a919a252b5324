package puck.e2e.random.structures;

import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Row;

/**
 * Ways around Oberon's types: an untagged pointer, a parameter of bytes, and a union with a real.
 */
record Untyped(Sketch sketch) implements Feature {
  @Override
  public void variables() {
    sketch.add(
        "both: RECORD [union] bits: INTEGER; number: SYSTEM.REAL32 END; real: SYSTEM.REAL32;");
  }

  @Override
  public void routines() {
    // The call that never happens keeps LLVM from inlining it, and from knowing its arguments.
    sketch.add(
        "PROCEDURE Pun (VAR bits: INTEGER; VAR number: SYSTEM.REAL32; k: INTEGER): INTEGER;"
            + " BEGIN IF left < 0 THEN g1 := Pun(g0, real, k) END;"
            + " bits := 0; number := k MOD 1000; RETURN bits END Pun;");
    sketch.add(
        "PROCEDURE Bytes (b: ARRAY OF SYSTEM.BYTE; k: INTEGER): INTEGER; VAR n: INTEGER;"
            + " BEGIN g0 := k; SYSTEM.GET(SYSTEM.ADR(b), n); RETURN n END Bytes;");
    sketch.add(
        "PROCEDURE Scribble (copy: %s; k: INTEGER): INTEGER; VAR raw: POINTER TO ARRAY [untagged] OF INTEGER;"
                .formatted(sketch.shapes.get(0).name())
            + " BEGIN raw := copy; raw[k MOD 4] := k; RETURN copy[1] END Scribble;");
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    return number(1).map(sketch.steps::note);
  }

  @Override
  public Optional<Term<Long>> number(int depth) {
    if (sketch.isPure) {
      return Optional.empty();
    }
    Term<Long> k = sketch.numbers.any(0);
    if (sketch.oneIn(3)) {
      return Optional.of(
          new Term<>(
              "(Pun(both.bits, both.number, " + k + ") DIV 8192)",
              machine -> Float.floatToIntBits(Math.floorMod(k.in(machine), 1000)) / 8192L));
    }
    if (sketch.oneIn(2)) {
      Place word = sketch.oneIn(2) ? sketch.variables.get(0) : sketch.places.number(true, depth);
      return Optional.of(
          new Term<>(
              "Bytes(" + word + ", " + k + ")",
              machine -> {
                long before = word.number().in(machine);
                machine.globals.get("g0").scalar = k.in(machine);
                return before;
              }));
    }
    Row shape = (Row) sketch.shapes.get(0);
    Place row = sketch.places.of(shape, false, depth).orElseThrow();
    return Optional.of(
        new Term<>(
            "Scribble(" + row + ", " + k + ")",
            machine -> {
              Cell copy = shape.copy(row.in(machine));
              long value = k.in(machine);
              copy.elements[Math.floorMod(value, 4)].scalar = value;
              return (long) (int) copy.elements[1].scalar;
            }));
  }
}

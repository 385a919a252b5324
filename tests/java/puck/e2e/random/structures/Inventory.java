package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;
import puck.e2e.random.structures.Shape.Bits;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Row;
import puck.e2e.random.structures.Shape.Struct;

/** Writes statements that note all that a variable holds or points to. */
record Inventory(Sketch sketch) {
  Consumer<Machine> of(Place place) {
    return of(place.shape(), line -> place);
  }

  /**
   * @param place the designator as it is on a given line, which is where it would trap
   */
  private Consumer<Machine> of(Shape shape, IntFunction<Place> place) {
    Place here = place.apply(sketch.line());
    if (shape.equals(WHOLE) || shape instanceof Shape.Range) {
      return sketch.steps.note(here.number());
    } else if (Places.holdsNumbers(shape)) {
      return sketch.emit(
          "NoteRow(" + here + ")",
          machine -> {
            for (Cell element : here.in(machine).elements) {
              Steps.note(element.scalar, machine);
            }
          });
    } else if (shape instanceof Row row) {
      return new Loops(sketch)
          .counted(
              row.low(),
              row.low() + row.length() - 1,
              i -> of(row.element(), line -> place.apply(line).element(i, line)));
    } else if (shape instanceof Pointer pointer) {
      return of(pointer.target(), line -> place.apply(line).referent(line));
    } else if (shape instanceof Bits bits) {
      return new Loops(sketch)
          .counted(
              bits.low(),
              bits.low() + bits.count() - 1,
              i ->
                  sketch.steps.when(
                      Sets.membership(i, Values.read(place.apply(sketch.line())), bits),
                      () -> sketch.steps.note(i)));
    } else if (shape instanceof Shape.Text) {
      return sketch.steps.note(
          new Term<>("length(" + here + ")", machine -> (long) here.in(machine).string.length()));
    }
    Consumer<Machine> all = machine -> {};
    if (shape instanceof Struct struct) {
      for (int i = 0; i < struct.parts().size(); i++) {
        int field = i;
        all = all.andThen(of(struct.parts().get(i), line -> place.apply(line).field(field)));
      }
    }
    return all;
  }
}

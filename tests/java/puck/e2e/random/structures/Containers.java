package puck.e2e.random.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/**
 * A growing vector of objects behind small procedures, one with a cold path and one that asserts.
 */
final class Containers implements Feature {
  private final Sketch sketch;
  private final Classes classes;
  private final List<Cell> items = new ArrayList<>();
  private Place item;
  private int assertion;

  Containers(Sketch sketch, Classes classes) {
    this.sketch = sketch;
    this.classes = classes;
  }

  @Override
  public void types() {
    sketch.add("Items = POINTER TO ARRAY OF Object;");
    sketch.add("Vector = POINTER TO RECORD items: Items; size: INTEGER END;");
  }

  @Override
  public void variables() {
    sketch.add("vector: Vector;");
    item = sketch.hidden("item", Classes.OBJECT);
  }

  @Override
  public void routines() {
    assertion = sketch.line();
    sketch.add(
        "PROCEDURE Get (v: Vector; i: INTEGER): Object; BEGIN ASSERT(i < v.size); RETURN v.items[i] END Get;");
    sketch.add("PROCEDURE Add (v: Vector; o: Object); VAR more: Items; i: INTEGER; BEGIN");
    sketch.add("IF v.size = LEN(v.items^) THEN NEW(more, 2 * v.size);");
    sketch.add("FOR i := 0 TO v.size - 1 DO more[i] := v.items[i] END; v.items := more END;");
    sketch.add("v.items[v.size] := o; INC(v.size) END Add;");
  }

  @Override
  public Consumer<Machine> start() {
    Consumer<Machine> creation = sketch.emit("NEW(vector); NEW(vector.items, 1)", machine -> {});
    Routine maker = sketch.values.makers.get(Classes.OBJECT);
    return creation.andThen(
        new Loops(sketch)
            .counted(1, Shape.SHORTEST, i -> add(maker.call(List.of(Values.cell(i))))));
  }

  private Consumer<Machine> add(Term<Cell> object) {
    return sketch.emit("Add(vector, " + object + ")", machine -> items.add(object.in(machine)));
  }

  @Override
  public Optional<Term<Cell>> value(Shape shape, int depth) {
    return shape.equals(Classes.OBJECT) && assertion > 0 && sketch.oneIn(2)
        ? Optional.of(get(sketch.numbers.within(0, Shape.SHORTEST, depth - 1)))
        : Optional.empty();
  }

  private Term<Cell> get(Term<Long> index) {
    return new Term<>(
        "Get(vector, " + index + ")",
        machine -> {
          long at = index.in(machine);
          Machine.check(at < items.size(), assertion);
          return Classes.OBJECT.copy(items.get((int) at));
        });
  }

  @Override
  public Optional<Consumer<Machine>> step(int nesting) {
    if (assertion == 0) {
      return Optional.empty();
    }
    if (nesting == 0 || sketch.oneIn(3)) {
      return Optional.of(add(sketch.values.any(Classes.OBJECT, 1)));
    }
    return Optional.of(
        new Loops(sketch)
            .counted(
                0,
                sketch.oneIn(20) ? Shape.SHORTEST : Shape.SHORTEST - 1,
                i -> sketch.steps.assign(item, get(i)).andThen(classes.guarded(item, nesting))));
  }
}

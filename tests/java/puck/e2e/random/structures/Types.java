package puck.e2e.random.structures;

import static puck.e2e.random.structures.Shape.Scalar.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.e2e.random.structures.Shape.Field;
import puck.e2e.random.structures.Shape.Pointer;
import puck.e2e.random.structures.Shape.Row;
import puck.e2e.random.structures.Shape.Struct;

/** Declares random types, each made of earlier ones. */
record Types(Sketch sketch) {
  /** The formal type that takes every array of integers. */
  static final Row ANY_ROW = new Row("ARRAY OF INTEGER", 0, Shape.SHORTEST, WHOLE, true);

  /** Levels of selectors below a type, beyond which it is no part of another. */
  private static final int DEEPEST = 2;

  void any() {
    switch (sketch.random.nextInt(4)) {
      case 0 -> row(part());
      case 1 -> struct(fields(Stream.generate(this::part).limit(sketch.between(2, 3)).toList()));
      default -> pointer();
    }
  }

  Row row(Shape element) {
    int low = sketch.isPascal() ? sketch.any(List.of(0, 1, 1, -3, 2000, -70_000)) : 0;
    int length = element.equals(WHOLE) ? sketch.between(Shape.SHORTEST, 9) : 3;
    return sketch.declare(
        new Row(sketch.fresh("T"), low, length, element, false),
        "ARRAY "
            + sketch.either("" + length, "[" + low + ".." + (low + length - 1) + "]")
            + " OF "
            + element.name());
  }

  List<Field> fields(List<Shape> shapes) {
    return shapes.stream().map(shape -> new Field(sketch.fresh("f"), shape)).toList();
  }

  Struct struct(List<Field> fields) {
    return sketch.declare(
        new Struct(sketch.fresh("T"), fields, List.of()), "RECORD " + list(fields) + " END");
  }

  Struct pair() {
    return struct(fields(List.of(WHOLE, WHOLE)));
  }

  static String list(List<Field> fields) {
    return fields.stream()
        .map(field -> field.name() + ": " + field.shape().name())
        .collect(Collectors.joining("; "));
  }

  Pointer pointer() {
    if (!sketch.isPascal() && !sketch.is(Language.OBERON_07) && sketch.oneIn(2)) {
      Shape target = ANY_ROW;
      for (int more = sketch.any(List.of(0, 0, 0, 1, 2, 2)); more > 0; more--) {
        target = new Row("ARRAY OF " + target.name(), 0, 2, target, true);
      }
      return pointerTo(target);
    }
    List<Shape> targets =
        shallow().stream()
            .filter(
                s -> s instanceof Struct || (s instanceof Row && !sketch.is(Language.OBERON_07)))
            .toList();
    return pointerTo(sketch.any(targets));
  }

  Pointer pointerTo(Shape target) {
    return sketch.declare(
        new Pointer(sketch.fresh("T"), target), sketch.either("POINTER TO ", "^") + target.name());
  }

  Shape part() {
    return sketch.oneIn(4) ? WHOLE : sketch.any(shallow());
  }

  private List<Shape> shallow() {
    List<Shape> shapes = new ArrayList<>(sketch.shapes);
    shapes.removeIf(shape -> depth(shape) > DEEPEST || !Overlays.canBePart(shape, sketch));
    return shapes;
  }

  static int depth(Shape shape) {
    return shape.parts().stream().mapToInt(part -> 1 + depth(part)).max().orElse(0);
  }
}

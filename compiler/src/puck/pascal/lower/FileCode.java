package puck.pascal.lower;

import java.util.List;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;
import puck.pascal.syntax.Liberty;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.RecordType;

/** Tells the runtime about file variables. */
final class FileCode {
  // enum puck_pascal_kind in pascal/file.h
  private static final int TEXT = 0;
  private static final int PLAIN = 1;
  private static final int TRACED = 2;
  private static final int NARROW_UNSIGNED = 3;
  private static final int NARROW_SIGNED = 4;
  private static final int PACKABLE = 5;

  private final Activation in;

  FileCode(Activation in) {
    this.in = in;
  }

  /** A file variable, with the kind and the size of a component, to make its file by. */
  List<Value> described(Place file) {
    FileType type = (FileType) file.type();
    if (type == FileType.TEXT
        || (type.isPackedCharacters()
            && in.unit.unit.liberties().contains(Liberty.CHARACTER_FILE))) {
      return described(file, TEXT, 1);
    }
    if (in.unit.unit.settings().packsFiles() && type.packedBytes().isPresent()) {
      boolean signed = ((OrdinalType) type.component()).range().low() < 0;
      return described(
          file, signed ? NARROW_SIGNED : NARROW_UNSIGNED, type.packedBytes().getAsInt());
    }
    IrType component = in.storage.memory(type.component());
    Layout layout = in.code.layout();
    int plain = type.packedBytes().isPresent() ? PACKABLE : PLAIN;
    return described(
        file, layout.hasPointers(component) ? TRACED : plain, Math.max(1, layout.size(component)));
  }

  private static List<Value> described(Place file, int kind, long size) {
    return List.of(file.address(), Value.i32(kind), Value.i32(size));
  }

  Value buffer(Expr.Buffer buffer) {
    return in.primitives.call(
        buffer.span(), IrType.PTR, "buffer", described(in.places.of(buffer.file())));
  }

  /** Gives a file of the heading the next argument of the command line as its name. */
  void bind(Variable file) {
    in.primitives.call(file.name().span(), IrType.VOID, "bind", described(in.places.of(file)));
  }

  /** Closes the named files within a variable whose life ends. Those in variants are left alone. */
  void release(Place place) {
    if (!in.unit.unit.liberties().contains(Liberty.NAMED_FILE) || !place.type().containsFile()) {
      return;
    }
    if (place.type() instanceof ArrayType array) {
      in.flow.times(
          Value.i32(array.length().known()),
          position -> release(in.places.elementAt(place, position)));
    } else if (place.type() instanceof RecordType record) {
      record.fields().fixed().stream()
          .filter(field -> field.type().containsFile())
          .forEach(field -> release(in.places.field(place, field)));
    } else {
      in.primitives.call(in.code.span(), IrType.VOID, "release", List.of(place.address()));
    }
  }
}

package puck.llvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import puck.ir.IrType;

/** Spells types, and remembers which named ones need a definition. */
final class TypeSpeller {
  private final Templates templates;
  private final Names names;
  private final Map<IrType, String> spellings = new HashMap<>();
  private final List<String> definitions = new ArrayList<>();

  TypeSpeller(Templates templates, Names names) {
    this.templates = templates;
    this.names = names;
  }

  /** As the type of a value. */
  String spell(IrType type) {
    String spelling = spellings.get(type);
    if (spelling == null) {
      spelling = spellAnew(type);
      spellings.put(type, spelling);
    }
    return spelling;
  }

  /** As a part of memory. LLVM's versions disagree on how to align integers above 64 bits. */
  String inMemory(IrType type) {
    if (type instanceof IrType.Int integer && integer.bits() > Long.SIZE) {
      return spell(new IrType.Array(integer.bits() / Long.SIZE, IrType.I64));
    }
    return spell(type.equals(IrType.BOOL) ? IrType.I8 : type);
  }

  List<String> definitions() {
    return definitions;
  }

  private String spellAnew(IrType type) {
    if (type instanceof IrType.Int integer) {
      return templates.render("integerType", integer.bits());
    }
    if (type instanceof IrType.Real) {
      return templates.render("realType", type.equals(IrType.F32));
    }
    if (type instanceof IrType.Array array) {
      return templates.render("arrayType", array.length(), inMemory(array.element()));
    }
    if (type instanceof IrType.Struct struct) {
      String name = templates.render("local", names.identifier(struct.name()));
      List<String> fields = struct.fields().stream().map(this::inMemory).toList();
      definitions.add(templates.render("structType", name, fields, struct.packed()));
      return name;
    }
    return templates.render(type instanceof IrType.Pointer ? "pointerType" : "voidType");
  }
}

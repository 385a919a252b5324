package puck.llvm;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.ir.IrType;
import puck.ir.NamePool;
import puck.ir.Value;

/** Spells values, and remembers the texts and symbols that they mention. */
final class ValueSpeller {
  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,15}");

  private final Templates templates;
  private final Names names;
  private final TypeSpeller types;
  private final Map<Value, Operand> spellings = new HashMap<>();
  private final Map<String, Value.Symbol> symbols = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final NamePool textNames = new NamePool();

  ValueSpeller(Templates templates, Names names, TypeSpeller types) {
    this.templates = templates;
    this.names = names;
    this.types = types;
  }

  Operand spell(Value value) {
    if (value instanceof Value.Register register) {
      // Looking it up would take longer.
      return new Operand(types.spell(register.type()), templates.render("local", register.name()));
    }
    Operand operand = spellings.get(value);
    if (operand == null) {
      operand = new Operand(types.spell(value.type()), text(value));
      spellings.put(value, operand);
    }
    return operand;
  }

  List<Operand> spell(List<? extends Value> values) {
    return values.stream().map(this::spell).toList();
  }

  /** As the initial value of some memory. */
  Operand inMemory(Value.Constant constant) {
    if (constant.type() instanceof IrType.Int type
        && (type.bits() == 1 || type.bits() > Long.SIZE)) {
      long value = constant instanceof Value.Int integer ? integer.value() : 0;
      if (type.bits() == 1) {
        return spell(Value.integer(IrType.I8, value & 1));
      }
      List<Value.Constant> words =
          new ArrayList<>(
              Collections.nCopies(type.bits() / Long.SIZE, Value.i64(value < 0 ? -1 : 0)));
      words.set(0, Value.i64(value));
      return spell(new Value.Aggregate(new IrType.Array(words.size(), IrType.I64), words));
    }
    return spell(constant);
  }

  Collection<Value.Symbol> symbols() {
    return symbols.values();
  }

  List<String> texts() {
    return texts;
  }

  private String text(Value value) {
    if (value instanceof Value.Int integer) {
      return integer(integer);
    }
    if (value instanceof Value.Numbered numbered) {
      return templates.render("numberedPointer", numbered.number());
    }
    if (value instanceof Value.Real real) {
      return real(real);
    }
    if (value instanceof Value.Text text) {
      return define(text);
    }
    if (value instanceof Value.Symbol symbol) {
      // If the program declares a function of the runtime too, nothing is known about it.
      symbols.merge(
          symbol.name(),
          symbol,
          (old, next) ->
              old instanceof Value.Function known && known.runtime() != null ? next : old);
      return templates.render("global", names.identifier(symbol.name()));
    }
    if (value instanceof Value.Aggregate aggregate && !aggregate.elements().isEmpty()) {
      List<Operand> elements = aggregate.elements().stream().map(this::inMemory).toList();
      return aggregate.type() instanceof IrType.Struct struct
          ? templates.render("structValue", elements, struct.packed())
          : templates.render("arrayValue", elements);
    }
    return zero(value.type());
  }

  private String integer(Value.Int integer) {
    return integer.type().equals(IrType.BOOL)
        ? templates.render("truth", integer.value() != 0)
        : Long.toString(integer.value());
  }

  /** LLVM reads decimals as doubles, and wants a float's to be exact. */
  private String real(Value.Real real) {
    double value = real.type().equals(IrType.F32) ? (float) real.value() : real.value();
    return Double.isFinite(value)
        ? Double.toString(value)
        : templates.render(
            "realBits",
            HexFormat.of().withUpperCase().toHexDigits(Double.doubleToRawLongBits(value)));
  }

  private String zero(IrType type) {
    if (type instanceof IrType.Int) {
      return integer(Value.integer(type, 0));
    }
    return templates.render(
        type instanceof IrType.Real
            ? "zeroReal"
            : type instanceof IrType.Pointer ? "zeroPointer" : "zeroAggregate");
  }

  /** The first words of a text, or of the last part of a path. */
  private static String gist(String characters) {
    String words =
        WORD.matcher(
                characters.contains(" ")
                    ? characters
                    : characters.substring(characters.lastIndexOf('/') + 1))
            .results()
            .limit(3)
            .map(MatchResult::group)
            .collect(Collectors.joining("_"));
    return words.isEmpty() ? "signs" : words;
  }

  private String define(Value.Text text) {
    String name = templates.render("textName", textNames.fresh(gist(text.characters())));
    String characters = text.characters();
    int length = characters.length() + 1;
    texts.add(
        text.unit().equals(IrType.I8)
            ? templates.render(
                "narrowText",
                name,
                length,
                names.escape(characters.getBytes(StandardCharsets.ISO_8859_1)))
            : templates.render(
                "wideText",
                name,
                length,
                characters.chars().boxed().toList(),
                Names.comment(characters)));
    return name;
  }
}

package puck.ir;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the IR for people to read. */
public final class IrPrinter {
  private IrPrinter() {}

  public static String print(IrModule module) {
    return print(module, null);
  }

  /**
   * Prints a module for a page.
   *
   * @param origins marks each function and instruction, unless it is null
   */
  public static String print(IrModule module, @Nullable Origins origins) {
    StringBuilder out = new StringBuilder("module " + module.name() + "\n");
    for (GlobalVariable global : module.globals()) {
      out.append("\n")
          .append(global.exported() ? "export " : "")
          .append(global.readOnly() ? "constant " : "global ")
          .append(print(global.symbol()))
          .append(": ")
          .append(global.symbol().content())
          .append(" = ")
          .append(print(global.initial()))
          .append("\n");
    }
    for (TypeDescriptor type : module.descriptors()) {
      out.append("\ndescriptor ")
          .append(print(type.symbol()))
          .append(": ")
          .append(type.size())
          .append(" bytes")
          .append("\n  ancestors ")
          .append(print(type.ancestors()))
          .append("\n  methods ")
          .append(print(type.methods()))
          .append("\n  finalizer ")
          .append(print(type.finalizer()))
          .append("\n");
    }
    module.functions().forEach(function -> out.append("\n").append(print(function, origins)));
    return out.toString();
  }

  public static String print(IrFunction function) {
    return print(function, null);
  }

  private static String print(IrFunction function, @Nullable Origins origins) {
    String close = origins == null ? "" : Origins.CLOSE;
    String parameters =
        function.parameters().stream()
            .map(parameter -> print(parameter) + ": " + parameter.type())
            .collect(Collectors.joining(", "));
    StringBuilder out =
        new StringBuilder(function.traits().contains(IrFunction.Trait.EXPORTED) ? "export " : "");
    out.append(origins == null ? "" : origins.open(function, function.span()))
        .append("function ")
        .append(print(function.symbol()))
        .append("(")
        .append(parameters)
        .append("): ")
        .append(function.symbol().signature().result())
        .append(close)
        .append("\n");
    int line = 0;
    for (Block block : function.blocks()) {
      out.append(block.label()).append(":\n");
      for (Instruction instruction : block.instructions()) {
        out.append("  ")
            .append(origins == null ? "" : origins.open(instruction, instruction.span()))
            .append(print(instruction))
            .append(close);
        if (instruction.span().line() != line) {
          line = instruction.span().line();
          out.append("  ; line ").append(line);
        }
        out.append("\n");
      }
    }
    return out.toString();
  }

  static String print(Instruction instruction) {
    Value result = instruction.result();
    String assignment = result == null ? "" : print(result) + ": " + result.type() + " = ";
    return (assignment
            + instruction.operation().accept(new Mnemonics())
            + " "
            + print(instruction.operands()))
        .stripTrailing();
  }

  private static String print(List<? extends Value> values) {
    return values.stream().map(IrPrinter::print).collect(Collectors.joining(", "));
  }

  private static String print(Value value) {
    if (value instanceof Value.Register register) {
      return "%" + register.name();
    }
    if (value instanceof Value.Symbol symbol) {
      return "@" + symbol.name();
    }
    if (value instanceof Value.Int integer) {
      return integer.type().equals(IrType.BOOL)
          ? String.valueOf(integer.value() != 0)
          : String.valueOf(integer.value());
    }
    if (value instanceof Value.Numbered numbered) {
      return "#" + numbered.number();
    }
    if (value instanceof Value.Real real) {
      return String.valueOf(real.value());
    }
    if (value instanceof Value.Text text) {
      return text.unit() + "\"" + escape(text.characters()) + "\"";
    }
    if (value instanceof Value.Aggregate aggregate) {
      return "{" + print(aggregate.elements()) + "}";
    }
    return value.equals(Value.NULL) ? "null" : "zero";
  }

  private static String escape(String characters) {
    return characters
        .chars()
        .mapToObj(
            c ->
                c >= ' ' && c <= '~' && c != '"' && c != '\\'
                    ? Character.toString(c)
                    : "\\{" + Integer.toHexString(c) + "}")
        .collect(Collectors.joining());
  }

  /** Names each operation, with what it holds besides operands. */
  private static final class Mnemonics implements Operation.Visitor<String> {
    private static String word(Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String describe(Access access) {
      return (access.isVolatile() ? " volatile" : "")
          + (access.unaligned() ? " unaligned" : "")
          + (access.region() == null ? "" : "<" + access.region() + ">");
    }

    @Override
    public String visit(Operation.Binary binary) {
      return word(binary.operator());
    }

    @Override
    public String visit(Operation.Compare compare) {
      return word(compare.relation());
    }

    @Override
    public String visit(Operation.Convert convert) {
      return word(convert.conversion());
    }

    @Override
    public String visit(Operation.Apply apply) {
      return word(apply.intrinsic());
    }

    @Override
    public String visit(Operation.Select select) {
      return "select";
    }

    @Override
    public String visit(Operation.Phi phi) {
      return "phi" + phi.predecessors();
    }

    @Override
    public String visit(Operation.Slot slot) {
      return "slot " + slot.content();
    }

    @Override
    public String visit(Operation.Load load) {
      return "load" + describe(load.access());
    }

    @Override
    public String visit(Operation.Store store) {
      return "store" + describe(store.access());
    }

    @Override
    public String visit(Operation.Field field) {
      return "field[" + field.struct() + ", " + field.index() + "]";
    }

    @Override
    public String visit(Operation.Element element) {
      return "element[" + element.element() + "]";
    }

    @Override
    public String visit(Operation.Copy copy) {
      return "copy[" + copy.content() + "]";
    }

    @Override
    public String visit(Operation.Clear clear) {
      return "clear[" + clear.content() + "]";
    }

    @Override
    public String visit(Operation.Snapshot snapshot) {
      return "snapshot[" + snapshot.content() + "]";
    }

    @Override
    public String visit(Operation.Allocate allocate) {
      return "allocate[header " + allocate.header() + (allocate.traced() ? ", traced]" : "]");
    }

    @Override
    public String visit(Operation.Extends test) {
      return "extends[" + print(test.base()) + "]";
    }

    @Override
    public String visit(Operation.Method method) {
      return "method[" + print(method.owner()) + ", " + method.slot() + "]";
    }

    @Override
    public String visit(Operation.Call call) {
      return call.apart() ? "call apart" : "call";
    }

    @Override
    public String visit(Operation.Check check) {
      return "check[" + check.fault().name() + "]";
    }

    @Override
    public String visit(Operation.Assume assume) {
      return "assume";
    }

    @Override
    public String visit(Operation.Keep keep) {
      return "keep";
    }

    @Override
    public String visit(Operation.Fence fence) {
      return "fence";
    }

    @Override
    public String visit(Operation.Jump jump) {
      return "jump" + jump.successors();
    }

    @Override
    public String visit(Operation.Branch branch) {
      return "branch" + branch.successors();
    }

    @Override
    public String visit(Operation.Switch table) {
      return "switch" + table.successors();
    }

    @Override
    public String visit(Operation.Return exit) {
      return "return";
    }

    @Override
    public String visit(Operation.Trap trap) {
      return "trap[" + trap.fault().name() + "]";
    }

    @Override
    public String visit(Operation.Unreachable unreachable) {
      return "unreachable";
    }
  }
}

package puck.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.RecordPassing;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;
import puck.ir.Signature;
import puck.llvm.abi.Convention;
import puck.llvm.abi.Transfer;
import puck.llvm.abi.Transfer.Way;

/**
 * Prints one function that converts between the IR's addresses of records and C's records by value.
 */
final class RecordBridge {
  /** A parameter or the result. A scalar has neither shape nor transfer. */
  private record Item(String name, IrType type, @Nullable Shape shape, Transfer transfer) {
    long size() {
      return Objects.requireNonNull(shape).size();
    }

    boolean isInParts() {
      return shape != null && transfer.way() == Way.PARTS;
    }
  }

  private static final Transfer AS_IT_IS = Transfer.COPY;

  private final ModuleContext context;
  private final Templates templates;
  private final int fixed;
  private final Item result;
  private final List<Item> parameters = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  RecordBridge(ModuleContext context, Signature signature, RecordPassing records) {
    this.context = context;
    this.templates = context.templates;
    this.fixed = records.fixed();
    Convention abi = Convention.forCall(context.layout.target().abi());
    Shape returned = records.result();
    result =
        new Item(
            "result",
            signature.result(),
            returned,
            returned == null ? AS_IT_IS : abi.result(returned));
    int first = (records.adapter() ? 1 : 0) + (returned == null ? 0 : 1);
    for (IrType type : signature.parameters().subList(first, signature.parameters().size())) {
      Shape shape = records.parameters().get(parameters.size());
      if (shape == null) {
        abi.parameter(type);
      }
      parameters.add(
          new Item(
              "a" + parameters.size(),
              type,
              shape,
              shape == null ? AS_IT_IS : abi.parameter(shape)));
    }
  }

  String declaration(String symbol) {
    return templates.render(
        "cDeclaration", symbol, cResult(), fixed < 0 ? cParameters("") : variadicTypes());
  }

  /** Has the IR's convention, and calls C. */
  String adapter(String symbol) {
    context.needHelper("declareCopy", context.types.spell(IrType.I32));
    if (result.shape() != null) {
      lines.add(room(result));
    }
    for (Item item : parameters) {
      if (item.shape() != null) {
        lines.add(room(item));
        lines.add(templates.render("fillRoom", item.name(), item.size()));
        eachPart("loadPart", item);
      }
    }
    lines.add(
        templates.render(
            "bridgeCall",
            !returnsNothingToC(),
            fixed < 0 ? cResult() : templates.render("functionType", cResult(), variadicTypes()),
            null,
            cParameters("-room")));
    if (result.isInParts()) {
      lines.add(templates.render("takeResult", cResult(), partTypes(result).size() > 1));
      eachPart("storePart", result);
    }
    if (result.shape() != null) {
      lines.add(templates.render("emptyRoom", result.name(), result.size()));
    }
    return templates.render(
        "adapter", symbol, irResult(), irParameters(""), lines, !result.type().equals(IrType.VOID));
  }

  /** Has C's convention, and calls a function with the IR's. */
  String entry(String symbol, String body, boolean exported) {
    if (result.isInParts()) {
      lines.add(room(result));
    }
    for (Item item : parameters) {
      if (item.isInParts()) {
        lines.add(room(item));
        eachPart("storePart", item);
      }
    }
    lines.add(
        templates.render(
            "bridgeCall",
            !result.type().equals(IrType.VOID),
            irResult(),
            body,
            irParameters("-room")));
    if (result.isInParts()) {
      eachPart("loadPart", result);
      lines.add(
          templates.render(
              "giveResult",
              cResult(),
              partTypes(result).get(0),
              partTypes(result).size() > 1 ? partTypes(result).get(1) : null));
    } else {
      lines.add(templates.render("giveScalar", irResult(), !returnsNothingToC()));
    }
    return templates.render("cEntry", symbol, exported, cResult(), cParameters("-room"), lines);
  }

  /** A variadic function has only scalars. */
  private String variadicTypes() {
    return templates.render(
        "variadic",
        parameters.stream().limit(fixed).map(item -> context.types.spell(item.type())).toList());
  }

  private boolean returnsNothingToC() {
    return !result.isInParts() && result.type().equals(IrType.VOID);
  }

  private String irResult() {
    return context.types.spell(result.type());
  }

  private String cResult() {
    return result.isInParts()
        ? templates.render("partsType", partTypes(result), partTypes(result).size() > 1)
        : context.resultType(result.type());
  }

  /** A record's address has the suffix after its name. */
  private List<String> irParameters(String suffix) {
    return Stream.concat(
            Stream.of(result).filter(item -> item.shape() != null), parameters.stream())
        .map(
            item ->
                item.shape() == null
                    ? scalar(item)
                    : templates.render("recordAddress", item.name() + suffix))
        .toList();
  }

  private List<String> cParameters(String suffix) {
    List<String> all = new ArrayList<>();
    if (result.shape() != null && !result.isInParts()) {
      all.add(templates.render("resultInMemory", result.name() + suffix, result.size()));
    }
    for (Item item : parameters) {
      if (item.shape() == null) {
        all.add(scalar(item));
      } else if (item.isInParts()) {
        List<String> types = partTypes(item);
        IntStream.range(0, types.size())
            .forEach(i -> all.add(templates.render("part", item.name(), i, types.get(i))));
      } else if (item.transfer().way() == Way.MEMORY) {
        all.add(
            templates.render(
                "recordInMemory", item.name() + suffix, item.size(), item.transfer().alignment()));
      } else {
        all.add(templates.render("recordAddress", item.name() + suffix));
      }
    }
    return all;
  }

  private String scalar(Item item) {
    return templates.render("scalarParameter", item.name(), context.parameterType(item.type()));
  }

  /** Memory for a copy, large enough for the last part to reach past the record's end. */
  private String room(Item item) {
    return templates.render("room", item.name(), Layout.roundUp(item.size(), Long.BYTES));
  }

  private void eachPart(String template, Item item) {
    List<Part> parts = item.transfer().parts();
    for (int i = 0; i < parts.size(); i++) {
      lines.add(
          templates.render(
              template, item.name(), i, partTypes(item).get(i), parts.get(i).offset()));
    }
  }

  private List<String> partTypes(Item item) {
    return item.transfer().parts().stream().map(part -> context.types.spell(part.type())).toList();
  }
}

package puck.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;

/**
 * A board file may name any procedure, and is read only when objects are linked. So an object for a
 * board shows those that could serve, and carries a text with their headings.
 */
public final class BoardObjects {
  private static final List<IrType> TYPES =
      List.of(IrType.VOID, IrType.I8, IrType.I16, IrType.I32, IrType.I64, IrType.PTR);
  private static final String MARK = "puck-procedure ";
  private static final Pattern LINE = Pattern.compile(MARK + "(\\S+) ([0-5]+)\n");

  private BoardObjects() {}

  static IrModule describe(IrModule module) {
    List<IrFunction> named =
        module.functions().stream().filter(function -> canBeNamed(function, module)).toList();
    String text =
        named.stream()
            .map(
                function ->
                    MARK
                        + function.name()
                        + " "
                        + types(function)
                            .map(type -> String.valueOf(TYPES.indexOf(type)))
                            .collect(Collectors.joining())
                        + "\n")
            .collect(Collectors.joining());
    GlobalVariable carrier =
        new GlobalVariable(
            new Value.Global(module.name() + "-procedures", IrType.PTR),
            Value.Text.utf8(text),
            true,
            true);
    return module
        .withContents(
            Stream.concat(module.globals().stream(), Stream.of(carrier)).toList(),
            module.descriptors(),
            module.functions())
        .mapFunctions(
            function ->
                canBeNamed(function, module)
                    ? function.with(IrFunction.Trait.EXPORTED, true)
                    : function);
  }

  /** By the names that a board file has for them. */
  public static Map<String, Value.Function> procedures(List<Path> objects) {
    Map<String, Value.Function> found = new HashMap<>();
    for (Path object : objects) {
      try {
        LINE.matcher(new String(Files.readAllBytes(object), StandardCharsets.UTF_8))
            .results()
            .forEach(
                line -> {
                  List<IrType> types = new ArrayList<>();
                  line.group(2).chars().forEach(digit -> types.add(TYPES.get(digit - '0')));
                  // The link name of a library's module has its folder after a hyphen.
                  found.put(
                      line.group(1).replaceFirst("-.*\\.", "."),
                      new Value.Function(
                          line.group(1),
                          new Signature(types.get(0), types.subList(1, types.size()))));
                });
      } catch (IOException problem) {
        throw BuildFailure.usage(BuildMessage.CANNOT_READ, object, BuildFailure.reason(problem));
      }
    }
    return found;
  }

  private static boolean canBeNamed(IrFunction function, IrModule module) {
    return function.name().startsWith(module.name() + ".")
        && function.name().substring(module.name().length() + 1).matches("[\\p{L}\\p{N}_]+")
        && types(function).allMatch(TYPES::contains);
  }

  private static Stream<IrType> types(IrFunction function) {
    Signature signature = function.symbol().signature();
    return Stream.concat(Stream.of(signature.result()), signature.parameters().stream());
  }
}

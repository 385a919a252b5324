package puck.ir.c;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import puck.ir.FunctionBuilder;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;
import puck.source.Span;

/**
 * What one module of a library offers to C.
 *
 * @param constants each with its value as C writes it
 * @param omitted the procedures that C cannot call
 */
public record CExports(
    Map<String, String> constants, List<Procedure> procedures, List<String> omitted) {
  /** The body is as {@link CFunction#define} takes it. */
  public record Procedure(
      String name,
      CFunction type,
      Span span,
      BiFunction<FunctionBuilder, List<Value>, Value> body) {
    /** With a first step that loads the library's modules. */
    public Procedure started() {
      return new Procedure(
          name,
          type,
          span,
          (code, arguments) -> {
            code.callRuntime(IrType.VOID, "puck_library_start");
            return body.apply(code, arguments);
          });
    }

    public IrFunction define(Layout layout) {
      return type.define(name, span, layout, body);
    }
  }

  /** A qualified name as C can spell it. */
  public static String name(String qualified) {
    return qualified.replaceAll("[^\\p{L}\\p{Mn}0-9]", "_");
  }

  /** A literal for characters of 8 bits. */
  public static String literal(String characters) {
    return characters
        .chars()
        .mapToObj(
            code ->
                code >= ' ' && code <= '~' && "\"\\?".indexOf(code) < 0
                    ? Character.toString(code)
                    : String.format(Locale.ROOT, "\\%03o", code))
        .collect(Collectors.joining("", "\"", "\""));
  }
}

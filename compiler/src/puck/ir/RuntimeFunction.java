package puck.ir;

import static puck.ir.Effect.Kind.COLLECTS;
import static puck.ir.Effect.Kind.ORDERED;
import static puck.ir.Effect.Kind.PURE;
import static puck.ir.Effect.Kind.REPORTS;
import static puck.ir.Effect.Use.PASSED;
import static puck.ir.Effect.Use.READ;
import static puck.ir.Effect.Use.SEEN;
import static puck.ir.Effect.Use.WRITTEN;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the functions of the runtime do, for the passes and for LLVM alike. A function without a row
 * may do anything. So may one that a program declares itself, whatever its name.
 */
public final class RuntimeFunction {
  /** The use is that of every pointer among the arguments. */
  private record Row(Effect.Kind kind, Effect.Use use, String names) {}

  private static final List<Row> ROWS =
      List.of(
          // The languages' own mathematics has no errno.
          new Row(
              PURE,
              SEEN,
              """
              sqrt sqrtf floor floorf ceil ceilf trunc truncf copysign copysignf ldexp
              sin cos tan asin acos atan atan2 sinh cosh tanh exp log log10 pow
              """),
          new Row(PURE, SEEN, "puck_extends __errno_location __h_errno_location"),
          new Row(
              ORDERED,
              READ,
              """
              puck_length8 puck_length16 puck_compare8 puck_compare16 memcmp
              puck_find_byte puck_find_bytes puck_pascal_pos puck_pascal_compare
              """),
          new Row(ORDERED, WRITTEN, "puck_widen puck_narrow frexp"),
          new Row(
              REPORTS,
              WRITTEN,
              """
              sinf cosf tanf asinf acosf atanf atan2f sinhf coshf tanhf expf logf log10f powf
              asinh asinhf acosh acoshf atanh atanhf log2 logb
              puck_to_utf8 puck_from_utf8 puck_decode_character puck_upper puck_lower
              puck_letter_kind puck_decimal_significant puck_decimal_places
              puck_decimal_faithful puck_decimal_value
              puck_output_byte puck_output_string8 puck_output_char16 puck_output_string16
              puck_output_field puck_output_integer puck_output_flush puck_disk_read puck_disk_write
              puck_release
              puck_pascal_assign puck_pascal_concat puck_pascal_substr puck_pascal_putchar
              """),
          new Row(REPORTS, READ, "puck_pascal_getchar"),
          new Row(
              COLLECTS,
              WRITTEN,
              """
              puck_pascal_reset puck_pascal_rewrite puck_pascal_get puck_pascal_put
              puck_pascal_buffer puck_pascal_eof puck_pascal_eoln puck_pascal_page
              puck_pascal_expect_component puck_pascal_read_integer puck_pascal_read_real
              puck_pascal_read_char puck_pascal_read_string puck_pascal_read_line
              puck_pascal_write_integer puck_pascal_write_floating puck_pascal_write_fixed
              puck_pascal_write_char puck_pascal_write_boolean puck_pascal_write_text
              puck_pascal_write_field puck_pascal_write_line
              """),
          new Row(COLLECTS, PASSED, "puck_scratch"),
          new Row(COLLECTS, Effect.Use.KEPT, "puck_register_finalizer"));

  private static final Map<String, Effect> EFFECTS =
      ROWS.stream()
          .flatMap(
              row ->
                  Stream.of(row.names().strip().split("\\s+", -1))
                      .map(name -> Map.entry(name, Effect.all(row.kind(), row.use()))))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private RuntimeFunction() {}

  /** The symbol of a function that is known to be the runtime's. */
  public static Value.Function symbol(String name, Signature signature) {
    return new Value.Function(name, signature, null, EFFECTS.getOrDefault(name, Effect.UNKNOWN));
  }
}

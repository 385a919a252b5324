package puck.product.firmware;

import static java.util.Map.entry;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import puck.diagnostic.BoardMessage;
import puck.host.BuildFailure;
import puck.ir.GlobalVariable;
import puck.ir.IrType;
import puck.ir.Value;
import puck.source.Span;

/**
 * What the numbers of {@code --traps code} stand for. It lies in a section of the ELF file that
 * does not go into flash.
 *
 * <p>The low 16 bits of a number choose a place, from 1 on. If the runtime knows the cause, the
 * next 14 are the offset of its text; see trap.h. From 2^30 on, it is a fault; see faults.c.
 */
public final class TrapTable {
  static final String SYMBOL = "puck_trap_table";
  static final String SECTION = ".puck_traps";
  static final String CAUSES = ".puck_causes";
  static final String STACK = "stack";

  /** PUCK_TRAP_STATUS. */
  static final int STATUS = 70;

  private static final int PLACE_BITS = 16;
  private static final int ADDRESS_BITS = 22;
  private static final long FIRST_FAULT = 1L << 30;
  private static final int FIRST_INTERRUPT = 16;

  /** By the name of the fault, which may be followed by a number. */
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          entry(STACK, "stack overflow"),
          entry("index", "the index is outside the array"),
          entry("index_length", "the index is outside the array"),
          entry("narrowing", "integer overflow"),
          entry("overflow", "integer overflow"),
          entry("nil", "the pointer is NIL"),
          entry("nil_procedure", "the called procedure is NIL"),
          entry("guard", "type guard failed"),
          entry("record_assignment", "the record has another dynamic type"),
          entry("case", "no CASE label matches"),
          entry("with", "no WITH guard matches"),
          entry("string_length", "the string does not fit the array"),
          entry("array_length", "the array does not fit its target"),
          entry("string_terminator", "the array holds no string: it has no 0X"),
          entry("set_element", "the set element is outside its range"),
          entry("division", "division by zero"),
          entry("real_to_integer", "the real number has no integer part that fits"),
          entry("new_length", "the array length is outside its range"),
          entry("no_result", "the function ended without a result"),
          entry("assert", "assertion failed"),
          entry("assert_code", "assertion %s failed"),
          entry("range", "the value is outside its range"),
          entry("set_range", "the set has an element outside the base type of its target"),
          entry("modulus", "the right operand of mod must be positive"),
          entry("negative_root", "sqrt of a negative number"),
          entry("logarithm", "ln of a number that is not positive"),
          entry("type_parameter", "the value has another type parameter than its target"),
          entry("length_field", "the length field of a string is outside its capacity"),
          entry("variant", "the variant is not active"),
          entry("undefined_result", "the function ends without having assigned its result"),
          entry("goto", "a goto leads into the program, which has not started yet"),
          entry("goto_through_c", "a goto leaves a procedure that C has called"),
          entry("nil_guard", "type guard failed: the pointer is NIL"),
          entry("member", "the set element is outside its range"),
          entry("quotient", "division by zero"),
          entry("unterminated", "the array holds no string: it has no 0X"),
          entry("halt", "HALT(%s)"));

  private static final Map<Long, String> EXCEPTIONS =
      Map.of(2L, "NMI", 11L, "SVCall", 14L, "PendSV", 15L, "SysTick");

  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*)\"");

  /** Each row, with its number. The place and the fault are apart by a zero, as the rows are. */
  private final Map<String, Integer> rows = new LinkedHashMap<>();

  TrapTable() {}

  /** The fault is empty where the runtime gives the cause. */
  int add(Span place, String fault) {
    if (rows.size() == (1 << PLACE_BITS) - 1) {
      throw BuildFailure.program(BoardMessage.TOO_MANY_TRAPS, rows.size());
    }
    String row = place + "\0" + fault;
    return rows.computeIfAbsent(row, unseen -> rows.size() + 1);
  }

  GlobalVariable global() {
    byte[] text = (String.join("\0", rows.keySet()) + "\0").getBytes(StandardCharsets.UTF_8);
    // Fewer and wider elements are emitted faster.
    List<Value.Constant> words =
        IntStream.rangeClosed(0, text.length / Long.BYTES)
            .<Value.Constant>mapToObj(i -> Value.i64(word(text, i * Long.BYTES)))
            .toList();
    IrType type = new IrType.Array(words.size(), IrType.I64);
    return new GlobalVariable(
        new Value.Global(SYMBOL, type), new Value.Aggregate(type, words), true, true);
  }

  private static long word(byte[] bytes, int start) {
    long word = 0;
    for (int i = Math.min(start + Long.BYTES, bytes.length) - 1; i >= start; i--) {
      word = word << Byte.SIZE | Byte.toUnsignedLong(bytes[i]);
    }
    return word;
  }

  /** The report that a number stands for in a program. */
  public static String explain(Elf program, long number) {
    Elf.Section table =
        program
            .section(SECTION)
            .orElseThrow(() -> BuildFailure.usage(BoardMessage.NO_TRAP_TABLE, program.name()));
    Optional<String> report =
        number >= FIRST_FAULT ? fault(program, number) : check(program, table, (int) number);
    return report.orElseThrow(() -> BuildFailure.usage(BoardMessage.NO_SUCH_TRAP, number));
  }

  private static Optional<String> check(Elf program, Elf.Section table, int number) {
    List<String> fields =
        List.of(StandardCharsets.UTF_8.decode(table.content()).toString().split("\0", -1));
    int row = 2 * ((number & ((1 << PLACE_BITS) - 1)) - 1);
    if (row + 1 >= fields.size() || (row >= 0 && fields.get(row).isEmpty())) {
      return Optional.empty();
    }
    String place = row < 0 ? "" : fields.get(row) + ": ";
    Optional<String> cause =
        number >> PLACE_BITS == 0
            ? Optional.of(row < 0 ? STACK : fields.get(row + 1))
                .filter(fault -> !fault.isEmpty())
                .map(TrapTable::text)
            : runtimeCause(program, number >> PLACE_BITS);
    return cause.map(text -> place + "trap: " + text);
  }

  private static String text(String fault) {
    List<String> words = List.of(fault.split(" ", -1));
    return TEXTS
        .getOrDefault(words.get(0), "the check '" + words.get(0).replace('_', ' ') + "' failed")
        .replace("%s", words.get(words.size() - 1));
  }

  /** The section has the C expression for the format, which may choose between two. */
  private static Optional<String> runtimeCause(Elf program, int offset) {
    return program
        .section(CAUSES)
        .map(Elf.Section::content)
        .filter(texts -> offset < texts.limit() && texts.get(offset - 1) == 0)
        .map(
            texts ->
                LITERAL
                    .matcher(Elf.string(texts, offset))
                    .results()
                    .map(literal -> literal.group(1).replaceAll("%[ds]", "?"))
                    .collect(Collectors.joining(", or ")));
  }

  private static Optional<String> fault(Elf program, long number) {
    long exception = (number >> ADDRESS_BITS) - 255;
    if (exception < 2 || exception > 255) {
      return Optional.empty();
    }
    if (exception >= FIRST_INTERRUPT || EXCEPTIONS.containsKey(exception)) {
      String name =
          EXCEPTIONS.getOrDefault(exception, "interrupt " + (exception - FIRST_INTERRUPT));
      return Optional.of("trap: " + name + " has no handler");
    }
    long window = 2L << ADDRESS_BITS;
    long low = number * 2 % window;
    LineTable lines = new LineTable(program);
    String place =
        program.symbols().stream()
            .filter(
                symbol ->
                    symbol.isFunction()
                        && Math.floorMod(low - symbol.address(), window) < symbol.size())
            .findFirst()
            .map(
                function ->
                    lines
                        .placeOf(
                            function.address() + Math.floorMod(low - function.address(), window))
                        .orElse(function.name()))
            .map(found -> found + ": ")
            .orElse("");
    return Optional.of(place + "trap: processor fault");
  }
}

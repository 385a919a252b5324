package puck.e2e;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a C file and a Component Pascal module that pass each other random scalars and structs, in
 * both directions, and check every value that arrives. Clang's idea of the ABI is the reference.
 */
final class CSignatures {
  /** A scalar type, and the values of it that the two languages write differently. */
  private record Scalar(String c, String pascal, String cValue, String pascalValue) {}

  /** The leaves are the paths of its scalars, which both languages write alike. */
  private record Type(String c, String pascal, Map<String, Scalar> leaves) {}

  private static final Scalar FLOAT = new Scalar("float", "SHORTREAL", "%d.25f", "%d.25");
  private static final Scalar DOUBLE = new Scalar("double", "REAL", "-%d.5", "-%d.5");
  private static final List<Scalar> SCALARS =
      List.of(
          FLOAT,
          DOUBLE,
          new Scalar("int8_t", "BYTE", "-%d", "-%d"),
          new Scalar("uint8_t", "SHORTCHAR", "128 + %d", "SHORT(CHR(128 + %d))"),
          new Scalar("int16_t", "SHORTINT", "-%d00", "-%d00"),
          new Scalar("uint16_t", "CHAR", "40000 + %d", "CHR(40000 + %d)"),
          new Scalar("int32_t", "INTEGER", "-%d000001", "-%d000001"),
          new Scalar("int64_t", "LONGINT", "%d0000000001", "%d0000000001"),
          new Scalar("bool", "BOOLEAN", "(%d & 1)", "ODD(%d)"));

  private final Random random;
  private final List<Type> structs = new ArrayList<>();
  private final StringBuilder c =
      new StringBuilder("#include <assert.h>\n#include <stdbool.h>\n#include <stdint.h>\n");
  private final StringBuilder types = new StringBuilder();
  private final StringBuilder procedures = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();

  CSignatures(long seed, int structCount, int functionCount) {
    random = new Random(seed);
    IntStream.range(0, structCount).forEach(i -> structs.add(struct("S" + i)));
    IntStream.range(0, functionCount).forEach(this::function);
  }

  String cFile() {
    return c.toString();
  }

  String module() {
    return "MODULE Abi;\nIMPORT SYSTEM, Out;\nTYPE\n%s%sBEGIN\n%sOut.String(\"agreed\")\nEND Abi.\n"
        .formatted(types, procedures, calls);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Type plain(Scalar scalar) {
    return new Type(scalar.c(), scalar.pascal(), Map.of("", scalar));
  }

  private Type struct(String name) {
    String flag =
        any(
            List.of(
                "untagged",
                "untagged",
                "untagged",
                "untagged",
                "untagged",
                "union",
                "noalign",
                "align2",
                "align4"));
    // Structs of reals alone have rules of their own, and would be rare by chance.
    List<Scalar> scalars =
        any(
            List.of(
                SCALARS,
                SCALARS,
                SCALARS,
                List.of(FLOAT),
                List.of(DOUBLE),
                List.of(FLOAT, DOUBLE)));
    Map<String, Scalar> leaves = new LinkedHashMap<>();
    StringBuilder members = new StringBuilder();
    types.append(name).append(" = RECORD [").append(flag).append("] ");
    int fields = 1 + random.nextInt(any(List.of(2, 3, 5)));
    for (int i = 0; i < fields; i++) {
      Type type = !structs.isEmpty() && random.nextInt(8) == 0 ? any(structs) : plain(any(scalars));
      int length =
          random.nextInt(6) == 0 && type.leaves().size() == 1 ? any(List.of(1, 2, 3, 3, 11)) : 0;
      members.append("%s f%d%s; ".formatted(type.c(), i, length > 0 ? "[" + length + "]" : ""));
      types.append(
          "f%d: %s%s; ".formatted(i, length > 0 ? "ARRAY " + length + " OF " : "", type.pascal()));
      if (flag.equals("union")) {
        leaves.clear();
      }
      for (int j = 0; j < Math.max(length, 1); j++) {
        String path = ".f" + i + (length > 0 ? "[" + j + "]" : "");
        type.leaves().forEach((rest, scalar) -> leaves.put(path + rest, scalar));
      }
    }
    types.append("END;\n");
    c.append(
        "#pragma pack(%s)\ntypedef %s { %s} %s;\n"
            .formatted(
                Map.of("noalign", "1", "align2", "2", "align4", "4").getOrDefault(flag, ""),
                flag.equals("union") ? "union" : "struct",
                members,
                name));
    return new Type(name, name, leaves);
  }

  private Type anyType() {
    return random.nextBoolean() ? any(structs) : plain(any(SCALARS));
  }

  /** Test calls the C function f, which calls back; each checks its arguments and the result. */
  private void function(int number) {
    Type result = anyType();
    Map<String, Type> parameters = new LinkedHashMap<>();
    IntStream.range(0, 1 + random.nextInt(14)).forEach(i -> parameters.put("a" + i, anyType()));
    Map<String, Type> returned = Map.of("r", result);
    String names = String.join(", ", parameters.keySet());
    String cFormals = join(parameters, ", ", (name, type) -> type.c() + " " + name);
    String formals = join(parameters, "; ", (name, type) -> name + ": " + type.pascal());
    c.append(
        """
        %1$s f%2$d(%3$s, %1$s (*back)(%3$s)) {
          %4$s
          %1$s r = back(%5$s);
          %6$s
          return r;
        }
        """
            .formatted(
                result.c(),
                number,
                cFormals,
                each(parameters, "assert(%s == %s);", Scalar::cValue),
                names,
                each(returned, "assert(%s == %s);", Scalar::cValue)));
    procedures.append(
        """
        PROCEDURE F%2$d ["f%2$d"] (%3$s; back: PROCEDURE [ccall] (%3$s): %1$s): %1$s;
        PROCEDURE [ccall] Back%2$d (%3$s): %1$s; VAR r: %1$s;
        BEGIN %4$s
          %5$s RETURN r
        END Back%2$d;
        PROCEDURE Test%2$d; VAR %3$s; r: %1$s; f: PROCEDURE [ccall] (%3$s; back: PROCEDURE [ccall] (%3$s): %1$s): %1$s;
        BEGIN %6$s
          f := F%2$d; r := %9$s(%7$s, Back%2$d);
          %8$s
        END Test%2$d;
        """
            .formatted(
                result.pascal(),
                number,
                formals,
                each(parameters, "ASSERT(%s = %s);", Scalar::pascalValue),
                each(returned, "%s := %s;", Scalar::pascalValue),
                each(parameters, "%s := %s;", Scalar::pascalValue),
                names,
                each(returned, "ASSERT(%s = %s);", Scalar::pascalValue),
                number % 2 == 0 ? "f" : "F" + number));
    calls.append("Test").append(number).append(";\n");
  }

  private static String join(
      Map<String, Type> variables, String separator, BiFunction<String, Type, String> text) {
    return variables.entrySet().stream()
        .map(entry -> text.apply(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(separator));
  }

  /** A statement for each scalar, with a value that depends on its path. */
  private static String each(
      Map<String, Type> variables,
      String statement,
      java.util.function.Function<Scalar, String> value) {
    return join(
        variables,
        " ",
        (name, type) ->
            type.leaves().entrySet().stream()
                .map(
                    leaf -> {
                      String path = name + leaf.getKey();
                      return statement.formatted(
                          path,
                          value
                              .apply(leaf.getValue())
                              .formatted(1 + Math.floorMod(path.hashCode(), 101)));
                    })
                .collect(Collectors.joining(" ")));
  }
}

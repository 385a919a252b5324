package puck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An Oberon-2 program of any size, made of numbered parts that are all reached and print one sum.
 */
public final class GeneratedProgram {
  private static final int PARTS_IN_A_MODULE = 4;

  private static final String TYPES =
      """
        Node# = POINTER TO NodeDesc#;
        NodeDesc# = RECORD key: LONGINT; left, right: Node# END;
        Wide# = POINTER TO WideDesc#;
        WideDesc# = RECORD (NodeDesc#) extra: LONGINT END;
      """;

  private static final String PROCEDURES =
      """
      PROCEDURE (n: Node#) Weight(): LONGINT;
      BEGIN RETURN n.key MOD (# + 7)
      END Weight;

      PROCEDURE (n: Wide#) Weight(): LONGINT;
      BEGIN RETURN n.Weight^() + n.extra
      END Weight;

      PROCEDURE Insert#(VAR root: Node#; n: Node#);
      BEGIN
        IF root = NIL THEN root := n
        ELSIF n.key < root.key THEN Insert#(root.left, n)
        ELSE Insert#(root.right, n)
        END
      END Insert#;

      PROCEDURE Total#(n: Node#): LONGINT;
        VAR sum: LONGINT;
      BEGIN
        sum := 0;
        WHILE n /= NIL DO
          sum := sum + n.Weight() + Total#(n.left);
          IF n IS Wide# THEN INC(sum) END;
          n := n.right
        END;
        RETURN sum
      END Total#;

      PROCEDURE Scan#(VAR text: ARRAY OF CHAR): LONGINT;
        VAR i, value: LONGINT;
      BEGIN
        i := 0; value := 0;
        WHILE text[i] /= 0X DO
          CASE text[i] OF
            "0".."9": value := (value * 10 + ORD(text[i]) - ORD("0")) MOD 10007
          | "+", "-": INC(value, #)
          ELSE value := value DIV 2
          END;
          INC(i)
        END;
        RETURN value
      END Scan#;

      PROCEDURE Run#*(seed: LONGINT): LONGINT;
        VAR root, n: Node#; w: Wide#; i: LONGINT; seen: SET; text: ARRAY 32 OF CHAR;
      BEGIN
        root := NIL; seen := {}; text := "part # + 17";
        FOR i := 0 TO seed MOD 40 DO
          seed := (seed * 75 + #) MOD 65537;
          IF seed MOD 32 IN seen THEN NEW(w); w.extra := i; n := w ELSE NEW(n) END;
          INCL(seen, seed MOD 32);
          n.key := seed; n.left := NIL; n.right := NIL;
          Insert#(root, n)
        END;
        RETURN (seed + Total#(root) + Scan#(text)) MOD 65537
      END Run#;

      """;

  private static final int LINES_IN_A_PART = (int) (TYPES + PROCEDURES).lines().count();

  private GeneratedProgram() {}

  /**
   * Writes the files, and gives their names, each after its imports. The last is Main.Mod.
   *
   * @param start the number of the first part; programs with different ones share no module
   */
  public static List<String> write(Path folder, int lines, boolean oneModule, int start)
      throws IOException {
    int parts = lines / LINES_IN_A_PART + 1;
    int modules = oneModule ? 0 : (parts - 1) / PARTS_IN_A_MODULE;
    List<String> files = new ArrayList<>();
    Files.createDirectories(folder);
    // The modules form a binary tree, and each calls those below it.
    for (int module = modules; module >= 0; module--) {
      int first = module * PARTS_IN_A_MODULE;
      List<String> imports =
          IntStream.of(2 * module + 1, 2 * module + 2)
              .filter(child -> child <= modules)
              .mapToObj(GeneratedProgram::name)
              .toList();
      files.add(name(module) + ".Mod");
      Files.writeString(
          folder.resolve(name(module) + ".Mod"),
          module(
              module,
              imports,
              start + first,
              start + (oneModule ? parts : Math.min(parts, first + PARTS_IN_A_MODULE))));
    }
    return files;
  }

  private static String name(int module) {
    return module == 0 ? "Main" : "M" + module;
  }

  private static String module(int number, List<String> imports, int first, int end) {
    StringBuilder text = new StringBuilder("MODULE " + name(number) + ";\n");
    List<String> imported = new ArrayList<>(number == 0 ? List.of("Out") : List.of());
    imported.addAll(imports);
    if (!imported.isEmpty()) {
      text.append("IMPORT ").append(String.join(", ", imported)).append(";\n");
    }
    text.append("TYPE\n").append(repeat(TYPES, first, end)).append(repeat(PROCEDURES, first, end));
    text.append("PROCEDURE All*(sum: LONGINT): LONGINT;\nBEGIN\n")
        .append(repeat("  sum := Run#(sum);\n", first, end));
    imports.forEach(module -> text.append("  sum := ").append(module).append(".All(sum);\n"));
    text.append("  RETURN sum + 0\nEND All;\n");
    if (number == 0) {
      text.append("BEGIN Out.Int(All(1), 0); Out.Ln\n");
    }
    return text + "END " + name(number) + ".\n";
  }

  private static String repeat(String pattern, int first, int end) {
    return IntStream.range(first, end)
        .mapToObj(part -> pattern.replace("#", Integer.toString(part)).replace("/=", "#"))
        .collect(Collectors.joining());
  }
}

package puck.bench;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An ISO Pascal program of any size in one file. Its numbered parts are all reached, and print one
 * sum.
 */
final class GeneratedPascal {
  private static final String HEADING =
      """
      program Large(output);
      type
        link = ^node;
        node = record key, count: integer; left, right: link end;
        line = packed array [1..16] of char;
        digit = 0..31;
      var
        sum: integer;
        table: array [0..255] of integer;

      """;

  private static final String PART =
      """
      procedure Insert#(var root: link; key: integer);
      begin
        if root = nil then
        begin
          new(root);
          root^.key := key; root^.count := 1;
          root^.left := nil; root^.right := nil
        end
        else if key < root^.key then Insert#(root^.left, key)
        else if key > root^.key then Insert#(root^.right, key)
        else root^.count := root^.count + 1
      end;

      function Total#(n: link): integer;
      var total: integer;
      begin
        total := 0;
        while n <> nil do
          with n^ do
          begin
            total := (total + key * count + Total#(left)) mod 10007;
            n := right
          end;
        Total# := total
      end;

      function Scan#(text: line): integer;
      var i, value: integer;
      begin
        value := 0;
        for i := 1 to 16 do
          if text[i] in ['0'..'9'] then
            value := (value * 10 + ord(text[i]) - ord('0')) mod 10007
          else
            case ord(text[i]) mod 3 of
              0: value := value + # mod 100;
              1: value := value div 2;
              2: table[ord(text[i])] := value
            end;
        Scan# := value
      end;

      procedure Run#;
      var root: link; i: integer; seen: set of digit;
      begin
        root := nil;
        seen := [];
        for i := 0 to sum mod 40 do
        begin
          sum := (sum * 75 + #) mod 65537;
          if not (sum mod 32 in seen) then Insert#(root, sum);
          seen := seen + [sum mod 32]
        end;
        sum := (sum + Total#(root) + Scan#('part 12 + 17 - 4')) mod 65537
      end;

      """;

  private GeneratedPascal() {}

  /** Programs with different starts share no part. */
  static String text(int lines, int start) {
    int parts = lines / ((int) PART.lines().count() + 1) + 1;
    return HEADING
        + repeat(PART, start, parts)
        + "begin\n  sum := 1;\n"
        + repeat("  Run#;\n", start, parts)
        + "  writeln(sum:1)\nend.\n";
  }

  private static String repeat(String pattern, int start, int count) {
    return IntStream.range(start, start + count)
        .mapToObj(part -> pattern.replace("#", Integer.toString(part)))
        .collect(Collectors.joining());
  }
}

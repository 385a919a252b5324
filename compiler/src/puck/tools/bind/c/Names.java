package puck.tools.bind.c;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of one scope. One that Component Pascal or an earlier name has gets an underscore. */
final class Names {
  private static final Set<String> RESERVED =
      Set.of(
          ("ABSTRACT ARRAY BEGIN BY CASE CLOSE CONST DIV DO ELSE ELSIF EMPTY END EXIT EXTENSIBLE FOR IF"
                  + " IMPORT IN IS LIMITED LOOP MOD MODULE NIL OF OR OUT POINTER PROCEDURE RECORD REPEAT"
                  + " RETURN THEN TO TYPE UNTIL VAR WHILE WITH SYSTEM BOOLEAN BYTE CHAR INTEGER LONGINT"
                  + " REAL SHORTCHAR SHORTINT SHORTREAL INF")
              .split(" ", -1));

  private final Set<String> taken = new HashSet<>(RESERVED);

  /** For parameters, which must not hide the types that their heading mentions. */
  static Names apartFrom(String text) {
    Names names = new Names();
    names.taken.addAll(List.of(text.split("\\W+", -1)));
    return names;
  }

  String take(String wanted) {
    String name = wanted.replaceAll("[^A-Za-z0-9_]", "_");
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }
}

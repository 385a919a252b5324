package puck.ir.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the header of a library, for C11 and C++. */
public final class CHeader {
  private static final String FRAME =
      """
      /* %1$s, as C sees it. Written by Puck; do not edit. */
      #ifndef PUCK_%1$s_H
      #define PUCK_%1$s_H

      #include <stdbool.h>
      #include <stdint.h>

      #ifdef __cplusplus
      extern "C" {
      #endif

      %2$s

      #ifdef __cplusplus
      }
      #endif

      #endif
      """;

  /** The words of C and C++, and the macros of their usual headers, that a field might be named. */
  private static final Set<String> RESERVED =
      Set.of(
          ("alignas alignof and asm auto bitand bitor bool break case catch char class compl concept const constexpr"
                  + " continue decltype default delete do double else enum errno explicit export extern false float for friend goto if"
                  + " inline int linux long mutable namespace new noexcept not nullptr operator or private protected public register"
                  + " requires restrict return short signed sizeof static stderr stdin stdout struct switch template this throw true try typedef"
                  + " typeid typename typeof union unix unsigned using virtual void volatile while xor EOF NULL")
              .split(" ", -1));

  private static final Pattern STANDARD_TYPE = Pattern.compile("u?int(\\d+|ptr)_t");
  private static final Pattern STANDARD_MACRO =
      Pattern.compile("(U?INT\\w*|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH)");

  private final Map<String, String> typedefs = new LinkedHashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Deque<CType.Struct> pointedTo = new ArrayDeque<>();
  private final List<String> definitions = new ArrayList<>();

  private final Set<String> macros = new HashSet<>();
  private final Set<String> typeNames;

  private CHeader(Set<String> typeNames) {
    this.typeNames = typeNames;
  }

  public static String of(String library, List<CExports> modules) {
    // The first pass finds the names of the types.
    CHeader trial = new CHeader(Set.of());
    trial.write(library, modules);
    return new CHeader(trial.typedefs.keySet()).write(library, modules);
  }

  private String write(String library, List<CExports> modules) {
    List<String> constants = new ArrayList<>();
    List<String> prototypes = new ArrayList<>();
    modules.forEach(module -> macros.addAll(module.constants().keySet()));
    for (CExports module : modules) {
      module.constants().forEach((name, value) -> constants.add("#define " + name + " " + value));
      module
          .procedures()
          .forEach(procedure -> prototypes.add(declare(procedure.type(), procedure.name()) + ";"));
      module
          .omitted()
          .forEach(
              name ->
                  prototypes.add(
                      "/* " + name + " is left out: C cannot give or take one of its types. */"));
    }
    while (!pointedTo.isEmpty()) {
      define(pointedTo.remove());
    }
    return FRAME.formatted(
        CExports.name(library),
        Stream.of(
                String.join("\n", constants),
                String.join("\n", typedefs.values()),
                String.join("\n\n", definitions),
                String.join("\n", prototypes))
            .filter(section -> !section.isEmpty())
            .collect(Collectors.joining("\n\n")));
  }

  private String declare(CType type, String declarator) {
    if (type instanceof CType.Pointer pointer) {
      CType target = pointer.target();
      boolean binds = target instanceof CFunction || target instanceof CType.Array;
      String inner = binds ? "(*" + declarator + ")" : "*" + declarator;
      boolean prefix = pointer.readOnly() && !(target instanceof CType.Pointer);
      return (prefix ? "const " : "")
          + declare(target, pointer.readOnly() && !prefix ? "const " + inner : inner);
    }
    if (type instanceof CType.Array array) {
      return declare(
          array.element(), declarator + "[" + (array.length() == 0 ? "" : array.length()) + "]");
    }
    if (type instanceof CFunction function) {
      String parameters =
          distinct(function.parameters(), true).stream()
                  .map(this::declare)
                  .collect(Collectors.joining(", "))
              + (function.fixed() > 0 ? ", ..." : "");
      return declare(
          function.result(), declarator + "(" + (parameters.isEmpty() ? "void" : parameters) + ")");
    }
    return spell(type) + " " + declarator;
  }

  private String declare(CType.Member member) {
    return declare(member.type(), member.name());
  }

  /**
   * Adds underscores to a name that C would take for something else. A parameter would also hide a
   * type from those that follow it.
   */
  private List<CType.Member> distinct(List<CType.Member> members, boolean areParameters) {
    Set<String> given = members.stream().map(CType.Member::name).collect(Collectors.toSet());
    Set<String> used = new HashSet<>();
    List<CType.Member> result = new ArrayList<>();
    for (CType.Member member : members) {
      String name = member.name();
      while (RESERVED.contains(name)
          || macros.contains(name)
          || STANDARD_MACRO.matcher(name).matches()
          || (areParameters && (typeNames.contains(name) || STANDARD_TYPE.matcher(name).matches()))
          || (!name.equals(member.name()) && given.contains(name))
          || (!name.isEmpty() && !used.add(name))) {
        name += "_";
      }
      result.add(new CType.Member(name, member.type()));
    }
    return result;
  }

  private String spell(CType type) {
    if (type instanceof CType.Struct struct) {
      pointedTo.add(struct);
      return typedef(keyword(struct), struct.name());
    }
    return type instanceof CType.Opaque opaque
        ? typedef("struct", opaque.name())
        : ((CType.Scalar) type).spelling();
  }

  private String typedef(String keyword, String name) {
    typedefs.putIfAbsent(name, "typedef " + keyword + " " + name + " " + name + ";");
    return name;
  }

  /** After the structs that it contains. C has no empty ones, so those stay incomplete. */
  private void define(CType.Struct struct) {
    if (struct.size() == 0 || !defined.add(struct.name())) {
      return;
    }
    StringBuilder text = new StringBuilder(keyword(struct) + " " + struct.name() + " {\n");
    for (CType.Member member : distinct(struct.members().get(), false)) {
      if (CType.innermost(member.type()) instanceof CType.Struct inner) {
        if (inner.size() == 0) {
          continue;
        }
        define(inner);
      }
      text.append("  ").append(declare(member)).append(";\n");
    }
    text.append("};");
    definitions.add(
        struct.packing() == 0
            ? text.toString()
            : "#pragma pack(push, " + struct.packing() + ")\n" + text + "\n#pragma pack(pop)");
  }

  private static String keyword(CType.Struct struct) {
    return struct.isUnion() ? "union" : "struct";
  }
}

package puck.tools.bind.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A C type or a part of one, from the debug information that clang writes. That has the target's
 * sizes and offsets, which the syntax tree lacks.
 */
final class CNode {
  private static final Pattern LINE =
      Pattern.compile("(?m)^(!\\d+) = (?:distinct )?!(\\w*)[({](.*)[)}]$");
  private static final Pattern FIELD = Pattern.compile("(\\w+): (?:\"([^\"]*)\"|([^,]*))");
  private static final Set<String> QUALIFIERS =
      Set.of("const_type", "volatile_type", "restrict_type");

  private final Map<String, CNode> all;
  private final String kind;
  private final String content;
  private final Map<String, String> fields = new HashMap<>();

  private CNode(Map<String, CNode> all, String kind, String content) {
    this.all = all;
    this.content = content;
    Matcher field = FIELD.matcher(content);
    while (field.find()) {
      fields.put(field.group(1), field.group(field.group(2) == null ? 3 : 2));
    }
    this.kind = fields.getOrDefault("tag", kind).replace("DW_TAG_", "");
  }

  /** The types of the global variables, by name. */
  static Map<String, CNode> variables(String assembly) {
    Map<String, CNode> all = new HashMap<>();
    all.put("null", new CNode(all, "void", ""));
    LINE.matcher(assembly)
        .results()
        .forEach(line -> all.put(line.group(1), new CNode(all, line.group(2), line.group(3))));
    Map<String, CNode> variables = new HashMap<>();
    all.values().stream()
        .filter(node -> node.is("DIGlobalVariable"))
        .forEach(node -> variables.put(node.name(), node.link("type")));
    return variables;
  }

  boolean is(String wanted) {
    return kind.equals(wanted);
  }

  boolean isRecord() {
    return is("structure_type") || is("union_type");
  }

  boolean isFunction() {
    return is("DISubroutineType");
  }

  String name() {
    return field("name");
  }

  String field(String key) {
    return fields.getOrDefault(key, "");
  }

  boolean hasFlag(String flag) {
    return field("flags").contains("DIFlag" + flag);
  }

  /** In bytes. */
  long size() {
    return number("size") / Byte.SIZE;
  }

  long offset() {
    return number("offset") / Byte.SIZE;
  }

  long number(String key) {
    return field(key).matches("-?\\d{1,18}") ? Long.parseLong(field(key)) : 0;
  }

  /** What a pointer points to, a typedef names, a member is, or an array holds. */
  CNode base() {
    return link("baseType");
  }

  List<CNode> list(String key) {
    List<CNode> items = new ArrayList<>();
    for (String item : link(key).content.split(", ", -1)) {
      if (all.containsKey(item)) {
        items.add(all.get(item));
      }
    }
    return items;
  }

  CNode unqualified() {
    return QUALIFIERS.contains(kind) ? base().unqualified() : this;
  }

  /** Without qualifiers and typedefs. */
  CNode resolved() {
    return QUALIFIERS.contains(kind) || is("typedef") ? base().resolved() : this;
  }

  boolean isConstant() {
    return is("const_type")
        || ((QUALIFIERS.contains(kind) || is("typedef") || is("array_type"))
            && base().isConstant());
  }

  private CNode link(String key) {
    return all.getOrDefault(field(key), Objects.requireNonNull(all.get("null")));
  }
}

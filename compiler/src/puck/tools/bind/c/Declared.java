package puck.tools.bind.c;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that a header gives a name to.
 *
 * @param name as C writes it, with struct, union or enum
 * @param symbol what the linker calls a function or a variable
 * @param own whether it is the library's, and not only from a header that the library uses
 */
record Declared(Kind kind, String name, String symbol, List<String> parameters, boolean own) {
  enum Kind {
    CONSTANT,
    TYPE,
    /** A struct or union with its members, or a typedef: it may have an alignment. */
    COMPLETE_TYPE,
    VARIABLE,
    FUNCTION,
    STATIC_FUNCTION,
    THREAD_LOCAL
  }

  static Declared macro(String name) {
    return new Declared(Kind.CONSTANT, name, name, List.of(), true);
  }

  /** From {@code -ast-dump=json} of the preprocessed text. */
  static List<Declared> in(String json, Preprocessed text) {
    Map<String, Declared> found = new LinkedHashMap<>();
    for (JsonObject node : inner(new Gson().fromJson(json, JsonObject.class))) {
      collect(node, text, found);
    }
    return List.copyOf(found.values());
  }

  private static void collect(JsonObject node, Preprocessed text, Map<String, Declared> found) {
    JsonObject place = node.getAsJsonObject("loc");
    if (place == null || !place.has("offset") || node.has("isImplicit")) {
      return;
    }
    boolean own = text.isOwn(place.get("offset").getAsInt());
    String name = text(node, "name");
    boolean isStatic = text(node, "storageClass").equals("static");
    switch (text(node, "kind")) {
      case "RecordDecl" -> {
        Kind kind = node.has("completeDefinition") ? Kind.COMPLETE_TYPE : Kind.TYPE;
        add(node, kind, text(node, "tagUsed") + " " + name, own, found);
        inner(node).forEach(member -> collect(member, text, found));
      }
      case "EnumDecl" -> {
        add(node, Kind.TYPE, "enum " + name, own, found);
        inner(node).forEach(member -> collect(member, text, found));
      }
      case "EnumConstantDecl" -> add(node, Kind.CONSTANT, name, own, found);
      case "TypedefDecl" -> add(node, Kind.COMPLETE_TYPE, name, own, found);
      case "FunctionDecl" -> {
        boolean isInline = node.has("inline") && !text(node, "storageClass").equals("extern");
        add(node, isStatic || isInline ? Kind.STATIC_FUNCTION : Kind.FUNCTION, name, own, found);
      }
      case "VarDecl" -> {
        Kind kind = isStatic ? Kind.CONSTANT : node.has("tls") ? Kind.THREAD_LOCAL : Kind.VARIABLE;
        add(node, kind, name, own, found);
      }
      default -> {}
    }
  }

  /** A later declaration may complete a type, or give a function another symbol. */
  private static void add(
      JsonObject node, Kind kind, String name, boolean own, Map<String, Declared> found) {
    if (text(node, "name").isEmpty()) {
      return;
    }
    List<String> parameters =
        inner(node).stream()
            .filter(each -> text(each, "kind").equals("ParmVarDecl"))
            .map(each -> text(each, "name"))
            .toList();
    String symbol = text(node, "mangledName").replace("\u0001", "");
    found.merge(
        name,
        new Declared(kind, name, symbol.isEmpty() ? name : symbol, parameters, own),
        (first, later) ->
            new Declared(
                first.kind == Kind.TYPE ? later.kind : first.kind,
                name,
                later.symbol,
                String.join("", first.parameters).isEmpty() ? later.parameters : first.parameters,
                first.own || later.own));
  }

  private static String text(JsonObject node, String key) {
    return node.has(key) ? node.get(key).getAsString() : "";
  }

  private static List<JsonObject> inner(JsonObject node) {
    List<JsonObject> children = new ArrayList<>();
    if (node.has("inner")) {
      for (JsonElement child : node.getAsJsonArray("inner")) {
        children.add(child.getAsJsonObject());
      }
    }
    return children;
  }

  /** Without struct, union or enum. */
  String plainName() {
    return name.substring(name.indexOf(' ') + 1);
  }
}

package puck.tools.bind.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import puck.diagnostic.ToolMessage;
import puck.ir.Layout;

/** Spells C's types in Component Pascal, and declares those that need a name. */
final class Types {
  private static final String ADDRESS = "SYSTEM.ADDRESS";
  private static final String OPEN_ARRAY = "POINTER TO ARRAY [untagged] OF ";
  private static final Set<String> ARGUMENT_LISTS =
      Set.of("__builtin_va_list", "__va_list_tag", "__va_list");

  /** The system's names for these say no more than the types do. */
  private static final String PLAIN_NUMBER = "_.*|u?int\\w*_t|s?size_t|ptrdiff_t|wchar_t";

  private final Layout layout;
  private final Records records;
  private final Names names;
  private final Map<String, String> omissions;
  private final List<String> declarations = new ArrayList<>();

  /** Typedefs and records, which may not have been declared yet. */
  private final Map<CNode, String> named = new HashMap<>();

  private final Set<CNode> declared = new HashSet<>();
  private final Map<String, String> pointers = new HashMap<>();
  private final Map<String, String> procedures = new HashMap<>();
  private final Set<CNode> opaque = new HashSet<>();

  /** Records that have only been pointed to. Declaring them later keeps cycles out. */
  private final Deque<CNode> pending = new ArrayDeque<>();

  Types(Header header, Layout layout, Names names, Map<String, String> omissions) {
    this.layout = layout;
    this.records = new Records(header, layout);
    this.names = names;
    this.omissions = omissions;
  }

  /** Gives a typedef its name, and with it a record that has the same or none. */
  void reserve(CNode typedef) {
    String name = named.computeIfAbsent(typedef, key -> names.take(typedef.name()));
    CNode base = typedef.base().unqualified();
    if ((base.isRecord() || base.is("enumeration_type"))
        && (base.name().isEmpty() || base.name().equals(typedef.name()))) {
      named.putIfAbsent(base, name);
    }
  }

  /** A type that the header declares. */
  void declare(CNode type) throws Inexpressible {
    CNode resolved = type.resolved();
    if (resolved.isRecord() || resolved.isFunction() || resolved.is("void")) {
      target(type, type.name());
    } else {
      value(type, type.name());
    }
  }

  List<String> finish() {
    while (!pending.isEmpty()) {
      record(pending.remove(), "");
    }
    return declarations;
  }

  /**
   * The type of a variable.
   *
   * @param hint the name for a record that has none
   */
  String value(CNode qualified, String hint) throws Inexpressible {
    CNode type = qualified.unqualified();
    if (ARGUMENT_LISTS.contains(type.name())) {
      throw new Inexpressible(ToolMessage.NO_TYPE, "va_list");
    }
    if (type.is("typedef")) {
      if (!type.field("align").isEmpty()) {
        throw new Inexpressible(ToolMessage.ODD_LAYOUT);
      }
      if (type.name().matches(PLAIN_NUMBER)
          && type.resolved().is("DIBasicType")
          && !named.containsKey(type)) {
        return switch (type.name()) {
          case "uint8_t" -> "SYSTEM.UINT8";
          case "int64_t", "uint64_t" -> "LONGINT";
          default -> value(type.base(), hint);
        };
      }
      reserve(type);
      return alias(type, value(type.base(), type.name()));
    }
    if (type.isRecord()) {
      String name = record(type, hint);
      if (opaque.contains(type)) {
        throw new Inexpressible(ToolMessage.OPAQUE_VALUE, name);
      }
      return name;
    }
    if (type.is("enumeration_type")) {
      String integer =
          integer(type.size(), !type.base().resolved().field("encoding").contains("unsigned"));
      return type.name().isEmpty() && !named.containsKey(type) ? integer : alias(type, integer);
    }
    if (type.is("pointer_type")) {
      return pointer(type.base(), hint);
    }
    return type.is("array_type") ? array(type, hint) : basic(type);
  }

  /** The parameters and the result. */
  String formals(CNode function, List<String> given, String hint, boolean isCallback)
      throws Inexpressible {
    List<CNode> types = function.list("types");
    boolean variadic = isVariadic(function);
    if (variadic && types.size() == 2) {
      throw new Inexpressible(ToolMessage.NO_PROTOTYPE);
    }
    if (!function.field("cc").isEmpty()) {
      throw new Inexpressible(ToolMessage.ODD_CONVENTION);
    }
    if (variadic && types.stream().anyMatch(type -> type.resolved().isRecord())) {
      throw new Inexpressible(ToolMessage.ODD_CONVENTION);
    }
    List<String> spelt = new ArrayList<>();
    List<CNode> parameters = types.subList(1, types.size() - (variadic ? 1 : 0));
    for (int i = 0; i < parameters.size(); i++) {
      CNode type = parameters.get(i);
      String own = hint + "_" + name(given, i);
      spelt.add(
          !isCallback && isReference(type)
              ? nameable(value(type.resolved().base(), own), own)
              : passed(type, own));
    }
    String result =
        types.get(0).resolved().is("void") ? "" : passed(types.get(0), hint + "_result");
    Names local = Names.apartFrom(String.join(" ", spelt) + " " + result);
    List<String> sections = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      sections.add(
          (!isCallback && isReference(parameters.get(i)) ? "VAR [nil] " : "")
              + local.take(name(given, i))
              + ": "
              + spelt.get(i));
    }
    return sections.isEmpty() && result.isEmpty()
        ? ""
        : " (" + String.join("; ", sections) + ")" + (result.isEmpty() ? "" : ": " + result);
  }

  static boolean isVariadic(CNode function) {
    List<CNode> types = function.list("types");
    return types.size() > 1 && types.get(types.size() - 1).is("void");
  }

  private static String name(List<String> given, int index) {
    String name = index < given.size() ? given.get(index).replaceFirst("^_+(?=[A-Za-z])", "") : "";
    return name.isEmpty() ? "p" + (index + 1) : name;
  }

  /** A C function that takes the address of a number or a pointer usually gives a result there. */
  private static boolean isReference(CNode parameter) {
    CNode pointer = parameter.resolved();
    CNode target = pointer.base().resolved();
    return pointer.is("pointer_type")
        && !pointer.base().isConstant()
        && (target.is("pointer_type")
            || target.is("enumeration_type")
            || (target.is("DIBasicType") && !target.field("encoding").endsWith("char")));
  }

  private String passed(CNode type, String hint) throws Inexpressible {
    CNode resolved = type.resolved();
    if (resolved.is("pointer_type") && ARGUMENT_LISTS.contains(resolved.base().resolved().name())) {
      throw new Inexpressible(ToolMessage.NO_TYPE, "va_list");
    }
    if (resolved.isRecord() && resolved.size() == 0) {
      throw new Inexpressible(ToolMessage.OPAQUE_VALUE, record(resolved, hint));
    }
    return nameable(value(type, hint), hint);
  }

  /** A procedure type within a heading gets a name, so that callbacks can be declared by it. */
  private String nameable(String type, String hint) {
    if (!type.startsWith("PROCEDURE")) {
      return type;
    }
    return procedures.computeIfAbsent(
        type,
        key -> {
          String name = names.take(hint);
          declarations.add(name + "* = " + type + ";");
          return name;
        });
  }

  /** What cannot be expressed can still be pointed to, by a plain address. */
  private String pointer(CNode to, String hint) {
    CNode resolved = to.resolved();
    try {
      if (resolved.is("void") || resolved.isFunction()) {
        return target(to, hint);
      }
      String base = resolved.isRecord() ? target(to, hint) : value(to, hint);
      return pointers.computeIfAbsent(
          base,
          key -> {
            String name = names.take(base.equals("SHORTCHAR") ? "String" : "Ptr" + title(base));
            declarations.add(
                name + "* = " + (resolved.isRecord() ? "POINTER TO " : OPEN_ARRAY) + base + ";");
            return name;
          });
    } catch (Inexpressible unknown) {
      omissions.putIfAbsent(hint, ToolMessage.ONLY_ADDRESS.format(unknown.reason()));
      return ADDRESS;
    }
  }

  private static String title(String type) {
    String word =
        type.startsWith("PROCEDURE") ? "Procedure" : type.replace("SYSTEM.", "").replace(" ", "");
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /**
   * A record, which need not be complete; or what stands for a pointer to a function or to void.
   */
  private String target(CNode qualified, String hint) throws Inexpressible {
    CNode type = qualified.unqualified();
    if (type.resolved().is("void")) {
      return ADDRESS;
    }
    if (type.is("typedef")) {
      reserve(type);
      return alias(type, target(type.base(), type.name()));
    }
    if (type.isFunction()) {
      return "PROCEDURE"
          + (isVariadic(type) ? " [variadic]" : "")
          + formals(type, List.of(), hint, true);
    }
    pending.add(type);
    return nameOf(type, hint);
  }

  private String alias(CNode type, String meaning) {
    String name = nameOf(type, "");
    if (!name.equals(meaning) && declared.add(type)) {
      declarations.add(name + "* = " + meaning + ";");
    }
    return name;
  }

  private String nameOf(CNode type, String hint) {
    return named.computeIfAbsent(
        type, key -> names.take(type.name().isEmpty() ? hint.replace('.', '_') : type.name()));
  }

  private String record(CNode type, String hint) {
    String name = nameOf(type, hint);
    if (declared.add(type)) {
      try {
        declarations.add(name + "* = " + structure(type, name) + ";");
      } catch (Inexpressible problem) {
        opaque.add(type);
        if (!type.hasFlag("FwdDecl")) {
          omissions.put(name, ToolMessage.ONLY_POINTERS.format(problem.reason()));
        }
        declarations.add(name + "* = LIMITED RECORD [untagged] END;");
      }
    }
    return name;
  }

  private String structure(CNode type, String name) throws Inexpressible {
    if (type.hasFlag("FwdDecl")) {
      throw new Inexpressible(ToolMessage.OPAQUE_VALUE, name);
    }
    List<CNode> members = new ArrayList<>();
    for (CNode member : type.list("elements")) {
      if (member.is("member") && member.size() == 0 && member.base().resolved().is("array_type")) {
        omissions.put(
            name + "." + member.name(), ToolMessage.NO_TYPE.format("an array without a length"));
      } else if (member.is("member")) {
        members.add(member);
      }
    }
    if (members.stream().anyMatch(member -> member.hasFlag("BitField"))) {
      throw new Inexpressible(ToolMessage.NO_TYPE, "a bit field");
    }
    List<String> spelt = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    int unnamed = 0;
    for (CNode member : members) {
      String field = member.name().isEmpty() ? "anon" + ++unnamed : member.name();
      spelt.add(value(member.base(), name + "." + field));
      fields.add(field);
    }
    Names local = new Names();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      lines.add("\n      " + local.take(fields.get(i)) + "*: " + spelt.get(i));
    }
    return "RECORD [" + records.flag(type, members) + "]" + String.join(";", lines) + "\n    END";
  }

  private String array(CNode type, String hint) throws Inexpressible {
    List<Long> lengths =
        type.list("elements").stream().map(range -> range.number("count")).toList();
    if (type.hasFlag("Vector")) {
      throw new Inexpressible(ToolMessage.NO_TYPE, "a vector");
    }
    if (lengths.stream().anyMatch(length -> length <= 0 || length > Integer.MAX_VALUE)) {
      throw new Inexpressible(ToolMessage.NO_TYPE, "an array without a length");
    }
    return "ARRAY "
        + lengths.stream().map(String::valueOf).collect(Collectors.joining(", "))
        + " OF "
        + value(type.base(), hint);
  }

  private String basic(CNode type) throws Inexpressible {
    long size = type.size();
    String encoding = type.field("encoding").replace("DW_ATE_", "");
    boolean isInteger = encoding.matches("(un)?signed(_char)?") && !type.name().contains("BitInt");
    if (encoding.equals("boolean")) {
      return "BOOLEAN";
    }
    if (encoding.equals("float") && Set.of("float", "double").contains(type.name())) {
      return size == Double.BYTES ? "REAL" : "SHORTREAL";
    }
    if (!isInteger || size > Long.BYTES) {
      throw new Inexpressible(
          ToolMessage.NO_TYPE, type.name().isEmpty() ? "this type" : type.name());
    }
    if (size == 1 && !type.name().equals("signed char")) {
      return "SHORTCHAR";
    }
    return type.name().matches("(unsigned )?long") && size * Byte.SIZE == layout.word().bits()
        ? ADDRESS
        : integer(size, !encoding.equals("unsigned"));
  }

  private static String integer(long size, boolean signed) {
    return switch ((int) size) {
      case Byte.BYTES -> signed ? "BYTE" : "SYSTEM.UINT8";
      case Short.BYTES -> signed ? "SHORTINT" : "CHAR";
      case Integer.BYTES -> "INTEGER";
      default -> "LONGINT";
    };
  }
}

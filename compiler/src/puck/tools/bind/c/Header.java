package puck.tools.bind.c;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Tools;

/**
 * What clang knows about a header. Its syntax tree gives the names. Then it compiles a probe, a
 * variable for each name, and the result gives their types and the values of the constants.
 */
final class Header {
  private static final Pattern VALUE =
      Pattern.compile("(?m)^@(puck_\\w+) = [^\"\n]*?(?:global|constant) (.*), align \\d+, !dbg");
  private static final Pattern EXPANSION = Pattern.compile("(?m)^puck_(\\d+) *(.*)$");
  private static final Pattern FAILED = Pattern.compile("(?m)^(puck_\\w+):\\d+:\\d+: error");
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'");

  /**
   * @param value of a constant, as LLVM writes it, with its type
   */
  record Item(Declared declared, CNode type, String value) {}

  private final Tools tools;
  private final List<String> clang;
  private final Path scratch;
  private final List<Item> items = new ArrayList<>();
  private final Map<CNode, Integer> alignments = new HashMap<>();
  private final Map<String, ToolMessage> skipped = new LinkedHashMap<>();

  /**
   * @param include the name as #include takes it, with its quotes or brackets
   */
  Header(String include, List<String> clang, Tools tools, Path scratch) throws IOException {
    this.tools = tools;
    this.clang = clang;
    this.scratch = scratch;
    String source = "#include " + include + "\n";
    Files.writeString(scratch.resolve("header.c"), source);
    Tools.Result check = tools.attempt(command("-fsyntax-only", "header.c"), scratch);
    if (check.status() != 0) {
      throw BuildFailure.program(
          ToolMessage.HEADER_ERRORS,
          check
              .output()
              .replaceFirst("^(In file included from header.c:1:\n|header.c:1:10: )", "")
              .strip());
    }
    Preprocessed text = new Preprocessed(output("-E", "-dD", "-dI", "header.c"));
    write("plain.i", text.code());
    List<Declared> declared =
        new ArrayList<>(
            Declared.in(
                tools.run(
                    command("-fsyntax-only", "-Xclang", "-ast-dump=json", "plain.i"), scratch),
                text));
    Map<String, String> expansions = expand(source, text.macros(), declared);
    probe(text.code(), declared, expansions);
  }

  /** Those that are not the library's own are there for their alignments only. */
  List<Item> items() {
    return items;
  }

  /** Of a record that C can name. */
  Optional<Integer> alignment(CNode record) {
    return Optional.ofNullable(alignments.get(record));
  }

  Map<String, ToolMessage> skipped() {
    return skipped;
  }

  /** Adds the macros that may be constants, and gives the text of each. */
  private Map<String, String> expand(
      String source, Map<String, String> macros, List<Declared> declared) throws IOException {
    Set<String> taken = declared.stream().map(Declared::name).collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    StringBuilder uses = new StringBuilder(source);
    macros.forEach(
        (name, rest) -> {
          if (rest.startsWith("(")) {
            skipped.put(name, ToolMessage.MACRO_WITH_ARGUMENTS);
          } else if (!isExpression(rest)) {
            skipped.put(name, ToolMessage.NO_CONSTANT);
          } else if (!rest.isBlank() && !rest.strip().equals(name)) {
            uses.append("puck_").append(names.size()).append(' ').append(name).append('\n');
            names.add(name);
          }
        });
    Files.writeString(scratch.resolve("macros.c"), uses);
    Map<String, String> expansions = new HashMap<>();
    for (var use : EXPANSION.matcher(output("-E", "-P", "macros.c")).results().toList()) {
      String name = names.get(Integer.parseInt(use.group(1)));
      if (!isExpression(use.group(2))) {
        skipped.put(name, ToolMessage.NO_CONSTANT);
      } else if (!use.group(2).isBlank()) {
        // The macro hides whatever else has its name.
        if (taken.contains(name)) {
          declared.removeIf(
              other -> other.name().equals(name) && other.kind() != Declared.Kind.COMPLETE_TYPE);
        }
        declared.add(Declared.macro(name));
        expansions.put(name, use.group(2));
      }
    }
    return expansions;
  }

  /** Whether an error in the text would stay within the probe that holds it. */
  private static boolean isExpression(String text) {
    int depth = 0;
    for (char c : QUOTED.matcher(text).replaceAll("").toCharArray()) {
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth < 0 || "{};#\"'".indexOf(c) >= 0 || (c == ',' && depth == 0)) {
        return false;
      }
    }
    return depth == 0;
  }

  private void probe(String code, List<Declared> declared, Map<String, String> expansions)
      throws IOException {
    Map<String, String> probes = new LinkedHashMap<>();
    for (int i = 0; i < declared.size(); i++) {
      Declared each = declared.get(i);
      boolean isConstant = each.kind() == Declared.Kind.CONSTANT;
      String text = isConstant ? expansions.getOrDefault(each.name(), each.name()) : each.name();
      if (each.kind() == Declared.Kind.COMPLETE_TYPE) {
        probes.put("puck_align" + i, "int puck_align%d = _Alignof(%s);".formatted(i, text));
      } else if (!each.own()) {
        continue;
      }
      probes.put(
          "puck_" + i,
          isConstant
              ? "__typeof__((%2$s)) puck_%1$d = (%2$s);".formatted(i, text)
              : "__typeof__(%2$s) *puck_%1$d = 0;".formatted(i, text));
    }
    String assembly = compile(code, probes);
    Map<String, CNode> types = CNode.variables(assembly);
    Map<String, String> values = new HashMap<>();
    VALUE.matcher(assembly).results().forEach(line -> values.put(line.group(1), line.group(2)));
    for (int i = 0; i < declared.size(); i++) {
      Declared each = declared.get(i);
      CNode type = types.get("puck_" + i);
      String alignment = values.get("puck_align" + i);
      if (type != null && each.kind() == Declared.Kind.CONSTANT) {
        items.add(new Item(each, type, values.getOrDefault("puck_" + i, "")));
      } else if (type != null) {
        items.add(new Item(each, type.base(), ""));
        if (alignment != null && type.base().field("align").isEmpty()) {
          alignments.putIfAbsent(
              type.base().resolved(), Integer.valueOf(alignment.split(" ", -1)[1]));
        }
      } else if (each.own()) {
        skipped.put(
            each.name(),
            each.kind() == Declared.Kind.CONSTANT
                ? ToolMessage.NO_CONSTANT
                : ToolMessage.UNAVAILABLE);
      }
    }
  }

  /**
   * Leaves out the probes that clang refuses. Each pretends to be a file, so that errors name it.
   */
  private String compile(String code, Map<String, String> probes) throws IOException {
    while (true) {
      StringBuilder text = new StringBuilder(code);
      probes.forEach((name, probe) -> text.append("# 1 \"" + name + "\"\n" + probe + "\n"));
      write("probe.i", text.toString());
      List<String> command =
          command(
              "-g",
              "-gdwarf",
              "-S",
              "-emit-llvm",
              "-ferror-limit=0",
              "-fno-spell-checking",
              "-o",
              "out",
              "probe.i");
      Tools.Result result = tools.attempt(command, scratch);
      if (result.status() == 0) {
        return read("out");
      }
      Set<String> failed =
          FAILED
              .matcher(result.output())
              .results()
              .map(error -> error.group(1))
              .collect(Collectors.toSet());
      if (!probes.keySet().removeAll(failed)) {
        throw BuildFailure.program(ToolMessage.HEADER_ERRORS, result.output().strip());
      }
    }
  }

  private String output(String... arguments) throws IOException {
    tools.run(Stream.concat(command(arguments).stream(), Stream.of("-o", "out")).toList(), scratch);
    return read("out");
  }

  private List<String> command(String... arguments) {
    return Stream.of(clang.stream(), Stream.of("-w"), Stream.of(arguments))
        .flatMap(s -> s)
        .toList();
  }

  /** A character for each byte, since clang counts offsets in bytes. */
  private String read(String file) throws IOException {
    return Files.readString(scratch.resolve(file), StandardCharsets.ISO_8859_1);
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(scratch.resolve(file), text, StandardCharsets.ISO_8859_1);
  }
}

package puck.tools.bind.c;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Host;
import puck.host.Tools;
import puck.ir.Layout;
import puck.program.Language;
import puck.target.OperatingSystem;
import puck.target.Target;
import puck.toolchain.Platform;
import puck.toolchain.Toolchain;

/** Writes the interface module of one header. */
public final class HeaderBinder {
  /**
   * What is asked for.
   *
   * @param header a file, or else a name that #include finds
   * @param flags for clang
   * @param library what the module links; null to go by the header's name
   * @param output the module's file
   */
  public record Request(
      Path header, Target target, List<String> flags, @Nullable String library, Path output) {}

  /**
   * The result.
   *
   * @param omissions the reason for each name that is not bound, or not in full
   */
  public record Binding(String text, String library, Map<String, String> omissions) {}

  private final Map<String, String> omissions = new LinkedHashMap<>();
  private final Map<Header.Item, String> named = new HashMap<>();
  private final Names names = new Names();
  private final Target target;
  private final Types types;
  private final List<String> constants = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<String> procedures = new ArrayList<>();

  private HeaderBinder(Header header, Target target) {
    this.target = target;
    types = new Types(header, new Layout(target), names, omissions);
    header.skipped().forEach((name, reason) -> omissions.put(name, reason.format()));
    // Names with two underscores are the C implementation's own.
    omissions.keySet().removeIf(name -> name.startsWith("__"));
    List<Header.Item> own =
        header.items().stream()
            .filter(item -> item.declared().own() && !item.declared().plainName().startsWith("__"))
            .toList();
    // A tag may be spelt like another name, and it is the tag that gives way.
    for (Header.Item item : own) {
      if (!isType(item)) {
        named.put(item, names.take(item.declared().name()));
      } else if (item.type().is("typedef")) {
        types.reserve(item.type());
      }
    }
    for (Header.Item item : own) {
      try {
        bind(item);
        if (item.declared().kind() == Declared.Kind.FUNCTION) {
          // A macro of this name is only a quicker way to the same.
          omissions.remove(item.declared().name());
        }
      } catch (Inexpressible problem) {
        omissions.put(item.declared().name(), problem.reason());
      }
    }
  }

  /** The module, without the line that says where it comes from. */
  public static Binding bind(Request request, Host host, Tools tools) {
    Toolchain toolchain = new Toolchain(host, tools, request.target);
    List<String> clang =
        Stream.of(
                toolchain.driver(), request.flags, Platform.of(host, request.target).headerFlags())
            .flatMap(List::stream)
            .toList();
    Path file = host.directory().resolve(request.header);
    boolean isFile = Files.isRegularFile(file);
    if ((isFile ? file : request.header).toString().matches("(?s).*[\"<>\\p{Cntrl}].*")) {
      throw BuildFailure.usage(ToolMessage.HEADER_NAME, request.header);
    }
    String include = isFile ? '"' + file.toString() + '"' : "<" + request.header + ">";
    List<Header> header = new ArrayList<>();
    new Cache(host).withScratch(scratch -> header.add(new Header(include, clang, tools, scratch)));
    String module = Language.stem(request.output);
    String library =
        Optional.ofNullable(request.library)
            .orElseGet(() -> guessLibrary(request, host, toolchain));
    HeaderBinder binder = new HeaderBinder(header.get(0), request.target);
    return new Binding(binder.text(module, library), library, binder.omissions);
  }

  /** shapes.c beside the module, or libsqlite3 for sqlite3.h and libz for zlib.h. */
  private static String guessLibrary(Request request, Host host, Toolchain toolchain) {
    String stem = Language.stem(request.header);
    if (!stem.matches("[\\w.+-]+")) {
      return "";
    }
    if (Files.isRegularFile(host.directory().resolve(request.output).resolveSibling(stem + ".c"))) {
      return stem + ".c";
    }
    return Stream.of(stem, stem.replaceAll("^lib|lib$", ""))
        .filter(
            name ->
                Stream.of(".so", ".a")
                    .anyMatch(suffix -> toolchain.library("lib" + name + suffix).isPresent()))
        .findFirst()
        .orElse("");
  }

  private static boolean isType(Header.Item item) {
    return item.declared().kind() == Declared.Kind.TYPE
        || item.declared().kind() == Declared.Kind.COMPLETE_TYPE;
  }

  private void bind(Header.Item item) throws Inexpressible {
    Declared declared = item.declared();
    String name = named.getOrDefault(item, "");
    String symbol = name.equals(declared.symbol()) ? "" : " [\"" + declared.symbol() + "\"]";
    switch (declared.kind()) {
      case CONSTANT ->
          constants.add(name + "* = " + ConstantText.of(item.type(), item.value()) + ";");
      case TYPE, COMPLETE_TYPE -> types.declare(item.type());
      case STATIC_FUNCTION -> throw new Inexpressible(ToolMessage.NO_SYMBOL);
      case VARIABLE, THREAD_LOCAL -> {
        if (declared.kind() == Declared.Kind.THREAD_LOCAL
            && target.system() != OperatingSystem.LINUX) {
          throw new Inexpressible(ToolMessage.NO_TYPE, "a thread-local variable on this target");
        }
        requireSymbol(declared);
        variables.add(
            name
                + (item.type().isConstant() ? "-" : "*")
                + symbol
                + ": "
                + types.value(item.type(), name)
                + ";");
      }
      case FUNCTION -> {
        requireSymbol(declared);
        CNode function = item.type().resolved();
        procedures.add(
            "PROCEDURE "
                + (Types.isVariadic(function) ? "[variadic] " : "")
                + name
                + "*"
                + symbol
                + types.formals(function, declared.parameters(), name, false)
                + ";");
      }
    }
  }

  private static void requireSymbol(Declared declared) throws Inexpressible {
    if (!declared.symbol().matches("[A-Za-z_$][\\w$]*")) {
      throw new Inexpressible(ToolMessage.NO_SYMBOL);
    }
  }

  private String text(String module, String library) {
    List<String> declaredTypes = types.finish();
    return "MODULE "
        + module
        + " [\""
        + library
        + "\"];\n  IMPORT SYSTEM;\n\n"
        + section("CONST", constants)
        + section("TYPE", declaredTypes)
        + section("VAR", variables)
        + lines(procedures.stream(), "  ", "", "\n")
        + lines(
            omissions.entrySet().stream()
                .map(
                    entry -> entry.getKey().replaceAll("[^\\w .$]", "?") + ": " + entry.getValue()),
            "    ",
            "  (* Not bound:\n",
            "  *)\n\n")
        + "END "
        + module
        + ".\n";
  }

  private static String section(String word, List<String> declarations) {
    return lines(declarations.stream(), "    ", "  " + word + "\n", "\n");
  }

  private static String lines(Stream<String> lines, String indent, String before, String after) {
    String text = lines.map(line -> indent + line + "\n").collect(Collectors.joining());
    return text.isEmpty() ? "" : before + text + after;
  }
}

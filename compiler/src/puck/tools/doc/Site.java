package puck.tools.doc;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import puck.inspect.Html;
import puck.parsing.Lexeme;
import puck.source.Span;

/** Fills in templates/page/doc.stg: an index, a page for each module, and what they share. */
final class Site {
  /** Near the start of each file, so that a later run knows what it may replace. */
  static final String MARK = "Made by puck doc.";

  private static final Set<String> BEFORE_TYPE = Set.of(":", "=", "OF", "TO", "^", "(", "[");

  private final STGroup templates = Html.templates("doc.stg");
  private final String title;
  private final Map<String, Interface> modules;

  Site(String title, Map<String, Interface> modules) {
    this.title = title;
    this.modules = modules;
  }

  /** By name. */
  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("index.html", page(null, index()));
    modules.values().forEach(module -> files.put(file(module), page(module, content(module))));
    files.put("style.css", "/* " + MARK + " */\n" + Html.read("theme.css") + Html.read("doc.css"));
    files.put(
        "script.js",
        "// "
            + MARK
            + "\nconst NAMES = "
            + new Gson().toJson(names())
            + ";\n"
            + Html.read("doc.js"));
    return files;
  }

  /** Each as its name, its address and its summary. */
  private List<List<String>> names() {
    List<List<String>> names = new ArrayList<>();
    for (Interface module : modules.values()) {
      names.add(List.of(module.name, file(module), Prose.summary(module.comments)));
      module.entries.stream()
          .flatMap(entry -> entry.anchors().stream())
          .forEach(
              anchor ->
                  names.add(
                      List.of(
                          module.name + "." + anchor.id(),
                          file(module) + "#" + anchor.id(),
                          Prose.summary(anchor.comments()))));
    }
    return names;
  }

  private static String file(Interface module) {
    return module.name + (module.name.equalsIgnoreCase("index") ? "-module.html" : ".html");
  }

  private Map<String, List<Interface>> groups() {
    return modules.values().stream()
        .collect(
            Collectors.groupingBy(module -> module.group, LinkedHashMap::new, Collectors.toList()));
  }

  private String page(@Nullable Interface current, List<ST> content) {
    ST page =
        template("page").add("mark", MARK).add("title", Html.escape(title)).add("content", content);
    page.add("module", current == null ? null : Html.escape(current.name));
    groups()
        .forEach(
            (group, members) ->
                page.add(
                    "navigation",
                    template("modules")
                        .add("title", group)
                        .add(
                            "links",
                            members.stream()
                                .map(module -> link(module).add("current", module == current))
                                .toList())));
    return page.render(Locale.ROOT);
  }

  private List<ST> index() {
    List<ST> parts = new ArrayList<>();
    groups()
        .forEach(
            (group, members) ->
                parts.add(
                    part(
                        group,
                        members.stream()
                            .map(
                                module ->
                                    template("row")
                                        .add("link", link(module))
                                        .add(
                                            "summary", Html.escape(Prose.summary(module.comments))))
                            .toList())));
    return parts;
  }

  private List<ST> content(Interface module) {
    List<ST> parts = new ArrayList<>();
    parts.add(
        template("introduction")
            .add("name", Html.escape(module.name))
            .add("prose", prose(module.comments))
            .add(
                "imports",
                module.imports.stream()
                    .flatMap(name -> Stream.ofNullable(modules.get(name)))
                    .map(this::link)
                    .toList()));
    for (Interface.Kind kind : Interface.Kind.values()) {
      List<ST> entries =
          module.entries.stream()
              .filter(entry -> entry.kind() == kind)
              .map(
                  entry ->
                      template("entry")
                          .add("code", code(entry, module))
                          .add("prose", prose(entry.comments())))
              .toList();
      if (!entries.isEmpty()) {
        parts.add(part(kind.title, entries));
      }
    }
    return parts;
  }

  private ST part(String heading, List<ST> items) {
    return template("part").add("title", heading).add("items", items);
  }

  private ST link(Interface module) {
    return template("link")
        .add("address", Html.escape(file(module)))
        .add("text", Html.escape(module.name));
  }

  private List<ST> prose(List<Span> comments) {
    return Prose.of(comments).stream()
        .map(
            paragraph ->
                template(paragraph.verbatim() ? "verbatim" : "paragraph")
                    .add("text", lines(paragraph.text())))
        .toList();
  }

  private List<ST> code(Interface.Entry entry, Interface module) {
    List<Lexeme> code = entry.code();
    Span first = code.get(0).span();
    String indentation =
        "\n[ \t]{0," + first.file().line(first.line()).replaceFirst("\\S.*", "").length() + "}";
    Map<Span, String> ids = new LinkedHashMap<>();
    entry.anchors().forEach(anchor -> ids.put(anchor.place(), anchor.id()));
    List<ST> pieces = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      Lexeme lexeme = code.get(i);
      String id = ids.get(lexeme.span());
      String gap =
          i == 0
              ? ""
              : first.file().text().substring(code.get(i - 1).span().end(), lexeme.span().start());
      boolean isPlain = lexeme.kind() == Lexeme.Kind.NAME || lexeme.kind() == Lexeme.Kind.SYMBOL;
      pieces.add(
          template("piece")
              .add("gap", lines(gap.replaceAll(indentation, "\n")))
              .add("text", lines(lexeme.text().replaceAll(indentation, "\n")))
              .add("kind", isPlain ? null : lexeme.kind().name().toLowerCase(Locale.ROOT))
              .add("id", id == null ? null : Html.escape(id))
              .add(
                  "address",
                  id == null ? address(code, i, module).map(Html::escape).orElse(null) : null));
    }
    return pieces;
  }

  /** Where a name leads, if it is that of a module or a type that has a page. */
  private Optional<String> address(List<Lexeme> code, int index, Interface module) {
    if (index == 0 || index + 1 == code.size() || code.get(index).kind() != Lexeme.Kind.NAME) {
      return Optional.empty();
    }
    String name = code.get(index).text();
    String before = Interface.word(code.get(index - 1));
    String after = Interface.word(code.get(index + 1));
    if (after.equals(".")) {
      return Optional.ofNullable(modules.get(name)).map(Site::file);
    }
    Stream<Interface> owners = Stream.empty();
    if (before.equals(".")) {
      owners = Stream.ofNullable(modules.get(code.get(index - 2).text()));
    } else if (BEFORE_TYPE.contains(before)
        && !after.equals(":")
        && !(before.equals("(") && after.equals(","))) {
      // Pascal imports a type by its plain name.
      owners =
          Stream.concat(
              Stream.of(module),
              modules.values().stream().filter(other -> other.isPascal && module.isPascal));
    }
    return owners
        .flatMap(owner -> owner.type(name).map(id -> file(owner) + "#" + id).stream())
        .findFirst();
  }

  private static String lines(String text) {
    return Stream.of(text.split("\n", -1)).map(Html::escape).collect(Collectors.joining("&#10;"));
  }

  private ST template(String name) {
    return templates.getInstanceOf(name);
  }
}

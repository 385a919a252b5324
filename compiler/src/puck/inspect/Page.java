package puck.inspect;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import puck.ir.IrModule;
import puck.ir.Origins;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.OberonTokens;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * Fills in templates/page/page.stg. Each line says which line of the source it belongs to, and
 * page.js does the rest.
 */
public final class Page {
  private final STGroup templates = Html.templates("page.stg");
  private final List<SourceFile> files;

  private Page(List<SourceFile> files) {
    this.files = files;
  }

  /**
   * The whole page.
   *
   * @param isPascal tells how to colour the source
   */
  public static String of(
      IrModule module,
      List<Origins.Line> ir,
      List<Origins.Line> llvm,
      String target,
      boolean isPascal) {
    Page page =
        new Page(
            Stream.concat(
                    Stream.of(module.span()),
                    ir.stream()
                        .flatMap(line -> Stream.ofNullable(line.origin()))
                        .map(Origins.Origin::span))
                .map(Span::file)
                .distinct()
                .toList());
    return page.template("page")
        .add("name", Html.escape(module.name()))
        .add("file", Html.escape(module.span().file().name()))
        .add("target", target)
        .add(
            "source",
            page.files.stream()
                .map(
                    file ->
                        page.source(
                            file,
                            isPascal
                                ? PascalTokens.lexemes(file)
                                : OberonTokens.lexemes(file, Dialect.COMPONENT_PASCAL)))
                .toList())
        .add("ir", page.listing(ir))
        .add("llvm", page.listing(llvm))
        .add("style", Html.read("theme.css") + Html.read("page.css"))
        .add("script", Html.read("page.js"))
        .render(Locale.ROOT);
  }

  private ST source(SourceFile file, List<Lexeme> lexemes) {
    List<List<Colouring.Piece>> lines = Colouring.ofSource(file.text(), lexemes);
    return template("file")
        .add("name", files.size() > 1 ? Html.escape(file.name()) : null)
        .add(
            "lines",
            IntStream.range(0, lines.size())
                .mapToObj(i -> line(lines.get(i)).add("place", place(file, i + 1)))
                .toList());
  }

  private ST listing(List<Origins.Line> lines) {
    List<List<Colouring.Piece>> coloured =
        Colouring.ofIr(
            lines.stream().map(Origins.Line::text).collect(Collectors.joining("\n", "", "\n")));
    return template("file")
        .add(
            "lines",
            IntStream.range(0, lines.size())
                .mapToObj(i -> withOrigin(line(coloured.get(i)), lines.get(i).origin()))
                .toList());
  }

  private ST withOrigin(ST line, Origins.@Nullable Origin origin) {
    if (origin == null) {
      return line;
    }
    Span span = origin.span();
    int start = span.file().lineStart(span.line());
    return line.add("place", place(span.file(), span.line()))
        .add("thing", origin.number())
        .add("columns", (span.start() - start) + " " + (span.end() - start));
  }

  private String place(SourceFile file, int line) {
    return files.indexOf(file) + ":" + line;
  }

  private ST line(List<Colouring.Piece> pieces) {
    return template("line")
        .add(
            "pieces",
            pieces.stream()
                .map(
                    piece ->
                        template("piece")
                            .add("text", Html.escape(piece.text()))
                            .add("kind", piece.kind()))
                .toList());
  }

  private ST template(String name) {
    return templates.getInstanceOf(name);
  }
}

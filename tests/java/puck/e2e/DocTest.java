package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code puck doc}, with its pages in a browser. */
class DocTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)><b>&amp; $x$";
  private static final String PROBE =
      """
      const seen = [];
      const note = (name, value) => seen.push(`${name}: ${value}`);
      const all = (selector) => [...document.querySelectorAll(selector)];
      const field = document.getElementById("search");
      const type = (text) => { field.value = text; field.dispatchEvent(new Event("input")); };
      const found = () => all("#results a").map((link) => link.getAttribute("href"));
      note("prose", all("main p").map((each) => each.textContent).join("|"));
      note("types", all("a.type").map((link) => link.getAttribute("href")));
      note("styled", getComputedStyle(all(".keyword")[0]).color !== getComputedStyle(document.body).color);
      type("area"); note("name", found());
      field.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown" }));
      note("chosen", all("#results .chosen a")[0].getAttribute("href"));
      type("onerror"); note("comment", found());
      note("elements", all("img, b").length);
      type("zzz"); note("none", document.getElementById("results").innerText.trim());
      const shade = () => getComputedStyle(document.body).backgroundColor;
      const first = shade();
      document.getElementById("theme").click();
      note("theme", shade() !== first);
      document.title = encodeURIComponent(seen.join("\\n"));
      """;

  @TempDir Path folder;
  private Puck puck;

  @BeforeEach
  void writeModules() throws IOException {
    puck = new Puck(folder);
    puck.write(
        "src/Shapes.cp",
        """
        MODULE Shapes;
          IMPORT Text;
          TYPE Shape* = POINTER TO ABSTRACT RECORD name*: Text.String; secret: INTEGER END;
          (** Its size. *)
          PROCEDURE (s: Shape) Area* (): REAL, NEW, ABSTRACT;
        END Shapes.
        """);
    puck.write(
        "src/more/Boxes.Mod",
        """
        (** %s *)
        MODULE Boxes;
          IMPORT S := Shapes;
          TYPE Box* = RECORD inner*: S.Shape END;
          (** All that is inside. *)
          PROCEDURE TotalArea* (VAR box: Box); END TotalArea;
        END Boxes.
        """
            .formatted(MARKUP));
    puck.write(
        "src/Tally.pas",
        "module Tally; export type Count = 0..9; { Adds. } procedure add(var c: COUNT); forward; end;\n"
            + "procedure add; begin end; end.");
    puck.write("src/BoxesTest.cp", "MODULE BoxesTest; END BoxesTest.");
    assertThat(puck.compile("doc", "-o", "site", "src")).isEqualTo(new Puck.Outcome(0, "", ""));
  }

  @Test
  void searchesLinksAndKeepsCommentsAsText() throws IOException, InterruptedException {
    puck.write("site/probe.js", PROBE);
    Path probed =
        puck.write(
            "site/probed.html",
            Files.readString(folder.resolve("site/Boxes.html"))
                .replace("</body>", "<script src=\"probe.js\" defer></script></body>"));
    assertThat(Browser.titleAfterLoading(probed, folder).lines())
        .containsExactly(
            "prose: " + MARKUP + "|It uses types of Shapes.|All that is inside.",
            "types: Shapes.html,Shapes.html#Shape,Boxes.html#Box",
            "styled: true",
            "name: Shapes.html#Shape.Area,Boxes.html#TotalArea",
            "chosen: Boxes.html#TotalArea",
            "comment: Boxes.html",
            "elements: 0",
            "none: Nothing found",
            "theme: true");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.list(folder.resolve("site"))) {
      pages = files.filter(file -> file.toString().endsWith(".html")).toList();
    }
    assertThat(pages)
        .map(page -> page.getFileName().toString())
        .containsExactlyInAnyOrder(
            "index.html", "Shapes.html", "Boxes.html", "Tally.html", "Text.html");
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("href=\"([^\"#]*)#?([^\"]*)\"")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target)
            .content()
            .contains(link.group(2).isEmpty() ? "puck doc" : "id=\"" + link.group(2) + "\"");
      }
    }
    assertThat(folder.resolve("site/Tally.html"))
        .content()
        .contains("href=\"Tally.html#Count\">COUNT");
    assertThat(folder.resolve("site/Shapes.html")).content().doesNotContain("secret");
  }

  @Test
  void replacesOnlyItsOwnFiles() throws IOException {
    Path mine = puck.write("site/notes.html", "mine");
    assertThat(puck.compile("doc", "-o", "site", "src/Shapes.cp").status()).isZero();
    assertThat(folder.resolve("site/Boxes.html")).doesNotExist();
    assertThat(mine).hasContent("mine");
    Path index = puck.write("site/index.html", "mine");
    assertThat(puck.compile("doc", "-o", "site", "src").err())
        .contains("site/index.html was not made by puck doc");
    assertThat(index).hasContent("mine");
  }
}

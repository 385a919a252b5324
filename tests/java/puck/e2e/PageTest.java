package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the page of {@code puck emit --html} in headless Chromium, and uses it. */
class PageTest {
  private static final String MARKUP = "</div></script><img src=x onerror=alert(1)><b>&amp; $name$";

  /** Runs after the page's own script, and leaves what it saw in the title. */
  private static final String PROBE =
      """
      <script>
      const seen = [];
      const texts = (selector) => [...document.querySelectorAll(selector)].map((line) => line.textContent.trim());
      const find = (pane, text) => [...document.querySelectorAll(`#${pane} .code > div`)].find((line) => line.textContent.includes(text));
      const send = (type, line) => line.dispatchEvent(new MouseEvent(type, { bubbles: true }));
      const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", { key }));
      const note = (name, value) => seen.push(`${name}: ${value}`);
      const shade = (element) => getComputedStyle(element).backgroundColor;
      const has = (selector, text) => texts(selector).some((line) => line.includes(text));

      const statement = find("source", "a[i] := i");
      const unlit = shade(statement);
      send("mouseover", statement);
      note("painted", shade(statement) !== unlit);
      note("ir", has("#ir .lit", "check[index]") && !has("#ir .lit", "multiply"));
      note("llvm", has("#llvm .lit", "@puck_trap_index") && !has("#llvm .lit", " mul "));
      const product = find("llvm", " mul ");
      send("mouseover", product);
      note("source", texts("#source .lit"));
      note("exact", texts("#ir .exact").length === 1 && has("#ir .exact", "multiply"));
      note("marked", [...CSS.highlights.get("exact")].map(String));
      send("click", statement);
      send("mouseover", product);
      note("held", texts("#source .lit"));
      press("ArrowDown");
      note("moved", texts("#source .lit"));
      press("Escape");
      note("released", texts(".lit").length);
      const first = shade(document.body);
      document.getElementById("theme").click();
      note("theme", shade(document.body) !== first);
      note("comment", texts("#source .comment"));
      note("elements", document.querySelectorAll("img, b").length);
      note("fetched", performance.getEntriesByType("resource").length);
      document.title = encodeURIComponent(seen.join("\\n"));
      </script>
      """;

  @TempDir Path folder;

  @Test
  void pointingLightsCounterpartsAndTextStaysText() throws IOException, InterruptedException {
    Puck puck = new Puck(folder);
    puck.write(
        "<b>.Mod",
        """
        MODULE Shown; (* %1$s *)
          VAR a: ARRAY 4 OF INTEGER; i: INTEGER; s: ARRAY 99 OF CHAR;
        BEGIN
          a[i] := i;
          i := i * 3;
          s := "%1$s"
        END Shown.
        """
            .formatted(MARKUP));
    Puck.Outcome emit = puck.compile("emit", "--html", "<b>.Mod", "-o", "page.html");
    assertThat(emit.status()).as(emit.err()).isZero();
    Path probed =
        puck.write(
            "probed.html",
            Files.readString(folder.resolve("page.html")).replace("</body>", PROBE + "</body>"));
    assertThat(Browser.titleAfterLoading(probed, folder).lines())
        .containsExactly(
            "painted: true",
            "ir: true",
            "llvm: true",
            "source: i := i * 3;",
            "exact: true",
            "marked: *",
            "held: a[i] := i;",
            "moved: i := i * 3;",
            "released: 0",
            "theme: true",
            "comment: (* " + MARKUP + " *)",
            "elements: 0",
            "fetched: 0");
  }

  @Test
  void listingsAreThoseOfEmit() {
    Puck puck = new Puck(Puck.PROJECT.resolve("examples/pascal"));
    String shown =
        Pattern.compile("&#(\\d+);")
            .matcher(
                puck.compile("emit", "--html", "Queens.pas")
                    .out()
                    .replaceAll("</?(span|div)[^>]*>", ""))
            .replaceAll(entity -> Character.toString(Integer.parseInt(entity.group(1))));
    assertThat(shown)
        .contains(
            puck.compile("emit", "Queens.pas").out(),
            puck.compile("emit", "--ir", "Queens.pas").out());
    assertThat(puck.compile("emit", "--html", "--ir", "Queens.pas").status()).isEqualTo(2);
  }
}

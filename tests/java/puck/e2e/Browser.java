package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chromium, without a window. */
final class Browser {
  private Browser() {}

  /** A script in the page leaves what it saw in the title, encoded as in a URL. */
  static String titleAfterLoading(Path page, Path folder) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    // Chromium's sandbox does not work for root.
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    Puck.Outcome browser = new Puck(folder).execute(command, new byte[0]);
    Matcher title = Pattern.compile("<title>(.*)</title>").matcher(browser.out());
    assertThat(title.find()).as(browser.err()).isTrue();
    return URLDecoder.decode(title.group(1), StandardCharsets.UTF_8);
  }
}

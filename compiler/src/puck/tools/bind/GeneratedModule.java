package puck.tools.bind;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.WholeFile;
import puck.program.Language;

/** The file that puck bind writes. It replaces only one that puck bind has made. */
public final class GeneratedModule {
  private static final String MARK = "(* Made by puck bind from ";

  private final Path name;
  private final Path path;

  public GeneratedModule(Path name, Host host) {
    this.name = name;
    this.path = host.directory().resolve(name);
    if (!Language.suffix(name).equals("cp")
        || !Language.stem(name).matches("[A-Za-z][A-Za-z0-9_]*")) {
      throw BuildFailure.usage(ToolMessage.MODULE_NAME, name);
    }
    try {
      if (Files.exists(path)
          && !Files.readString(path, StandardCharsets.ISO_8859_1).startsWith(MARK)) {
        throw BuildFailure.usage(ToolMessage.NOT_GENERATED, name);
      }
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, BuildFailure.reason(problem));
    }
  }

  public void write(String origin, String module) {
    String text =
        MARK + origin.replaceAll("[^\\w .+-]", "?") + ". The next run replaces it. *)\n" + module;
    WholeFile.write(path, name, text.getBytes(StandardCharsets.UTF_8));
  }
}

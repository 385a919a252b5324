package puck.tools.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.host.WholeFile;
import puck.program.Language;
import puck.source.Limits;
import puck.source.SourceEncoder;
import puck.source.SourceFile;

/** One run of {@code puck fmt}. A file with errors does not keep the others from their turn. */
public final class FormatRun {
  private static final String INPUT = "standard input";

  private final Host host;
  private final boolean onlyCheck;
  private final List<Diagnostic> errors = new ArrayList<>();
  private boolean unformatted;

  public FormatRun(Host host, boolean onlyCheck) {
    this.host = host;
    this.onlyCheck = onlyCheck;
  }

  /** Formats a file in place. Without a language, its suffix tells. */
  public void file(Path name, @Nullable Language chosen, @Nullable Charset codePage) {
    Path path = host.directory().resolve(name);
    byte[] before;
    byte[] after;
    try (InputStream in = Files.newInputStream(path)) {
      before = in.readNBytes(Limits.FILE_BYTES + 1);
      Language language =
          Optional.ofNullable(chosen)
              .or(() -> Language.bySuffix(path))
              .orElseThrow(() -> BuildFailure.usage(BuildMessage.UNKNOWN_SUFFIX, name));
      after =
          formatted(SourceFile.decode(path, name.toString(), before, codePage), before, language);
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, BuildFailure.reason(problem));
    }
    if (differs(name.toString(), before, after) && !onlyCheck) {
      WholeFile.write(path, name, after);
    }
  }

  /** Formats to standard output. Without a language, the first word tells. */
  public void stream(InputStream in, @Nullable Language chosen, @Nullable Charset codePage) {
    try {
      byte[] before = in.readNBytes(Limits.FILE_BYTES + 1);
      SourceFile file = SourceFile.decode(host.directory().resolve(INPUT), INPUT, before, codePage);
      byte[] after = formatted(file, before, chosen == null ? Formatter.guess(file) : chosen);
      differs(INPUT, before, after);
      if (!onlyCheck && errors.isEmpty()) {
        host.out().writeBytes(after);
      }
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, INPUT, BuildFailure.reason(problem));
    }
  }

  /** Whether all is well. Throws {@link SourceErrors}. */
  public boolean finish() {
    if (!errors.isEmpty()) {
      throw new SourceErrors(errors);
    }
    return !(onlyCheck && unformatted);
  }

  private byte[] formatted(SourceFile file, byte[] bytes, Language language) throws IOException {
    Optional<SourceEncoder> encoder = SourceEncoder.like(bytes, file.codePage());
    if (encoder.isEmpty()) {
      host.err().println("puck: " + ToolMessage.NOT_PLAIN_TEXT.format(file.name()));
      return bytes;
    }
    try {
      String text = Formatter.format(file, language, SourceFile::read);
      return text.equals(file.text()) ? bytes : encoder.get().encode(text);
    } catch (SourceErrors wrong) {
      errors.add(wrong.errors().get(0));
      return bytes;
    }
  }

  private boolean differs(String name, byte[] before, byte[] after) {
    boolean differs = !Arrays.equals(before, after);
    unformatted |= differs;
    if (differs && onlyCheck) {
      host.out().println(name);
    }
    return differs;
  }
}

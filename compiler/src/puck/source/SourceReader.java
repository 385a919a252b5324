package puck.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives the text of a file: from the disk, or as an editor holds it. */
public interface SourceReader {
  SourceFile read(Path path, String name, @Nullable Charset codePage) throws IOException;
}

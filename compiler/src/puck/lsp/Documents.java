package puck.lsp;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.source.SourceFile;
import puck.source.SourceReader;

/** The texts that the editor has open, which stand in for the files on the disk. */
final class Documents implements SourceReader {
  private static final Pattern BYTE_ORDER_MARK = Pattern.compile("^\\x{FEFF}");

  /** The language is as the editor names it. */
  record Document(String uri, String language, String text, int version, String lineEnd) {}

  private final Path folder;
  private final Map<Path, Document> open = new LinkedHashMap<>();

  /** For each real path, the one name that the file goes by here. */
  private final Map<Path, Path> names = new HashMap<>();

  /** A text that has no file counts as being in this folder. */
  Documents(Path folder) {
    this.folder = folder;
  }

  /** The same documents with some texts replaced. */
  Documents with(Map<Path, String> texts) {
    Documents changed = new Documents(folder);
    changed.open.putAll(open);
    changed.names.putAll(names);
    texts.forEach(
        (path, text) ->
            changed.open(uri(path), get(path).map(Document::language).orElse(""), text, 0));
    return changed;
  }

  void open(String uri, String language, String text, int version) {
    String plain =
        BYTE_ORDER_MARK.matcher(text).replaceFirst("").replace("\r\n", "\n").replace('\r', '\n');
    open.put(
        path(uri),
        new Document(uri, language, plain, version, text.contains("\r\n") ? "\r\n" : "\n"));
  }

  void change(String uri, String text, int version) {
    get(path(uri)).ifPresent(old -> open(uri, old.language(), text, version));
  }

  void close(String uri) {
    open.remove(path(uri));
  }

  Optional<Document> get(Path path) {
    return Optional.ofNullable(open.get(path));
  }

  String lineEnd(Path path) {
    return get(path).map(Document::lineEnd).orElse("\n");
  }

  Set<Path> paths() {
    return Collections.unmodifiableSet(open.keySet());
  }

  /** Editors differ in what they escape, so the path is decoded without being validated. */
  Path path(String uri) {
    if (!uri.startsWith("file:")) {
      return folder.resolve(uri.replaceAll("[^\\w.-]", "_"));
    }
    String path = uri.replaceFirst("^file:(//[^/]*)?", "").replace("+", "%2B");
    return known(folder.resolve(URLDecoder.decode(path, StandardCharsets.UTF_8)));
  }

  /** Symbolic links give a file many names. It keeps the first that was seen. */
  Path known(Path path) {
    Path normal = path.normalize();
    Path real = real(normal);
    return open.containsKey(normal)
        ? normal
        : names.merge(real, normal, (first, other) -> real(first).equals(real) ? first : other);
  }

  /** A file that has not been saved yet is placed by its folder. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }

  String uri(Path path) {
    return get(path).map(Document::uri).orElseGet(() -> path.toUri().toString());
  }

  @Override
  public SourceFile read(Path path, String name, @Nullable Charset codePage) throws IOException {
    Path normal = known(path);
    Document document = open.get(normal);
    return document == null
        ? SourceFile.read(normal, name, codePage)
        : new SourceFile(normal, name, document.text(), codePage);
  }
}

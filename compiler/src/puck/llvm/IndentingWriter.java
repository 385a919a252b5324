package puck.llvm;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.stringtemplate.v4.STWriter;

/** Indents as StringTemplate's own writer does, but a line at a time. It never wraps lines. */
public final class IndentingWriter implements STWriter {
  private final Writer out;
  private final List<String> indents = new ArrayList<>();
  private boolean atStartOfLine = true;
  private int written;

  /** StringTemplate calls this too, by reflection, to render a template as a key. */
  public IndentingWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void pushIndentation(String indent) {
    indents.add(indent);
  }

  @Override
  public String popIndentation() {
    return indents.remove(indents.size() - 1);
  }

  @Override
  public void pushAnchorPoint() {}

  @Override
  public void popAnchorPoint() {}

  @Override
  public void setLineWidth(int width) {}

  @Override
  public int write(String part) throws IOException {
    int before = written;
    for (int start = 0, end; start < part.length(); start = end) {
      int lineEnd = part.indexOf('\n', start);
      end = lineEnd < 0 ? part.length() : lineEnd + 1;
      if (atStartOfLine && lineEnd != start) {
        for (String indent : indents) {
          append(indent);
        }
      }
      append(part.substring(start, end));
      atStartOfLine = lineEnd >= 0;
    }
    return written - before;
  }

  @Override
  public int write(String part, String wrap) throws IOException {
    return write(part);
  }

  @Override
  public int writeWrap(String wrap) {
    return 0;
  }

  @Override
  public int writeSeparator(String separator) throws IOException {
    return write(separator);
  }

  @Override
  public int index() {
    return written;
  }

  private void append(String text) throws IOException {
    out.write(text);
    written += text.length();
  }
}

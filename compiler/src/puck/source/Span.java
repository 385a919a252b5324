package puck.source;

/** The characters of a file from {@code start} up to, but without, {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public int line() {
    return file.lineAt(start);
  }

  public int column() {
    return file.columnAt(start);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** From the start of this span to the end of {@code last}, if that follows in the same file. */
  public Span to(Span last) {
    return last.file == file && last.end >= start ? new Span(file, start, last.end) : this;
  }

  /** The empty span just after this one. */
  public Span after() {
    return new Span(file, end, end);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Span span
        && file == span.file
        && start == span.start
        && end == span.end;
  }

  /** Spans are the keys of the busiest tables, and a record's own hash of two offsets clusters. */
  @Override
  public int hashCode() {
    return file.name().hashCode() + 61 * start + end;
  }

  @Override
  public String toString() {
    return file.name() + ":" + line() + ":" + column();
  }
}

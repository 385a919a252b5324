package puck.llvm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringtemplate.v4.ST;
import puck.ir.IrFunction;
import puck.source.SourceFile;
import puck.source.Span;

/** DWARF line tables, from which a trap prints its call stack and a debugger finds its lines. */
final class DebugInfo {
  private final Templates templates;
  private final Names names;
  private final Metadata metadata;
  private final String directory;
  private final Map<SourceFile, Integer> files = new HashMap<>();
  private final int unit;

  DebugInfo(
      Templates templates, Names names, Metadata metadata, SourceFile main, String directory) {
    this.templates = templates;
    this.names = names;
    this.metadata = metadata;
    this.directory = names.escape(directory);
    this.unit = metadata.node("debugUnit", file(main));
  }

  int scope(IrFunction function) {
    int type = metadata.node("debugSignature", metadata.node("emptyNode"));
    return metadata.node(
        "debugFunction",
        names.escape(function.name()),
        file(function.span().file()),
        function.span().line(),
        type,
        unit);
  }

  /** What follows an instruction to give its place. */
  ST attachment(IrFunction function, int scope, Span place) {
    int fileScope =
        place.file() == function.span().file()
            ? scope
            : metadata.node("debugOtherFile", scope, file(place.file()));
    // DWARF columns have 16 bits, and 0 stands for an unknown one.
    int column = place.column() <= Character.MAX_VALUE ? place.column() : 0;
    return templates.bind(
        "debugAttachment", metadata.node("debugLocation", place.line(), column, fileScope));
  }

  ST roots() {
    return templates.bind(
        "debugRoots", unit, List.of(metadata.node("debugVersion"), metadata.node("dwarfVersion")));
  }

  private int file(SourceFile file) {
    return files.computeIfAbsent(
        file, key -> metadata.node("debugFile", names.escape(file.name()), directory));
  }
}

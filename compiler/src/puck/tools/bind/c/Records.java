package puck.tools.bind.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import puck.diagnostic.ToolMessage;
import puck.ir.IrType;
import puck.ir.Layout;

/** Finds the flag with which Puck lays a record out exactly as clang does. */
final class Records {
  /** A flag, and the most that it aligns a field to. */
  private record Packing(String flag, int limit) {}

  private static final Packing UNION = new Packing("union", Long.BYTES);
  private static final List<Packing> OF_STRUCTS =
      List.of(
          new Packing("untagged", Long.BYTES),
          new Packing("noalign", 1),
          new Packing("align2", 2),
          new Packing("align4", 4));

  private final Header header;
  private final Layout layout;
  private final Map<CNode, Integer> alignments = new HashMap<>();

  Records(Header header, Layout layout) {
    this.header = header;
    this.layout = layout;
  }

  /** The records among the members have been asked about before. */
  String flag(CNode record, List<CNode> members) throws Inexpressible {
    for (Packing packing : record.is("union_type") ? List.of(UNION) : OF_STRUCTS) {
      Optional<Integer> alignment = fit(record, members, packing);
      if (alignment.isPresent()) {
        alignments.put(record, alignment.get());
        return packing.flag;
      }
    }
    throw new Inexpressible(ToolMessage.ODD_LAYOUT);
  }

  private Optional<Integer> fit(CNode record, List<CNode> members, Packing packing) {
    long size = 0;
    int alignment = 1;
    for (CNode member : members) {
      CNode type = member.base().resolved();
      int own = Math.min(alignment(type), packing.limit);
      long offset = packing.equals(UNION) ? 0 : Layout.roundUp(size, own);
      if (offset != member.offset()) {
        return Optional.empty();
      }
      size = Math.max(size, offset + member.size());
      alignment = Math.max(alignment, own);
    }
    long asked = record.number("align") / Byte.SIZE;
    return Layout.roundUp(size, alignment) == record.size()
            && header.alignment(record).orElse(asked == 0 ? alignment : (int) asked) == alignment
        ? Optional.of(alignment)
        : Optional.empty();
  }

  private int alignment(CNode type) {
    if (type.isRecord()) {
      return alignments.getOrDefault(type, 1);
    }
    if (type.is("array_type")) {
      return alignment(type.base().resolved());
    }
    boolean isDouble = type.field("encoding").equals("DW_ATE_float") && type.size() == Double.BYTES;
    return layout.alignment(isDouble ? IrType.F64 : new IrType.Int((int) type.size() * Byte.SIZE));
  }
}

package puck.product.firmware;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;

/** A linked program for a board. The offsets are those of the headers of 32-bit ELF. */
public final class Elf {
  private static final int MAGIC = 0x464C457F;
  private static final int ARM = 40;
  private static final int LOAD = 1;
  private static final int SYMBOLS = 2;
  private static final int RELA = 4;
  private static final int NO_BITS = 8;
  private static final int REL = 9;
  private static final int ALLOCATED = 2;
  private static final int OBJECT = 1;
  private static final int FUNCTION = 2;

  /** Takes {@code size} bytes at {@code address}, and has its content stored at {@code origin}. */
  record Segment(long address, long size, long origin, ByteBuffer content) {
    long end() {
      return origin + content.limit();
    }
  }

  record Section(
      String name,
      int type,
      boolean allocated,
      long address,
      long size,
      ByteBuffer bytes,
      int link,
      int info) {
    /** With a position of its own. */
    ByteBuffer content() {
      return bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** The address of a Thumb function is without its lowest bit. */
  record Symbol(String name, long address, long size, int type, int section) {
    boolean isFunction() {
      return type == FUNCTION;
    }

    boolean isVariable() {
      return type == OBJECT;
    }
  }

  /** A use of a symbol at an address. */
  record Relocation(long address, int type, Symbol symbol) {}

  private final String name;
  private final ByteBuffer file;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();

  private Elf(String name, ByteBuffer file) {
    this.name = name;
    this.file = file;
    readSegments();
    readSections();
    sections.stream().filter(section -> section.type == SYMBOLS).forEach(this::readSymbols);
  }

  public static Elf read(Path path, String name) {
    try {
      ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
      if (file.getInt(0) != MAGIC || file.get(4) != 1) {
        throw BuildFailure.usage(BoardMessage.DAMAGED_ELF, name);
      }
      return new Elf(name, file);
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, BuildFailure.reason(problem));
    } catch (IndexOutOfBoundsException damaged) {
      throw BuildFailure.usage(BoardMessage.DAMAGED_ELF, name);
    }
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    byte[] bytes = new byte[file.limit()];
    file.get(0, bytes);
    return bytes;
  }

  boolean isArm() {
    return file.getShort(18) == ARM;
  }

  int entry() {
    return file.getInt(24);
  }

  List<Segment> segments() {
    return segments;
  }

  List<Section> sections() {
    return sections;
  }

  Optional<Section> section(String wanted) {
    return sections.stream().filter(section -> section.name.equals(wanted)).findFirst();
  }

  List<Symbol> symbols() {
    return symbols;
  }

  Optional<Symbol> symbol(String wanted) {
    return symbols.stream().filter(symbol -> symbol.name.equals(wanted)).findFirst();
  }

  /** Those of what is loaded, if the linker has kept them. */
  List<Relocation> relocations() {
    List<Relocation> found = new ArrayList<>();
    for (Section table : sections) {
      if ((table.type == REL || table.type == RELA) && sections.get(table.info).allocated) {
        ByteBuffer entries = table.content();
        for (int at = 0; at < entries.limit(); at += table.type == REL ? 8 : 12) {
          int info = entries.getInt(at + 4);
          found.add(new Relocation(word(entries, at), info & 0xFF, symbols.get(info >>> 8)));
        }
      }
    }
    return found;
  }

  static long word(ByteBuffer bytes, int offset) {
    return Integer.toUnsignedLong(bytes.getInt(offset));
  }

  static String string(ByteBuffer bytes, int offset) {
    int end = offset;
    while (end < bytes.limit() && bytes.get(end) != 0) {
      end++;
    }
    return StandardCharsets.UTF_8.decode(bytes.slice(offset, end - offset)).toString();
  }

  /** An unsigned LEB128 number, at the buffer's position. */
  static long unsigned(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private void readSegments() {
    for (int i = 0; i < file.getShort(44); i++) {
      int header = file.getInt(28) + i * file.getShort(42);
      if (file.getInt(header) == LOAD) {
        segments.add(
            new Segment(
                word(file, header + 8),
                word(file, header + 20),
                word(file, header + 12),
                slice(file.getInt(header + 4), file.getInt(header + 16))));
      }
    }
  }

  private void readSections() {
    int first = file.getInt(32);
    int step = file.getShort(46);
    int names = file.getInt(first + file.getShort(50) * step + 16);
    for (int i = 0; i < file.getShort(48); i++) {
      int header = first + i * step;
      int type = file.getInt(header + 4);
      sections.add(
          new Section(
              string(file, names + file.getInt(header)),
              type,
              (file.getInt(header + 8) & ALLOCATED) != 0,
              word(file, header + 12),
              word(file, header + 20),
              slice(file.getInt(header + 16), type == NO_BITS ? 0 : file.getInt(header + 20)),
              file.getInt(header + 24),
              file.getInt(header + 28)));
    }
  }

  private void readSymbols(Section table) {
    ByteBuffer entries = table.content();
    ByteBuffer names = sections.get(table.link).content();
    for (int at = 0; at < entries.limit(); at += 16) {
      int type = entries.get(at + 12) & 0xF;
      symbols.add(
          new Symbol(
              string(names, entries.getInt(at)),
              word(entries, at + 4) & (type == FUNCTION ? ~1L : ~0L),
              word(entries, at + 8),
              type,
              Short.toUnsignedInt(entries.getShort(at + 14))));
    }
  }

  private ByteBuffer slice(int offset, int size) {
    return file.slice(size == 0 ? 0 : offset, size);
  }
}

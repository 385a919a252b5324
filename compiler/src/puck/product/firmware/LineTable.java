package puck.product.firmware;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which source line each byte of code comes from: DWARF's line programs, versions 2 to 5. */
final class LineTable {
  /** The bytes from {@code start} up to {@code end}. Line 0 is none in particular. */
  record Range(long start, long end, String file, long line) {}

  private static final int PATH = 1;

  private final Elf program;
  private final List<Range> ranges = new ArrayList<>();

  LineTable(Elf program) {
    this.program = program;
    ByteBuffer all = content(".debug_line");
    try {
      while (all.hasRemaining()) {
        int length = all.getInt();
        new Unit(all.slice(all.position(), length).order(ByteOrder.LITTLE_ENDIAN)).run();
        all.position(all.position() + length);
      }
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | IllegalArgumentException
        | ArithmeticException unknownForm) {
      // The rest of the code is then without lines, as if it had no table.
    }
  }

  List<Range> ranges() {
    return ranges;
  }

  Optional<String> placeOf(long address) {
    return ranges.stream()
        .filter(range -> address >= range.start && address < range.end)
        .findFirst()
        .map(range -> range.line == 0 ? range.file : range.file + ":" + range.line);
  }

  private ByteBuffer content(String section) {
    return program.section(section).map(Elf.Section::content).orElse(ByteBuffer.allocate(0));
  }

  /** The table of one object. */
  private final class Unit {
    private final ByteBuffer in;
    private final List<String> files = new ArrayList<>();
    private final int step;
    private final int lineBase;
    private final int lineRange;
    private final byte[] operandCounts;

    private final List<Range> sequence = new ArrayList<>();
    private long address;
    private int file = 1;
    private long line = 1;

    Unit(ByteBuffer in) {
      this.in = in;
      int version = in.getShort();
      skip(version >= 5 ? 2 : 0);
      int start = in.getInt() + in.position();
      step = in.get();
      skip(version >= 4 ? 2 : 1);
      lineBase = in.get();
      lineRange = Byte.toUnsignedInt(in.get());
      operandCounts = new byte[Math.max(0, in.get() - 1)];
      in.get(operandCounts);
      if (version >= 5) {
        entries();
        files.addAll(entries());
      } else {
        readOldFiles();
      }
      in.position(start);
    }

    private void readOldFiles() {
      String folder = text();
      while (!folder.isEmpty()) {
        folder = text();
      }
      files.add("");
      for (String name = text(); !name.isEmpty(); name = text()) {
        files.add(name);
        skipNumbers(3);
      }
    }

    /** The paths in a table of folders or of files. */
    private List<String> entries() {
      List<List<Long>> columns = new ArrayList<>();
      for (int i = in.get(); i > 0; i--) {
        columns.add(List.of(Elf.unsigned(in), Elf.unsigned(in)));
      }
      List<String> paths = new ArrayList<>();
      for (long i = columns.isEmpty() ? 0 : Elf.unsigned(in); i > 0; i--) {
        for (List<Long> column : columns) {
          String value = field(column.get(1).intValue());
          if (column.get(0) == PATH) {
            paths.add(value);
          }
        }
      }
      return paths;
    }

    /** By its DW_FORM. Empty unless it is a string. */
    private String field(int form) {
      switch (form) {
        case 0x08 -> {
          return text();
        }
        case 0x0E, 0x1F -> {
          return Elf.string(content(form == 0x0E ? ".debug_str" : ".debug_line_str"), in.getInt());
        }
        case 0x0F -> skipNumbers(1);
        case 0x0B -> skip(1);
        case 0x05 -> skip(2);
        case 0x1E -> skip(16);
        default -> throw new IllegalArgumentException("form " + form);
      }
      return "";
    }

    void run() {
      while (in.hasRemaining()) {
        int code = Byte.toUnsignedInt(in.get());
        int special = code - operandCounts.length - 1;
        if (special >= 0) {
          address += (long) step * (special / lineRange);
          line += lineBase + special % lineRange;
          addRow();
        } else {
          obey(code);
        }
      }
    }

    private void obey(int code) {
      switch (code) {
        case 0 -> obeyExtended();
        case 1 -> addRow();
        case 2 -> address += step * Elf.unsigned(in);
        case 3 -> line += signed();
        case 4 -> file = (int) Elf.unsigned(in);
        case 8 -> address += (long) step * ((254 - operandCounts.length) / lineRange);
        case 9 -> address += Short.toUnsignedInt(in.getShort());
        default -> skipNumbers(operandCounts[code - 1]);
      }
    }

    private void obeyExtended() {
      int end = (int) Elf.unsigned(in) + in.position();
      int code = in.get();
      if (code == 1) {
        addRow();
        endSequence();
      } else if (code == 2) {
        address = Elf.word(in, in.position());
      }
      in.position(Math.max(end, in.position()));
    }

    private void addRow() {
      sequence.add(new Range(address, address, files.get(file), line));
    }

    /** The linker leaves the code that it has dropped at address 0. */
    private void endSequence() {
      for (int i = 1; i < sequence.size() && sequence.get(0).start != 0; i++) {
        Range row = sequence.get(i - 1);
        ranges.add(new Range(row.start, sequence.get(i).start, row.file, row.line));
      }
      sequence.clear();
      address = 0;
      file = 1;
      line = 1;
    }

    private long signed() {
      int start = in.position();
      long bits = Elf.unsigned(in);
      int unused = Math.max(0, Long.SIZE - 7 * (in.position() - start));
      return bits << unused >> unused;
    }

    private String text() {
      String text = Elf.string(in, in.position());
      byte next = in.get();
      while (next != 0) {
        next = in.get();
      }
      return text;
    }

    private void skipNumbers(int count) {
      for (int i = 0; i < count; i++) {
        Elf.unsigned(in);
      }
    }

    private void skip(int bytes) {
      in.position(in.position() + bytes);
    }
  }
}

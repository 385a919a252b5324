package puck.product.firmware;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.program.Language;
import puck.target.Board;

/** A linked bare-metal program, read from its ELF file, in the forms that go into flash. */
final class FlashImage {
  private static final int LOAD = 1;
  private static final int RECORD_BYTES = 16;
  private static final long LARGEST_IMAGE = 64 * Board.MB;

  /** The types of Intel HEX records. */
  private static final int DATA = 0;

  private static final int END = 1;
  private static final int UPPER_ADDRESS = 4;
  private static final int START_ADDRESS = 5;

  /** Takes {@code size} bytes at {@code address}, and has its content stored at {@code origin}. */
  private record Segment(long address, long size, long origin, ByteBuffer content) {
    long end() {
      return origin + content.limit();
    }
  }

  private final Board board;
  private final byte[] elf;
  private final int entry;
  private final List<Segment> segments = new ArrayList<>();

  /** The offsets are those of the headers of 32-bit ELF. */
  private FlashImage(Board board, byte[] elf) {
    this.board = board;
    this.elf = elf;
    ByteBuffer file = ByteBuffer.wrap(elf).order(ByteOrder.LITTLE_ENDIAN);
    entry = file.getInt(24);
    for (int i = 0; i < file.getShort(44); i++) {
      int header = file.getInt(28) + i * file.getShort(42);
      if (file.getInt(header) == LOAD) {
        int stored = file.getInt(header + 16);
        segments.add(
            new Segment(
                word(file, header + 8),
                word(file, header + 20),
                word(file, header + 12),
                file.slice(stored == 0 ? 0 : file.getInt(header + 4), stored)));
      }
    }
  }

  private static long word(ByteBuffer file, int offset) {
    return Integer.toUnsignedLong(file.getInt(offset));
  }

  static FlashImage read(Board board, Path executable) {
    try {
      return new FlashImage(board, Files.readAllBytes(executable));
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_READ, executable, BuildFailure.reason(problem));
    }
  }

  /** A flat image for a name that ends in .bin, Intel HEX for .hex, and else the ELF file. */
  byte[] formFor(Path name) {
    return switch (Language.suffix(name)) {
      case "bin" -> binary();
      case "hex" -> hex().getBytes(StandardCharsets.US_ASCII);
      default -> elf.clone();
    };
  }

  /** How much of the board's memory it takes. */
  String usage() {
    long flash = stored().stream().mapToLong(segment -> segment.content().limit()).sum();
    long ram =
        segments.stream()
            .filter(segment -> board.ram().contains(segment.address()))
            .mapToLong(Segment::size)
            .sum();
    return TargetMessage.USAGE.format(
        flash,
        board.flash().size(),
        ram,
        board.ram().size(),
        board.stack(),
        board.ram().size() - ram);
  }

  private List<Segment> stored() {
    return segments.stream()
        .filter(segment -> segment.content().limit() > 0)
        .sorted(Comparator.comparingLong(Segment::origin))
        .toList();
  }

  /** Gaps look like erased flash. */
  private byte[] binary() {
    long start = stored().stream().mapToLong(Segment::origin).min().orElse(0);
    long length = stored().stream().mapToLong(Segment::end).max().orElse(0) - start;
    if (length > LARGEST_IMAGE) {
      throw BuildFailure.usage(TargetMessage.SPARSE_IMAGE, length);
    }
    byte[] image = new byte[(int) length];
    Arrays.fill(image, (byte) 0xFF);
    stored()
        .forEach(
            segment ->
                segment
                    .content()
                    .get(0, image, (int) (segment.origin() - start), segment.content().limit()));
    return image;
  }

  private String hex() {
    StringBuilder text = new StringBuilder();
    long page = 0;
    for (Segment segment : stored()) {
      for (long address = segment.origin(); address < segment.end(); ) {
        if (address >> Short.SIZE != page) {
          page = address >> Short.SIZE;
          text.append(
              record(UPPER_ADDRESS, 0, ByteBuffer.allocate(Short.BYTES).putShort(0, (short) page)));
        }
        // Aligned records never cross from one page to the next.
        int count = (int) Math.min(RECORD_BYTES - address % RECORD_BYTES, segment.end() - address);
        text.append(
            record(
                DATA, address, segment.content().slice((int) (address - segment.origin()), count)));
        address += count;
      }
    }
    text.append(record(START_ADDRESS, 0, ByteBuffer.allocate(Integer.BYTES).putInt(0, entry)));
    return text.append(record(END, 0, ByteBuffer.allocate(0))).toString();
  }

  private static String record(int type, long address, ByteBuffer data) {
    byte[] bytes =
        ByteBuffer.allocate(data.limit() + 5)
            .put((byte) data.limit())
            .putShort((short) address)
            .put((byte) type)
            .put(data)
            .array();
    bytes[bytes.length - 1] = (byte) -IntStream.range(0, bytes.length).map(i -> bytes[i]).sum();
    return ":" + HexFormat.of().withUpperCase().formatHex(bytes) + "\n";
  }
}

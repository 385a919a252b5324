package puck.product.firmware;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.product.firmware.Elf.Segment;
import puck.program.Language;
import puck.target.Board;

/** A linked bare-metal program, in the forms that go into flash. */
record FlashImage(Board board, Elf program) {
  private static final int RECORD_BYTES = 16;
  private static final long LARGEST_IMAGE = 64 * Board.MB;

  /** The types of Intel HEX records. */
  private static final int DATA = 0;

  private static final int END = 1;
  private static final int UPPER_ADDRESS = 4;
  private static final int START_ADDRESS = 5;

  /** A block of UF2 has a page of flash, and three marks. */
  private static final int BLOCK = 512;

  private static final int PAGE = 256;
  private static final int FIRST_MARK = 0x0A324655;
  private static final int SECOND_MARK = 0x9E5D5157;
  private static final int LAST_MARK = 0x0AB16F30;
  private static final int HAS_FAMILY = 0x2000;

  private static final Set<String> WRITTEN = Set.of("bin", "hex", "uf2");
  private static final Set<String> UNWRITTEN =
      Set.of(
          "srec", "s19", "s28", "s37", "s1", "s2", "s3", "mot", "sx", "dfu", "ihex", "ihx", "h86",
          "mcs", "txt", "img", "raw", "rom", "eep", "gbl", "mem", "coe", "mif", "zip");

  /** A flat image for a name that ends in .bin, Intel HEX for .hex, UF2, and else the ELF file. */
  byte[] formFor(Path name) {
    return switch (Language.suffix(name)) {
      case "bin" -> binary();
      case "hex" -> hex().getBytes(StandardCharsets.US_ASCII);
      case "uf2" -> uf2();
      default -> program.bytes();
    };
  }

  /** Whether a name suggests a format that the file will not have. */
  static boolean misleads(Path name) {
    String suffix = Language.suffix(name);
    String lower = suffix.toLowerCase(Locale.ROOT);
    return !WRITTEN.contains(suffix) && (WRITTEN.contains(lower) || UNWRITTEN.contains(lower));
  }

  /** How much of the board's memory it takes. */
  String usage() {
    Board.Region ram = board.memory().ram();
    long used = taken(ram::contains);
    StringBuilder text =
        new StringBuilder(
            TargetMessage.USAGE.format(
                flash(),
                board.memory().flash().size(),
                used,
                ram.size(),
                stack(),
                ram.size() - used));
    board
        .memory()
        .regions()
        .forEach(
            (name, region) -> {
              if (taken(region::contains) > 0) {
                text.append(
                    TargetMessage.REGION_USAGE.format(
                        name + ":", taken(region::contains), region.size()));
              }
            });
    return text.toString();
  }

  long flash() {
    return stored().stream().mapToLong(segment -> segment.content().limit()).sum();
  }

  long allRam() {
    return taken(this::isRam);
  }

  long freeRam() {
    return board.memory().ram().size() - taken(board.memory().ram()::contains);
  }

  long stack() {
    return program
        .symbol("puck_stack_top")
        .flatMap(top -> program.symbol("puck_stack_end").map(end -> top.address() - end.address()))
        .orElse(board.memory().stack());
  }

  boolean isRam(long address) {
    return board.memory().ram().contains(address)
        || board.memory().regions().values().stream().anyMatch(region -> region.contains(address));
  }

  private long taken(LongPredicate where) {
    return program.segments().stream()
        .filter(segment -> where.test(segment.address()))
        .mapToLong(Segment::size)
        .sum();
  }

  private List<Segment> stored() {
    return program.segments().stream()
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
    byte[] image = erased((int) length);
    stored()
        .forEach(
            segment ->
                segment
                    .content()
                    .get(0, image, (int) (segment.origin() - start), segment.content().limit()));
    return image;
  }

  byte[] uf2() {
    Map<Long, byte[]> pages = new TreeMap<>();
    for (Segment segment : stored()) {
      for (long address = segment.origin(); address < segment.end(); address++) {
        byte[] page = pages.computeIfAbsent(address / PAGE * PAGE, start -> erased(PAGE));
        page[(int) (address % PAGE)] = segment.content().get((int) (address - segment.origin()));
      }
    }
    Long family = board.tooling().uf2Family();
    ByteBuffer file = ByteBuffer.allocate(pages.size() * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    pages.forEach(
        (address, page) -> {
          int start = file.position();
          file.putInt(FIRST_MARK).putInt(SECOND_MARK).putInt(family == null ? 0 : HAS_FAMILY);
          file.putInt(address.intValue()).putInt(PAGE).putInt(start / BLOCK).putInt(pages.size());
          file.putInt(family == null ? 0 : family.intValue()).put(page);
          file.position(start + BLOCK - Integer.BYTES).putInt(LAST_MARK);
        });
    return file.array();
  }

  private static byte[] erased(int size) {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, (byte) 0xFF);
    return bytes;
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
    text.append(
        record(START_ADDRESS, 0, ByteBuffer.allocate(Integer.BYTES).putInt(0, program.entry())));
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

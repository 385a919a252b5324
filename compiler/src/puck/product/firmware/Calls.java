package puck.product.firmware;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Where the machine code of one function calls or jumps to, in Thumb or RISC-V. */
final class Calls {
  /** A jump within the function does not count, but a call of its own start does. */
  final List<Long> targets = new ArrayList<>();

  boolean throughPointer;

  private final Elf.Symbol function;
  private final ByteBuffer code;
  private final long base;

  private Calls(Elf.Symbol function, Elf.Section section) {
    this.function = function;
    this.code = section.content();
    this.base = section.address();
  }

  /**
   * Reads a function's instructions.
   *
   * @param isData for each address where Thumb code gives way to data, or the reverse
   */
  static Calls of(Elf.Symbol function, Elf program, NavigableMap<Long, Boolean> isData) {
    Calls calls = new Calls(function, program.sections().get(function.section()));
    long end = Math.min(function.address() + function.size(), calls.base + calls.code.limit());
    for (long at = function.address(); at + 2 <= end; ) {
      Map.Entry<Long, Boolean> mark = isData.floorEntry(at);
      at +=
          mark != null && mark.getValue() ? 2 : program.isArm() ? calls.thumb(at) : calls.riscv(at);
    }
    return calls;
  }

  /** These two give the length of the instruction. */
  private int thumb(long at) {
    int first = half(at);
    if (first < 0xE800) {
      if (first >= 0xE000) {
        add(at + 4 + signed(first << 1, 12), false);
      } else if (first >= 0xD000 && first < 0xDE00) {
        add(at + 4 + signed(first << 1, 9), false);
      }
      // BX and BLX, but for the return through LR.
      throughPointer |= (first & 0xFF07) == 0x4700 && first != 0x4770;
      return 2;
    }
    int second = half(at + 2);
    if ((first & 0xF800) == 0xF000 && second >= 0x8000) {
      int sign = bits(first, 10, 1);
      int j1 = bits(second, 13, 1);
      int j2 = bits(second, 11, 1);
      int low = bits(second, 0, 11) << 1;
      if (bits(second, 12, 1) == 1) {
        int high = sign << 24 | (1 ^ j1 ^ sign) << 23 | (1 ^ j2 ^ sign) << 22;
        add(at + 4 + signed(high | bits(first, 0, 10) << 12 | low, 25), second >= 0xC000);
      } else if (second < 0xC000 && bits(first, 7, 3) != 7) {
        add(
            at + 4 + signed(sign << 20 | j2 << 19 | j1 << 18 | bits(first, 0, 6) << 12 | low, 21),
            false);
      }
    }
    return 4;
  }

  private int riscv(long at) {
    int first = half(at);
    if (bits(first, 0, 2) != 3) {
      if ((first & 0x6003) == 0x2001) { // C.JAL, C.J
        int offset =
            bits(first, 12, 1) << 11
                | bits(first, 11, 1) << 4
                | bits(first, 9, 2) << 8
                | bits(first, 8, 1) << 10
                | bits(first, 7, 1) << 6
                | bits(first, 6, 1) << 7
                | bits(first, 3, 3) << 1
                | bits(first, 2, 1) << 5;
        add(at + signed(offset, 12), first < 0x8000);
      } else if ((first & 0xE07F) == 0x8002 && bits(first, 7, 5) != 0) { // C.JR, C.JALR
        jumpThrough(bits(first, 7, 5), bits(first, 12, 1) == 1);
      }
      return 2;
    }
    int word = first | half(at + 2) << 16;
    int next = half(at + 4) | half(at + 6) << 16;
    if (bits(word, 0, 7) == 0x17 && bits(next, 0, 7) == 0x67) { // AUIPC, JALR
      add((at + (word & ~0xFFF) + (next >> 20)) & 0xFFFFFFFFL, bits(next, 7, 5) != 0);
      return 8;
    }
    if (bits(word, 0, 7) == 0x6F) { // JAL
      int offset =
          bits(word, 31, 1) << 20
              | bits(word, 21, 10) << 1
              | bits(word, 20, 1) << 11
              | bits(word, 12, 8) << 12;
      add(at + signed(offset, 21), bits(word, 7, 5) != 0);
    } else if (bits(word, 0, 7) == 0x67) { // JALR
      jumpThrough(bits(word, 15, 5), bits(word, 7, 5) != 0);
    }
    return 4;
  }

  /**
   * Registers 1 and 5 hold return addresses. A jump table counts, since it looks like a tail call.
   */
  private void jumpThrough(int register, boolean links) {
    throughPointer |= links || (register != 1 && register != 5);
  }

  private void add(long target, boolean links) {
    long offset = target - function.address();
    if (offset < 0 || offset >= function.size() || (links && offset == 0)) {
      targets.add(target);
    }
  }

  private int half(long address) {
    int at = (int) (address - base);
    return at + 2 <= code.limit() ? Short.toUnsignedInt(code.getShort(at)) : 0;
  }

  private static int bits(int word, int low, int count) {
    return word >>> low & ((1 << count) - 1);
  }

  private static int signed(int value, int bits) {
    return value << (Integer.SIZE - bits) >> (Integer.SIZE - bits);
  }
}

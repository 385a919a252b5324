package puck.diagnostic;

/** Messages about firmware: its layout, its traps, and the tools that bring it to a board. */
public enum BoardMessage implements Message {
  NO_SUCH_BOARD("there is no board file %s, and no board of that name; the boards are %s"),
  NOT_EMULATED("QEMU has no model of the %s; use 'puck flash', or 'puck build' with -o NAME.uf2"),
  BASE_CYCLE("the board starts from itself"),
  NO_FUNCTION("'%s' is not of the form Module.Procedure, and no C file of the program defines it"),
  NO_FOLDER("there is no folder %s beside the board file"),
  NOT_A_WORD("'%s' is not a name of letters, digits and . _ - /"),
  NOT_A_FAMILY("'%s' is not a number such as 0xE48BFF56"),
  REGION_NAME("a region needs a name of its own, such as ccm"),
  REGIONS_OVERLAP("this memory overlaps %s"),
  UNKNOWN_PLACE("'%s' is not one of the places %s"),
  NOTHING_TO_PLACE("the program has no variable or procedure %s"),
  CODE_PLACE("a procedure can be placed only in ram"),
  POINTERS_OUTSIDE("%s holds pointers, and the collector does not look in %s"),
  WIDE_TRAP_TEXTS("the cause and the place are arrays of 8-bit characters"),
  TRAP_TEXTS("with --traps code there are no texts; the trap procedure takes the number"),
  POOR_ALIGNMENT(
      "the vector table is at 0x%08X, but the processor reaches its handlers only if that is a"
          + " multiple of %d; move the start of flash"),
  POORER_CPU("--cpu %s lacks instructions of %s, for which the runtime is compiled"),
  ONLY_BOARDS("%s is for bare metal; choose a board with --board, or a processor with --target"),
  ONLY_FIRMWARE("%s is for a whole program, not for objects or a library"),
  TOO_MANY_TRAPS("the program has more than %d checks, which is too many for --traps code"),
  UNWRITTEN_FORMAT("%s is an ELF file; Puck writes other formats only for .bin, .hex and .uf2"),
  NO_SHARED_LIBRARY("%s has no shared libraries; name the library libNAME.a"),

  LITTLE_STACK(
      "the program may need %d bytes of stack, but the board has %d; its deepest calls are %s"),
  WARNING("warning: %s"),
  BODIES("the module bodies"),
  STACK_NEED("stack: at most %d bytes are needed, by %s"),
  STACK_UNKNOWN("stack: the need is not known, since %s"),
  RECURSION("%s may call itself"),
  UNKNOWN_FRAME("the frame of %s has no known size"),
  TOO_TANGLED("there are too many calls through pointers"),

  NOT_A_CODE("'%s' is not the number of a trap"),
  NO_TRAP_TABLE("%s was not built with --traps code"),
  IMAGE_HAS_NO_TABLE("%s has only the code; give the ELF file, or the sources and the options"),
  NO_SUCH_TRAP("this program has no trap %d"),
  DAMAGED_ELF("%s is not an ELF file of 32 bits, or it is damaged"),

  GDB_WAITS("waiting for the debugger: gdb-multiarch %s -ex 'target remote 127.0.0.1:%d'"),
  BAD_PORT("%d is not a port"),
  FLASH_NEEDS_BOARD("puck flash needs --board"),
  NO_WAY_TO_FLASH("there is no way to flash %s: %s"),
  WAY_VOLUME("plug it in as a UF2 drive, or name that with --volume"),
  WAY_TOOL("install %s"),
  WAY_NONE("its board file has none of uf2-board, openocd and probe-rs"),
  NOT_CONFIGURED("the board file has no line '%s = ...'"),
  NOT_INSTALLED("cannot find %s on the PATH"),
  SEVERAL_VOLUMES("there are several such drives; choose with --volume: %s"),
  NOT_A_FOLDER("%s is not a folder"),
  FLASHED("flashed to %s"),
  FLASHED_WITH("flashed with %s"),
  NO_PORT("there is no /dev/ttyACM* or /dev/ttyUSB*; name the serial port"),
  SEVERAL_PORTS("there are several serial ports; name one of %s"),
  NOT_A_PORT("cannot use %s as a serial port at %d baud: %s"),
  CONNECTED("connected to %s at %d baud; Ctrl-C ends");

  private final String pattern;

  BoardMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

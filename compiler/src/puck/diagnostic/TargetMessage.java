package puck.diagnostic;

/** Messages about other machines, their tools and their boards. */
public enum TargetMessage implements Message {
  NO_LIBRARIES(
      "cannot find the libraries for %s. On Debian: sudo apt-get install --no-install-recommends %s"),
  NO_EMULATOR(
      "cannot find %s, which runs programs for %s. On Debian: sudo apt-get install --no-install-recommends %s"),
  NO_BOEHM("there is no Boehm collector for %s on this machine; use --gc builtin"),
  NO_MACHINE(
      "%s names no emulator. To run it, add the name of QEMU's machine, as in 'emulator = %s'"),
  LONG_COMMAND_LINE("on bare metal the command line has room for %d bytes"),
  OTHER_CPU("--target is %s, but the board's cpu is %s"),
  ONLY_LINUX("%s needs an operating system, and %s has none"),
  NEEDS_SYSTEM("the program uses %s, for which it needs an operating system, and %s has none"),
  FILES("files"),
  CLOCK("the clock"),
  LOADING("the loading of modules"),
  DOES_NOT_FIT("the program does not fit: it needs %s"),
  MORE_BYTES("%d more bytes of %s"),
  SPARSE_IMAGE(
      "a .bin file would have %d bytes, since the program's parts lie far apart; use .hex"),
  USAGE("flash: %d of %d bytes%nRAM:   %d of %d bytes, with %d of stack; %d are left for the heap"),
  REGION_USAGE("%n%-6s %d of %d bytes"),
  FOR_EMULATOR("this program is for 'puck run' or a debugger; for a board on its own, use --board"),

  NOT_A_SETTING("a line must be 'key = value' or 'interrupt NUMBER = Module.Procedure'"),
  UNKNOWN_KEY("a board has no '%s'; the keys are %s"),
  SET_TWICE("%s is set twice"),
  MISSING_KEYS("the board file must give %s"),
  NO_SUCH_PROCESSOR("--cpu %s is no processor that clang knows for %s; '%s' lists them"),
  UNKNOWN_CPU("'%s' is not one of %s"),
  NOT_A_REGION("memory is given by its size and address, as in '64K at 0x20000000'"),
  BAD_REGION("memory must not be empty, and must end below 0x100000000"),
  RAM_OVERLAPS("RAM overlaps flash"),
  BAD_STACK("the stack must have at least 1K, and less than 2048M"),
  NOT_A_NUMBER("'%s' is not a number such as 4096, 64K, 1M or 0x8000"),
  NOT_ALIGNED("%s is not a multiple of %d"),
  NO_SCRIPT("there is no file %s beside the board file"),
  NOT_A_MACHINE("'%s' is not the name of a machine"),
  UNKNOWN_INTERRUPT("'%s' is no interrupt of this cpu, which has 0..%d, %s"),
  NOT_A_PROCEDURE("'%s' is not of the form Module.Procedure"),
  NO_PROCEDURE("the program has no procedure %s"),
  BAD_HANDLER("an interrupt handler must have no parameters and no result"),
  BAD_CONSOLE("the console must take one character or integer by value, and have no result"),
  BAD_INPUT("the input must have no parameters, and return a character or an integer"),
  BAD_TRAP_HANDLER(
      "the trap handler must take one integer by value, or two open arrays of characters that it does not change, and have no result"),
  DECLARED_HERE("%s is declared here");

  private final String pattern;

  TargetMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package puck.diagnostic;

/** Messages about the forms of the languages that reach devices and the processor. */
public enum DeviceMessage implements Message {
  VOLATILE_WHOLE(
      "%s is [volatile], so each access must be to one number, set, character or pointer in it"),
  VOLATILE_REFERENCE(
      "%s is [volatile], and the procedure would not know; pass the whole record or SYSTEM.ADR"),
  VOLATILE_LAYOUT("a [volatile] record has C's usual layout, and cannot be [%s]"),
  BIT_RANGE("the bits of %s are given highest first, within 31..0"),
  GENERAL_REGISTER(
      "the compiler allocates register %d; only SP (13), LR (14) and PC (15) can be named"),
  REGISTER_INSTRUCTION(
      "%s may name a general register or jump, and the compiler would not know. Only hints,"
          + " barriers, CPS, SVC, BKPT and SG can be emitted; write the rest in a .S file"),
  NOT_THUMB("%s is for Cortex-M, and the target is %s"),
  NOT_GLOBAL("%s is local or bound to a type, so only the program itself can call it"),
  HANDLER_HEADING("an interrupt handler has no parameters and no result"),
  TWO_C_NAMES("a C name before the procedure's own defines the function, and needs a body"),
  DEFINED_TWICE("another procedure defines the C function %s already");

  private final String pattern;

  DeviceMessage(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

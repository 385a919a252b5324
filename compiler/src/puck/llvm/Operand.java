package puck.llvm;

/** A value as LLVM spells it. */
record Operand(String type, String text) {}

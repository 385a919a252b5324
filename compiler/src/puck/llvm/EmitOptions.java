package puck.llvm;

import org.jspecify.annotations.Nullable;
import puck.target.Target;

/**
 * How to print a module.
 *
 * @param debugDirectory the folder that file names in line tables start from; null for no line
 *     tables
 * @param small whether to ask LLVM for small code
 * @param stepped whether the code is for stepping through in a debugger
 */
public record EmitOptions(
    Target target, @Nullable String debugDirectory, boolean small, boolean stepped) {}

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
 * @param stored whether later releases will run the code, so that it must know nothing of the
 *     allocator
 */
public record EmitOptions(
    Target target,
    @Nullable String debugDirectory,
    boolean small,
    boolean stepped,
    boolean stored) {}

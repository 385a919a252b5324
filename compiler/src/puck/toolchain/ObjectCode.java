package puck.toolchain;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is to be linked.
 *
 * @param identity all that the files depend on. They are not asked for if the cache has the result
 * @param files objects, or one file of LLVM IR
 */
public record ObjectCode(String identity, Supplier<List<Path>> files) {}

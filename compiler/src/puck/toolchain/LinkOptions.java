package puck.toolchain;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.target.Board;

/**
 * C libraries, the folders to look for them in, and the runtime.
 *
 * @param macros for the C files, each as NAME or NAME=VALUE
 * @param collector null for the best that the target has
 * @param isStatic whether a program for Linux is to need no shared library
 * @param board null unless the target is bare metal
 */
public record LinkOptions(
    List<String> libraries,
    List<Path> folders,
    List<String> macros,
    @Nullable Collector collector,
    boolean isStatic,
    @Nullable Board board) {}

package puck.toolchain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the linker for one format of object files is to be told, through clang's driver. */
interface ObjectFormat {
  /** For every link. */
  List<String> linker(Toolchain toolchain);

  /** Has the linker take only those of the objects that are used. */
  List<String> onDemand(List<String> objects);

  /**
   * Those of some variables that C's files and libraries, given as arguments, define as
   * thread-local.
   */
  default List<String> threadLocals(
      List<String> variables, List<String> inputs, Toolchain toolchain) {
    return List.of();
  }

  /** The flag for a library that a declaration or -l names, given as ELF's linker would take it. */
  default String library(String flag) {
    return flag;
  }

  /** Puts beside a linked program what it needs there to run. */
  default void accompany(List<String> arguments, Path folder) throws IOException {}

  /** Adds a folder of libraries. */
  List<String> searchIn(Path folder);

  /** For a shared library that shows nothing but these symbols. */
  List<String> sharedLibrary(String fileName, List<String> exports);

  /** The same for a module that finds the runtime in the program that loads it. */
  List<String> loadable(String export);

  /** For a program that offers the whole runtime to the modules that it loads. */
  List<String> loader();
}

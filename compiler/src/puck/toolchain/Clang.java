package puck.toolchain;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.FileStamp;
import puck.host.Host;
import puck.host.Tools;

/** The C compiler that turns LLVM IR into machine code. */
record Clang(Path path, int version) {
  /** The first to read opaque pointers by default. */
  private static final int OLDEST = 15;

  private static final Pattern VERSION = Pattern.compile("clang version (\\d{1,3})\\.");

  /** PUCK_CLANG, or else the newest on the PATH. */
  static Clang find(Host host, Tools tools) {
    Optional<String> chosen = host.variable("PUCK_CLANG");
    Clang clang =
        chosen.isPresent()
            ? named(chosen.get(), host, tools)
                .orElseThrow(() -> BuildFailure.tool(BuildMessage.NOT_CLANG, chosen.get()))
            : newest(host, tools)
                .orElseThrow(() -> BuildFailure.tool(BuildMessage.NO_CLANG, OLDEST));
    if (clang.version < OLDEST) {
      throw BuildFailure.tool(BuildMessage.OLD_CLANG, clang.path, clang.version, OLDEST);
    }
    return clang;
  }

  private static Optional<Clang> named(String name, Host host, Tools tools) {
    Stream<Path> candidates =
        name.contains(File.separator)
            ? Stream.of(host.directory().resolve(name))
            : tools.onPath(name).stream().filter(path -> path.endsWith(name));
    return candidates.findFirst().flatMap(path -> ask(path, host, tools));
  }

  private static Optional<Clang> newest(Host host, Tools tools) {
    return tools.onPath("clang").stream()
        .flatMap(
            path ->
                Tools.numberInName(path) > 0
                    ? Stream.of(new Clang(path, Tools.numberInName(path)))
                    : ask(path, host, tools).stream())
        .max(Comparator.comparingInt(Clang::version));
  }

  private static Optional<Clang> ask(Path path, Host host, Tools tools) {
    List<FileStamp> stamp = List.of(FileStamp.of(path));
    Optional<Clang> clang =
        host.memo().find(Clang.class, path, stamp).or(() -> run(path, host, tools));
    clang.ifPresent(found -> host.memo().keep(Clang.class, path, stamp, found));
    return clang;
  }

  private static Optional<Clang> run(Path path, Host host, Tools tools) {
    Matcher version =
        VERSION.matcher(
            tools.attempt(List.of(path.toString(), "--version"), host.directory()).output());
    return version.find()
        ? Optional.of(new Clang(path, Integer.parseInt(version.group(1))))
        : Optional.empty();
  }

  /** The lld of this clang's version if there is one, or else the newest. */
  Path linker(Tools tools) {
    List<Path> linkers = tools.onPath("ld.lld");
    return linkers.stream()
        .filter(linker -> Tools.numberInName(linker) == version)
        .findFirst()
        .or(() -> Optional.of(path.resolveSibling("ld.lld")).filter(Files::isExecutable))
        .or(() -> linkers.stream().findFirst())
        .orElseThrow(() -> BuildFailure.tool(BuildMessage.NO_LINKER));
  }

  /** Changes when the compiler is replaced. */
  String identity() {
    return path + " " + path.toFile().length() + " " + path.toFile().lastModified();
  }
}

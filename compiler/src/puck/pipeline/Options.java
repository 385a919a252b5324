package puck.pipeline;

import java.nio.file.Path;
import java.util.List;
import puck.host.Host;
import puck.host.Tools;
import puck.ir.c.CImports;
import puck.program.SourceOptions;
import puck.toolchain.CLinkage;
import puck.toolchain.CodeOptions;
import puck.toolchain.LinkOptions;
import puck.toolchain.NativeLinker;
import puck.toolchain.Toolchain;

/** All that the command line asks of a build. Each stage gets only its own part. */
public record Options(SourceOptions source, CodeOptions code, LinkOptions link, boolean verbose) {
  public CLinkage cLinkage(Host host, List<Path> files, CImports imports) {
    return new CLinkage(host, link, source.includes(), files, imports);
  }

  public NativeLinker linker(Host host, CLinkage c) {
    return new NativeLinker(toolchain(host), code, link, c);
  }

  Toolchain toolchain(Host host) {
    return new Toolchain(host, new Tools(host, verbose), source.target());
  }
}

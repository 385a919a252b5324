package puck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.host.BuildFailure;
import puck.product.Products;
import puck.product.firmware.Elf;
import puck.product.firmware.TrapTable;

@Command(
    name = "trap",
    customSynopsis = "puck trap NUMBER PROGRAM.elf | NUMBER [OPTIONS] FILE...",
    description =
        "Give the place and the cause of a trap that --traps code has reported by number.")
final class TrapCommand implements Runnable {
  private static final byte[] ELF = {0x7F, 'E', 'L', 'F'};

  @ParentCommand private PuckCommand puck;

  @Parameters(
      index = "0",
      paramLabel = "NUMBER",
      description = "What the program wrote after 'trap'.")
  private String number = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "The program's ELF file, or the files and options that it was built from.")
  private List<String> files = new ArrayList<>();

  @Mixin private CompileFlags flags;

  @Override
  public void run() {
    if (!number.matches("\\d{1,10}")) {
      throw BuildFailure.usage(BoardMessage.NOT_A_CODE, number);
    }
    Path program = puck.host.directory().resolve(files.get(0));
    if (files.size() > 1 || !isElf(program)) {
      if (files.get(0).matches(".*\\.(bin|hex|uf2)")) {
        throw BuildFailure.usage(BoardMessage.IMAGE_HAS_NO_TABLE, files.get(0));
      }
      flags.machine().useTrapCodes();
      program =
          Products.program(Products.check(files, puck.host, flags.options(puck.host))).build();
    }
    puck.host
        .out()
        .println(TrapTable.explain(Elf.read(program, files.get(0)), Long.parseLong(number)));
  }

  private static boolean isElf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(ELF.length), ELF);
    } catch (IOException reportedLater) {
      return false;
    }
  }
}

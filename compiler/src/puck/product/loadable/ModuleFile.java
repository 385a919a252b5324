package puck.product.loadable;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import puck.oberon.loading.Fact;

/**
 * Packs the file of a loadable module, which module_file.c reads.
 * docs/internals/loadable-modules.md has the format.
 */
final class ModuleFile {

  private static final int FORMAT = 2;
  private static final String MAGIC = "PuckLoad";

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final StringBuilder manifest = new StringBuilder();

  /** The module that the file is named after comes first. */
  void add(String key, byte[] image, List<String> imports, List<Fact> needs) {
    line("module", key, bytes.size(), image.length);
    bytes.writeBytes(image);
    bytes.writeBytes(new byte[-image.length & (Long.BYTES - 1)]);
    Stream.concat(imports.stream(), needs.stream().map(Fact::module))
        .distinct()
        .forEach(
            module -> {
              line("import", module, "-", "-");
              needs.stream()
                  .filter(fact -> fact.module().equals(module))
                  .forEach(
                      fact ->
                          line(
                              "need",
                              fact.name(),
                              HexFormat.of().toHexDigits(fact.fingerprint()),
                              fact.symbol() == null ? "-" : fact.symbol().name()));
            });
  }

  byte[] finish() {
    int manifestStart = bytes.size();
    bytes.writeBytes(manifest.toString().getBytes(StandardCharsets.UTF_8));
    number(manifestStart);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.toByteArray());
    number((int) checksum.getValue());
    number(FORMAT);
    bytes.writeBytes(MAGIC.getBytes(StandardCharsets.US_ASCII));
    return bytes.toByteArray();
  }

  private void line(Object... words) {
    manifest
        .append(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ")))
        .append('\n');
  }

  private void number(int value) {
    bytes.writeBytes(
        ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array());
  }
}

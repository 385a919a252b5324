package puck.oberon.loading;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;
import puck.ir.Value;

/**
 * One thing about a module that its clients' code can depend on.
 *
 * @param module the key of the module
 * @param name an item, perhaps with an aspect after a colon
 * @param symbol the code or data that it gives access to
 */
public record Fact(String module, String name, long fingerprint, Value.@Nullable Symbol symbol) {
  static long fingerprint(String description) {
    try {
      return ByteBuffer.wrap(
              MessageDigest.getInstance("SHA-256")
                  .digest(description.getBytes(StandardCharsets.UTF_8)))
          .getLong();
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}

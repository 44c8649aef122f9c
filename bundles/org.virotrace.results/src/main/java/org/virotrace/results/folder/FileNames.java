package org.virotrace.results.folder;

import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.virotrace.files.Sha256;

/** File names for patients, whose ids may be any text. */
public final class FileNames {
  private static final int LONGEST = 40;
  private static final Pattern PLAIN = Pattern.compile("[a-z0-9]+([-_][a-z0-9]+)*");
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

  private FileNames() {}

  /**
   * A name, without an extension, that is safe on every system and depends on the id alone. A plain
   * lower-case id is its own name. Any other gets two hyphens and a digest, which no plain id has,
   * so names differ even where the file system ignores case.
   */
  public static String of(String id) {
    if (id.length() <= LONGEST && PLAIN.matcher(id).matches() && !DEVICE.matcher(id).matches()) {
      return id;
    }
    String readable = id.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    readable = readable.substring(0, Math.min(readable.length(), LONGEST));
    return (readable.isEmpty() ? "id" : readable) + "--" + digest(id);
  }

  private static String digest(String id) {
    // The characters themselves: an encoding would map all broken surrogates to one byte.
    ByteBuffer bytes = ByteBuffer.allocate(2 * id.length());
    bytes.asCharBuffer().put(id);
    return Sha256.hex(bytes.array()).substring(0, 12);
  }
}

package org.virotrace.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.virotrace.files.UnreadableException.Reason;

/** Turns bytes into text, with each line ended by a line feed alone. */
public final class TextDecoder {
  private static final int PROBE = 4096;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextDecoder() {}

  /**
   * Decodes in the given encoding, or if there is none in the one that the bytes show.
   *
   * @param guessed is told, in a sentence without its full stop, if a code page had to be assumed
   */
  public static String decode(byte[] bytes, @Nullable Charset encoding, Consumer<String> guessed)
      throws UnreadableException {
    Charset marked = marked(bytes);
    String text;
    if (encoding != null) {
      text = strictly(bytes, encoding);
    } else if (marked != null) {
      text = strictly(bytes, marked);
    } else {
      text = unmarked(bytes, guessed);
    }
    long controls =
        text.chars().limit(PROBE).filter(c -> c > 0 && c < '\t' || c > '\r' && c < 0x1A).count();
    if (controls > 2 || text.startsWith("%PDF-") || text.startsWith("\0\0")) {
      throw new UnreadableException(Reason.NOT_TEXT, "this is not text");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (FileBytes.startsWith(bytes, 0xFF, 0xFE, 0, 0)
        || FileBytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (FileBytes.startsWith(bytes, 0xFF, 0xFE) || FileBytes.startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Digits and separators in UTF-16 have a zero in every other byte.
    int length = Math.min(bytes.length, PROBE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > length / 4 + 1) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  private static String strictly(byte[] bytes, Charset charset) throws UnreadableException {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new UnreadableException(
          Reason.WRONG_ENCODING,
          "this is not valid " + charset.name() + " text; save it again as UTF-8",
          e);
    }
  }

  /** UTF-8, which may have a few stray bytes of a code page, or else all of it a code page. */
  private static String unmarked(byte[] bytes, Consumer<String> guessed) {
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    long broken = utf8.chars().filter(c -> c == 0xFFFD).count();
    if (broken == 0) {
      return utf8;
    }
    boolean mixed =
        FileBytes.startsWith(bytes, 0xEF, 0xBB, 0xBF)
            || utf8.chars().filter(c -> c > 0x7F).count() >= 2 * broken;
    guessed.accept(
        (mixed ? "Bytes that are not UTF-8 were" : "The file is not UTF-8 and was")
            + " read as windows-1252");
    char[] page = new char[256];
    for (int b = 0; b < page.length; b++) {
      char letter = new String(new byte[] {(byte) b}, WESTERN).charAt(0);
      // The five unassigned bytes stay distinct, so that no two names become one.
      page[b] = letter == 0xFFFD ? (char) b : letter;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (in.hasRemaining()) {
      if (!mixed || decoder.decode(in, out, true).isError()) {
        out.put(page[in.get() & 0xFF]);
      }
    }
    return out.flip().toString();
  }
}

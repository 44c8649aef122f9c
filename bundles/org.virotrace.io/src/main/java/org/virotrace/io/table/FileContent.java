package org.virotrace.io.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.virotrace.files.FileBytes;
import org.virotrace.files.TextDecoder;
import org.virotrace.files.UnreadableException;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** A table file's bytes and text, with the advice that suits such a file if it has none. */
public final class FileContent {
  private FileContent() {}

  public static byte[] bytes(Path file) {
    try {
      return FileBytes.read(file, Limits.FILE_MB);
    } catch (UnreadableException e) {
      throw fault(e);
    }
  }

  /** Decodes in the named encoding, or if the name is empty in the one that the bytes show. */
  static String text(byte[] bytes, String encoding, Notes notes) {
    try {
      return TextDecoder.decode(
          bytes,
          encoding.isEmpty() ? null : named(encoding),
          guess -> notes.infer(guess + "; if names look wrong, use --encoding."));
    } catch (UnreadableException e) {
      throw fault(e);
    }
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new ReadFault(
          ReadOption.ENCODING,
          "the encoding "
              + Text.quote(encoding)
              + " is unknown; give --encoding a name such as UTF-8, windows-1251 or GBK");
    }
  }

  private static ReadFault fault(UnreadableException e) {
    String clause = String.valueOf(e.getMessage());
    return switch (e.reason()) {
      case NO_ACCESS -> new ReadFault(clause, e);
      case TOO_LARGE -> new ReadFault(clause + ", or split it");
      case NOT_TEXT ->
          new ReadFault("this is neither text nor an xlsx workbook; export it as one of these");
      case WRONG_ENCODING ->
          new ReadFault(ReadOption.ENCODING, clause + ", or name its encoding with --encoding");
    };
  }
}

package org.virotrace.results.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.virotrace.api.run.Run;
import org.virotrace.results.Failure;

/**
 * A result file in pieces, for those who write runs as they come: the head, then a separator before
 * each run, then the tail. Each run takes one line. Runs can be encoded on any thread.
 */
public final class ResultParts {
  private ResultParts() {}

  /** A whole file of these encoded runs. */
  public static void write(OutputStream out, List<byte[]> runs) throws IOException {
    out.write(head());
    for (int i = 0; i < runs.size(); i++) {
      out.write(separator(i == 0));
      out.write(runs.get(i));
    }
    out.write(tail(List.of()));
  }

  public static byte[] head() {
    String version = new String(JsonOut.bytes(out -> out.text(ProductVersion.version())), UTF_8);
    return ("{\"format\":" + ResultFile.FORMAT + ",\"virotrace\":" + version + ",\"runs\":[")
        .getBytes(UTF_8);
  }

  public static byte[] separator(boolean first) {
    return (first ? "\n" : ",\n").getBytes(UTF_8);
  }

  public static byte[] run(Run run) {
    return JsonOut.bytes(out -> new RunEncoder(out).run(run));
  }

  public static byte[] tail(List<Failure> failures) {
    byte[] list =
        JsonOut.bytes(
            out ->
                out.objects(
                    failures,
                    failure -> {
                      out.key("patient").text(failure.patient());
                      out.key("reason").text(failure.reason());
                    }));
    return ("\n],\"failures\":" + new String(list, UTF_8) + "}\n").getBytes(UTF_8);
  }
}

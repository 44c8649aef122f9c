package org.virotrace.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.framework.BundleException;

/** Chooses between the command line and the window, and exits with the status of either. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    System.setProperty("virotrace.version", Product.version());
    int status = FAILED;
    try {
      status = run(args);
    } catch (IOException | BundleException | URISyntaxException e) {
      System.err.println("Virotrace could not start: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      System.err.println("Virotrace ran out of memory. Allow more, as in VIROTRACE_OPTS=-Xmx4g.");
    } catch (RuntimeException | Error e) {
      System.err.println("Virotrace stopped on an internal error: " + e);
    } finally {
      // Felix's threads would keep the JVM alive.
      System.out.flush();
      System.exit(status);
    }
  }

  private static int run(String[] args) throws IOException, BundleException, URISyntaxException {
    boolean wantsWindow = args.length == 0 || args[0].equals("workbench") && !asksForHelp(args);
    if (!wantsWindow) {
      System.setProperty("java.awt.headless", "true");
      return enter(false, args);
    }
    System.setProperty("apple.awt.application.name", "Virotrace");
    if (Display.isAvailable()) {
      return enter(true, args);
    }
    if (args.length > 0) {
      System.err.println(
          "There is no display for the workbench. Use a desktop session, or a command:"
              + " see virotrace --help.");
      return BAD_USAGE;
    }
    System.err.println("There is no display for the workbench; running compare --patient 1.");
    System.setProperty("java.awt.headless", "true");
    return enter(false, new String[] {"compare", "--patient", "1"});
  }

  private static boolean asksForHelp(String[] args) {
    return args.length > 1 && (args[1].equals("--help") || args[1].equals("-h"));
  }

  private static int enter(boolean window, String[] args)
      throws IOException, BundleException, URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path install = jar.getParent().getParent();
    Product product = new Product(install, Home.locate(), window, Map.of());
    Runtime.getRuntime().addShutdownHook(new Thread(product::close, "virotrace-shutdown"));
    product.start();
    return product.entry(window ? "workbench" : "cli").applyAsInt(args);
  }

  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}

package org.virotrace.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.virotrace.plugins.PluginJar;
import org.virotrace.plugins.PluginJar.Component;

/** Reads what a jar declares. None of its code is run. */
final class Jars {
  /** OSGi's rule for symbolic names. It also makes them safe as file names. */
  private static final Pattern NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

  private static final byte[] ZIP_START = {'P', 'K'};

  private Jars() {}

  static PluginJar read(Path file) throws Refusal {
    if (!Files.isRegularFile(file)) {
      throw new Refusal(
          Files.isDirectory(file) ? "it is a folder; name the jar" : "there is no such file");
    }
    try {
      try (InputStream in = Files.newInputStream(file)) {
        byte[] start = in.readNBytes(2);
        if (start.length == 0) {
          throw new Refusal("it is empty; let the copy finish, or copy it again");
        }
        if (!Arrays.equals(start, ZIP_START)) {
          throw new Refusal("it is not a jar; choose the jar that the plugin's build made");
        }
      }
      try (JarFile jar = new JarFile(file.toFile(), false)) {
        checkEntries(jar);
        return describe(file, jar);
      }
    } catch (ZipException e) {
      throw new Refusal("the jar is incomplete or damaged; let the copy finish, or copy it again");
    } catch (IOException e) {
      throw new Refusal("it cannot be read (" + e.getMessage() + ")");
    }
  }

  /** The names in a manifest header such as Export-Package, without their attributes. */
  static List<String> clauses(String header) {
    return Pattern.compile(",")
        .splitAsStream(header.replaceAll("\"[^\"]*\"", ""))
        .map(clause -> clause.split(";", -1)[0].strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  static String header(JarFile jar, String name) throws IOException {
    Manifest manifest = jar.getManifest();
    Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
    String value = headers.getValue(name);
    return value == null ? "" : value.strip();
  }

  /** A copy that reserves its full length first can have a sound directory and holes before it. */
  private static void checkEntries(JarFile jar) throws IOException, Refusal {
    for (JarEntry entry : Collections.list(jar.entries())) {
      try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName());
        }
      }
    }
  }

  private static PluginJar describe(Path file, JarFile jar) throws IOException, Refusal {
    List<String> names = clauses(header(jar, Constants.BUNDLE_SYMBOLICNAME));
    if (names.size() != 1 || !NAME.matcher(names.get(0)).matches()) {
      throw new Refusal(
          "it is a jar but not a bundle, as its manifest has no valid Bundle-SymbolicName;"
              + " 'virotrace plugins new' writes a project that builds one");
    }
    if (!header(jar, Constants.FRAGMENT_HOST).isEmpty()) {
      throw new Refusal("it is a fragment of another bundle; build it as a bundle of its own");
    }
    if (jar.stream().anyMatch(entry -> entry.getName().startsWith("org/virotrace/api/"))) {
      throw new Refusal("it holds its own copy of Virotrace's API; a plugin must import the API");
    }
    String name = names.get(0);
    String title = header(jar, Constants.BUNDLE_NAME);
    return new PluginJar(
        file,
        name,
        version(header(jar, Constants.BUNDLE_VERSION)),
        title.isEmpty() ? name : title,
        header(jar, Constants.BUNDLE_DESCRIPTION),
        components(jar));
  }

  private static String version(String text) throws Refusal {
    try {
      return Version.parseVersion(text).toString();
    } catch (IllegalArgumentException e) {
      throw new Refusal("its Bundle-Version, " + text + ", is not of the form 1.2.3");
    }
  }

  private static List<Component> components(JarFile jar) throws IOException, Refusal {
    List<Component> components = new ArrayList<>();
    for (String path : clauses(header(jar, "Service-Component"))) {
      String glob = path.startsWith("/") ? path.substring(1) : path;
      Pattern pattern = Pattern.compile(Pattern.quote(glob).replace("*", "\\E[^/]*\\Q"));
      List<JarEntry> entries =
          jar.stream().filter(entry -> pattern.matcher(entry.getName()).matches()).toList();
      if (entries.isEmpty()) {
        throw new Refusal("its manifest names " + path + ", which is not in it; build it again");
      }
      for (JarEntry entry : entries) {
        try (InputStream in = jar.getInputStream(entry)) {
          parse(in, components);
        } catch (XMLStreamException e) {
          throw new Refusal("its " + entry.getName() + " is not well-formed XML; build it again");
        }
      }
    }
    return components;
  }

  private static void parse(InputStream in, List<Component> components) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    String className = "";
    List<String> services = new ArrayList<>();
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("implementation")) {
        className = Objects.toString(xml.getAttributeValue(null, "class"), "");
      } else if (xml.isStartElement() && xml.getLocalName().equals("provide")) {
        services.add(Objects.toString(xml.getAttributeValue(null, "interface"), ""));
      } else if (xml.isEndElement() && xml.getLocalName().equals("component")) {
        components.add(new Component(className, services));
        services.clear();
      }
    }
  }
}

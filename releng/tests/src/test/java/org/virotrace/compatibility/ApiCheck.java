package org.virotrace.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Holds bundles to what an earlier build of them exported, and to OSGi's rules for versions. */
final class ApiCheck {
  private ApiCheck() {}

  /** One line for each break, and for each package whose version does not fit its changes. */
  static List<String> faults(List<Path> released, List<Path> current) throws IOException {
    Map<String, Version> before = versionedPackages(released);
    Map<String, Version> after = versionedPackages(current);
    List<JApiClass> types = compare(released, current);
    List<String> faults = new ArrayList<>();
    before.forEach(
        (name, was) -> {
          List<TypeChanges> changes =
              types.stream()
                  .filter(type -> packageOf(type).equals(name))
                  .map(TypeChanges::new)
                  .toList();
          changes.forEach(type -> faults.addAll(type.breaks()));
          List<String> changed =
              changes.stream().filter(TypeChanges::any).map(TypeChanges::name).toList();
          Version now = after.get(name);
          Version next = new Version(was.getMajor(), was.getMinor() + 1, 0);
          if (now == null) {
            faults.add(name + " is no longer exported as API");
          } else if (now.getMajor() != was.getMajor() || now.compareTo(was) < 0) {
            faults.add(name + " went from " + was + " to " + now + ", which shuts out its plugins");
          } else if (!changed.isEmpty() && now.compareTo(next) < 0) {
            faults.add(name + " changed in " + changed + ": raise its @Version to " + next);
          }
        });
    return faults;
  }

  /** The exports that are not marked {@code x-internal}. */
  static Map<String, Version> versionedPackages(List<Path> bundles) throws IOException {
    Map<String, Version> versions = new TreeMap<>();
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        String exports = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        for (String clause : exports.replaceAll(";uses:=\"[^\"]*\"", "").split(",")) {
          if (!clause.contains("x-internal")) {
            String version = clause.replaceFirst(".*;version=\"([^\"]*)\".*", "$1");
            versions.put(clause.split(";")[0], Version.parseVersion(version));
          }
        }
      }
    }
    return versions;
  }

  private static List<JApiClass> compare(List<Path> released, List<Path> current) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    return new JarArchiveComparator(options).compare(archives(released), archives(current));
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0.0.0")).toList();
  }

  private static String packageOf(JApiClass type) {
    return type.getFullyQualifiedName().replaceFirst("\\.[^.]*$", "");
  }
}

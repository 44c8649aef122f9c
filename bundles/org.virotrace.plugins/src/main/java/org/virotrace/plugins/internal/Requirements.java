package org.virotrace.plugins.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says in plain words why a bundle does not resolve. */
final class Requirements {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

  private final BundleContext context;
  private final Path install;

  Requirements(BundleContext context, Path install) {
    this.context = context;
    this.install = install;
  }

  /** A clause on the first requirement that nothing meets. */
  Optional<String> explain(Bundle bundle) {
    List<BundleRequirement> unmet = unmet(bundle);
    return unmet.isEmpty() ? Optional.empty() : Optional.of(explain(unmet.get(0)));
  }

  /** Whether all that the bundle lacks comes with the window, and the window is not there. */
  boolean needsOnlyTheWindow(Bundle bundle) {
    List<BundleRequirement> unmet = unmet(bundle);
    if (unmet.isEmpty()) {
      return false;
    }
    List<String> packages = new ArrayList<>();
    for (Path file : Store.jars(install.resolve("bundles/workbench"))) {
      try (JarFile jar = new JarFile(file.toFile())) {
        packages.addAll(Jars.clauses(Jars.header(jar, Constants.EXPORT_PACKAGE)));
      } catch (IOException e) {
        return false;
      }
    }
    return unmet.stream()
        .map(requirement -> term(requirement, PACKAGE + "="))
        .allMatch(name -> packages.contains(name) && exportedVersion(name).isEmpty());
  }

  private List<BundleRequirement> unmet(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(requirement -> isMandatory(requirement))
        .filter(requirement -> wiring.findProviders(requirement).isEmpty())
        .toList();
  }

  /** What is required, such as "version 1.2.0 of the package org.example". */
  static String name(BundleRequirement requirement) {
    if (!requirement.getNamespace().equals(PACKAGE)) {
      return filter(requirement);
    }
    String name = "the package " + term(requirement, PACKAGE + "=");
    return filter(requirement).contains("(version>=")
        ? "version " + term(requirement, "version>=") + " of " + name
        : name;
  }

  static boolean isMandatory(BundleRequirement requirement) {
    return directive(requirement, Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "mandatory")
            .equals("mandatory")
        && directive(requirement, Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "resolve")
            .equals("resolve");
  }

  private String explain(BundleRequirement requirement) {
    String namespace = requirement.getNamespace();
    if (namespace.equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
      return "it needs Java "
          + term(requirement, "version=")
          + " and this is Java "
          + Runtime.version().feature()
          + "; build it for Java 17";
    }
    if (!namespace.equals(PACKAGE)) {
      return "it needs " + filter(requirement) + ", which nothing here provides";
    }
    String name = term(requirement, PACKAGE + "=");
    Optional<String> present = exportedVersion(name);
    if (present.isEmpty()) {
      return "it imports the package "
          + name
          + ", which nothing here provides; install the bundle that has it, or embed it";
    }
    return "it was built for version "
        + term(requirement, "version>=")
        + " of "
        + name
        + ", and this Virotrace has "
        + present.get()
        + "; build it against this Virotrace, or use the one it was made for";
  }

  private Optional<String> exportedVersion(String name) {
    for (Bundle bundle : context.getBundles()) {
      for (BundleCapability export :
          bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE)) {
        if (name.equals(export.getAttributes().get(PACKAGE))) {
          return Optional.of(String.valueOf(export.getAttributes().get("version")));
        }
      }
    }
    return Optional.empty();
  }

  /** The value in the first term of the requirement's filter that begins so. */
  private static String term(BundleRequirement requirement, String start) {
    Matcher matcher =
        Pattern.compile("\\(" + Pattern.quote(start) + "([^)]*)").matcher(filter(requirement));
    return matcher.find() ? matcher.group(1) : "?";
  }

  private static String filter(BundleRequirement requirement) {
    return directive(
        requirement, Namespace.REQUIREMENT_FILTER_DIRECTIVE, requirement.getNamespace());
  }

  private static String directive(BundleRequirement requirement, String key, String fallback) {
    return requirement.getDirectives().getOrDefault(key, fallback);
  }
}

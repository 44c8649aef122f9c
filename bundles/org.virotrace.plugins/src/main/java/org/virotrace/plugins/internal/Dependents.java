package org.virotrace.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Finds the plugins that need something which an update would take away. It goes by the manifests,
 * so it disturbs no plugin that runs, and also sees those that do not run here.
 */
final class Dependents {
  private record Declared(List<BundleRequirement> needs, List<BundleCapability> offers) {}

  private final BundleContext context;

  Dependents(BundleContext context) {
    this.context = context;
  }

  /** By bundle name, a clause on what each of the present jars would lack after the update. */
  Map<String, String> strandedBy(Candidate update, Map<String, Candidate> present) {
    Candidate earlier = present.get(update.name());
    if (earlier == null) {
      return Map.of();
    }
    List<BundleCapability> before = read(earlier).offers();
    List<BundleCapability> after = new ArrayList<>(read(update).offers());
    if (after.isEmpty()) {
      // Every valid bundle offers its own identity, so the fault is this jar's own.
      return Map.of();
    }
    for (Bundle bundle : context.getBundles()) {
      if (!update.name().equals(bundle.getSymbolicName())) {
        after.addAll(bundle.adapt(BundleRevision.class).getDeclaredCapabilities(null));
      }
    }
    Map<String, String> stranded = new LinkedHashMap<>();
    for (Candidate other : present.values()) {
      if (!other.name().equals(update.name())) {
        Declared declared = read(other);
        declared.needs().stream()
            .filter(Requirements::isMandatory)
            .filter(need -> meets(before, need))
            .filter(need -> !meets(after, need) && !meets(declared.offers(), need))
            .findFirst()
            .ifPresent(need -> stranded.put(other.name(), "it needs " + Requirements.name(need)));
      }
    }
    return stranded;
  }

  private static boolean meets(Collection<BundleCapability> offers, BundleRequirement need) {
    return offers.stream().anyMatch(need::matches);
  }

  /** Has Felix read the manifest. The bundle is never resolved, so none of its code runs. */
  private Declared read(Candidate candidate) {
    // Felix would refuse a second bundle with the name and version of one that it has.
    ServiceRegistration<CollisionHook> twins =
        context.registerService(CollisionHook.class, (operation, by, same) -> same.clear(), null);
    try (InputStream in = Files.newInputStream(candidate.jar().file())) {
      Bundle bundle = context.installBundle("virotrace-manifest:" + candidate.name(), in);
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      Declared declared =
          new Declared(
              revision.getDeclaredRequirements(null), revision.getDeclaredCapabilities(null));
      bundle.uninstall();
      return declared;
    } catch (IOException | BundleException e) {
      // Loading this jar fails too, and reports the cause.
      return new Declared(List.of(), List.of());
    } finally {
      twins.unregister();
    }
  }
}

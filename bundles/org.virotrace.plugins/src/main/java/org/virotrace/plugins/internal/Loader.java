package org.virotrace.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.virotrace.api.run.Provider;
import org.virotrace.plugins.PluginBundle.State;

/** Puts one jar into the framework, or takes one out. */
final class Loader {
  private static final long REFRESH_SECONDS = 30;

  private final BundleContext context;
  private final Services services;
  private final Requirements requirements;

  Loader(BundleContext context, ServiceComponentRuntime components, Path install) {
    this.context = context;
    services = new Services(context, components);
    requirements = new Requirements(context, install);
  }

  /** Takes charge of a built-in bundle, which the launcher has started. */
  LoadOutcome adopt(Candidate candidate, Bundle bundle) {
    try {
      return new LoadOutcome(candidate, bundle, State.ACTIVE, "", services.of(bundle));
    } catch (Refusal e) {
      unload(bundle);
      return failed(candidate, e.getMessage());
    }
  }

  /** Installs and starts the jar. One that fails leaves nothing in the framework. */
  LoadOutcome load(Candidate candidate) {
    Bundle bundle;
    // From a stream, so that Felix has its own copy and the file can be replaced under it.
    try (InputStream in = Files.newInputStream(candidate.jar().file())) {
      bundle = context.installBundle("virotrace:" + candidate.name(), in);
    } catch (IOException | BundleException e) {
      return failed(candidate, "it is not a valid bundle: " + Refusal.describe(e));
    }
    LoadOutcome outcome = start(candidate, bundle);
    if (outcome.state() != State.ACTIVE) {
      unload(bundle);
    }
    return outcome;
  }

  /** Uninstalls the bundle, and lets go of its class loader. */
  void unload(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    try {
      bundle.uninstall();
      // Only a bundle that others import from lingers, and they have to be wired anew.
      if (wiring.getRemovalPendingBundles().contains(bundle)) {
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring.refreshBundles(List.of(bundle), event -> refreshed.countDown());
        refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS);
      }
    } catch (BundleException e) {
      throw new IllegalStateException("Felix could not uninstall " + bundle, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private LoadOutcome start(Candidate candidate, Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      services.checkComponents(bundle, candidate.jar());
      List<Provider> provided = services.of(bundle);
      services.checkUnique(bundle, provided);
      return new LoadOutcome(candidate, bundle, State.ACTIVE, "", provided);
    } catch (Refusal e) {
      return failed(candidate, e.getMessage());
    } catch (BundleException e) {
      if (requirements.needsOnlyTheWindow(bundle)) {
        return new LoadOutcome(candidate, null, State.WORKBENCH_ONLY, "", List.of());
      }
      return failed(
          candidate,
          requirements.explain(bundle).orElse("it cannot start: " + Refusal.describe(e)));
    }
  }

  private static LoadOutcome failed(Candidate candidate, String cause) {
    return new LoadOutcome(candidate, null, State.FAILED, cause, List.of());
  }
}

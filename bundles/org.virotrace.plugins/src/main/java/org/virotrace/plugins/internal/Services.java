package org.virotrace.plugins.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.virotrace.api.Plugin;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Provider.Kind;
import org.virotrace.api.run.Request;
import org.virotrace.plugins.KindNames;
import org.virotrace.plugins.PluginJar;

/** Calls a started bundle's services: one is registered even if its constructor throws. */
final class Services {
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

  private final BundleContext context;
  private final ServiceComponentRuntime components;

  Services(BundleContext context, ServiceComponentRuntime components) {
    this.context = context;
    this.components = components;
  }

  /** Whether one of the bundle's components is a model, solver, optimizer or criterion. */
  static boolean hasPluginComponent(Bundle bundle) {
    return registered(bundle).stream()
        .anyMatch(each -> each.getProperty("component.id") != null && !kinds(each).isEmpty());
  }

  /** The bundle's plugins, by kind and id. */
  List<Provider> of(Bundle bundle) throws Refusal {
    List<Provider> providers = new ArrayList<>();
    for (ServiceReference<?> reference : registered(bundle)) {
      for (Kind kind : kinds(reference)) {
        providers.add(call(bundle, reference, kind));
      }
    }
    providers.sort(Comparator.comparing(Provider::kind).thenComparing(Provider::id));
    return providers;
  }

  /** Refuses a bundle with a class that cannot be loaded or a component that failed. */
  void checkComponents(Bundle bundle, PluginJar jar) throws Refusal {
    for (PluginJar.Component component : jar.components()) {
      try {
        bundle.loadClass(component.className()).getDeclaredConstructors();
      } catch (ClassNotFoundException | LinkageError e) {
        throw new Refusal(
            "its class " + component.className() + " cannot be loaded: " + Refusal.describe(e));
      }
    }
    checkFailures(bundle);
  }

  /** Refuses a bundle whose id another bundle, or the bundle itself, already uses. */
  void checkUnique(Bundle bundle, List<Provider> own) throws Refusal {
    List<Provider> taken = new ArrayList<>();
    for (Bundle other : context.getBundles()) {
      try {
        taken.addAll(other.equals(bundle) ? List.of() : of(other));
      } catch (Refusal e) {
        // That bundle's fault is reported with that bundle.
      }
    }
    for (Provider provider : own) {
      for (Provider other : taken) {
        if (other.kind() == provider.kind() && other.id().equals(provider.id())) {
          throw new Refusal(
              "the "
                  + KindNames.word(provider.kind())
                  + " id '"
                  + provider.id()
                  + "' is already taken by "
                  + other.bundle()
                  + "; give it another id, or stop that plugin first");
        }
      }
      taken.add(provider);
    }
  }

  private Provider call(Bundle bundle, ServiceReference<?> reference, Kind kind) throws Refusal {
    String what = "its " + KindNames.word(kind);
    try {
      if (!(context.getService(reference) instanceof Plugin plugin)) {
        checkFailures(bundle);
        throw new Refusal(what + " cannot be created; VIROTRACE_DEBUG=1 shows more");
      }
      String id = Objects.toString(plugin.id(), "");
      if (!ID.matcher(id).matches() || kind == Kind.CRITERION && id.equals(Request.NO_CRITERION)) {
        throw new Refusal(what + " cannot have the id '" + id + "'; use one such as my-idea");
      }
      // Every form and every run will ask for these, so a throw is better met here.
      plugin.settings().forEach(Objects::requireNonNull);
      String description = Objects.toString(plugin.description(), "");
      String version = bundle.getVersion().toString();
      return new Provider(kind, id, description, bundle.getSymbolicName(), version);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new Refusal(what + " threw " + Refusal.describe(e));
    } finally {
      context.ungetService(reference);
    }
  }

  private void checkFailures(Bundle bundle) throws Refusal {
    for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs(bundle)) {
      String what = "its component " + description.implementationClass;
      for (ComponentConfigurationDTO state :
          components.getComponentConfigurationDTOs(description)) {
        if (state.failure != null) {
          throw new Refusal(what + " threw " + rootCause(state.failure));
        }
      }
    }
  }

  private static String rootCause(String stackTrace) {
    String cause = "";
    for (String line : stackTrace.lines().toList()) {
      if (cause.isEmpty() || line.startsWith("Caused by: ")) {
        cause = line.replaceFirst("^Caused by: ", "");
      }
    }
    return cause;
  }

  private static List<ServiceReference<?>> registered(Bundle bundle) {
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    return references == null ? List.of() : List.of(references);
  }

  private static List<Kind> kinds(ServiceReference<?> reference) {
    List<Kind> kinds = new ArrayList<>();
    for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
      KindNames.ofService(name).ifPresent(kinds::add);
    }
    return kinds;
  }
}

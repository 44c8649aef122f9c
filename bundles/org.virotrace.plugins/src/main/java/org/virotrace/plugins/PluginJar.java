package org.virotrace.plugins;

import java.nio.file.Path;
import java.util.List;
import org.virotrace.api.run.Provider;

/**
 * What a jar says of itself. All its text comes from the jar's author.
 *
 * @param name the bundle's symbolic name
 * @param title its name for people
 * @param description may be empty
 */
public record PluginJar(
    Path file,
    String name,
    String version,
    String title,
    String description,
    List<Component> components) {
  public PluginJar {
    components = List.copyOf(components);
  }

  /** The last part of the name: {@code doerfler} for the Doerfler criterion's bundle. */
  public String shortName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** What it provides in words, one entry a service, such as "criterion DoerflerCriterion". */
  public List<String> provides() {
    return components.stream()
        .flatMap(
            component ->
                component.services().stream()
                    .map(
                        service ->
                            KindNames.ofService(service)
                                    .map(KindNames::word)
                                    .orElse(simple(service))
                                + " "
                                + simple(component.className())))
        .toList();
  }

  private static String simple(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  /**
   * A declared component. Its id is known only once its code runs: see {@link Provider}.
   *
   * @param services the names of the interfaces under which it is registered
   */
  public record Component(String className, List<String> services) {
    public Component {
      services = List.copyOf(services);
    }
  }
}

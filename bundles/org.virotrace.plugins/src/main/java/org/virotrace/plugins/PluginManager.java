package org.virotrace.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Provider;

/**
 * Changes which plugins are in service. Each change is saved in the user's home, and reaches every
 * open workbench that shares it.
 *
 * <p>An {@code id} is a service's id or a bundle's name. A method that cannot do what is asked
 * throws {@link InputException} with the cause, and leaves things as they were. The methods that
 * change something read files and run the plugin's code, so call them off the event thread.
 */
@ProviderType
public interface PluginManager {
  /** The built-in providers, the installed plugins and the dropped jars. Never blocks. */
  List<PluginBundle> list();

  /** What ships with Virotrace and is not installed: extras, and built-ins that were removed. */
  List<PluginJar> offers();

  /** The shipped jar that has this bundle name, short name or known service id. */
  Optional<Path> shipped(String id);

  /** Says what a jar holds, without running any of its code. */
  PluginJar inspect(Path jar);

  /**
   * Installs and starts the jar, in place of any bundle of the same name. If it does not work, or
   * another plugin would stop working, the earlier one stays.
   */
  PluginBundle install(Path jar);

  /** Starts a stopped plugin, or tries a failed one again. */
  PluginBundle start(String id);

  /** Takes all of the bundle's services out of use until it is started. */
  PluginBundle stop(String id);

  /**
   * Removes the bundle with all its services. A built-in goes back on offer; a dropped jar is moved
   * to the folder {@code removed} in the dropins folder.
   *
   * @return the plugin as it was
   */
  PluginBundle remove(String id);

  /**
   * If a service is missing because it is stopped or not installed, a sentence with the way out.
   */
  Optional<String> whyMissing(String id);

  /** The folder from which jars are loaded. It is created if need be. */
  Path dropins();

  /**
   * Writes a Maven project for a plugin of this kind into a new or empty folder.
   *
   * @return the id of the plugin's service
   */
  String newProject(Provider.Kind kind, Path folder);

  /** Calls the listener, on any thread, whenever the list or the offers change. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);
}

package org.virotrace.workbench;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What the user is working on, by type, shared by all views. The viewer keeps here the chosen
 * {@code Patient}s, the chosen {@code Run}s, and the one {@code Request} of its settings form; set
 * that request to change the form. Use it on the event thread only.
 */
@ProviderType
public interface Selection {
  <T> List<T> get(Class<T> type);

  <T> void set(Class<T> type, List<T> values);

  /** Fires when the values of this type are set. */
  Signal changes(Class<?> type);
}

package org.virotrace.workbench.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.virotrace.workbench.Selection;
import org.virotrace.workbench.Signal;

/** The selection, kept by type. */
public final class SharedSelection implements Selection {
  private final Map<Class<?>, List<?>> values = new HashMap<>();
  // Weak, so that merely watching a plugin's type does not hold its class loader.
  private final Map<Class<?>, Signal> signals = new WeakHashMap<>();
  private final Signal any = new Signal();

  @Override
  public <T> List<T> get(Class<T> type) {
    return values.getOrDefault(type, List.of()).stream().map(type::cast).toList();
  }

  @Override
  public <T> void set(Class<T> type, List<T> chosen) {
    if (chosen.isEmpty()) {
      values.remove(type);
    } else {
      values.put(type, List.copyOf(chosen));
    }
    changes(type).fire();
    any.fire();
  }

  @Override
  public Signal changes(Class<?> type) {
    return signals.computeIfAbsent(type, key -> new Signal());
  }

  Signal anyChange() {
    return any;
  }
}

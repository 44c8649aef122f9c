package org.virotrace.launcher;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The folder that holds a user's plugins, workspace and layout. */
final class Home {
  private Home() {}

  static Path locate() {
    return locate(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
  }

  static Path locate(Map<String, String> environment, String system, String userHome) {
    String chosen = environment.getOrDefault("VIROTRACE_HOME", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String os = system.toLowerCase(Locale.ROOT);
    if (os.startsWith("windows")) {
      return folder(environment, "APPDATA", Path.of(userHome, "AppData", "Roaming"))
          .resolve("Virotrace");
    }
    Path user = folder(environment, "HOME", Path.of(userHome));
    if (os.startsWith("mac")) {
      return user.resolve("Library/Application Support/Virotrace");
    }
    return folder(environment, "XDG_DATA_HOME", user.resolve(".local/share")).resolve("virotrace");
  }

  private static Path folder(Map<String, String> environment, String variable, Path fallback) {
    String value = environment.getOrDefault(variable, "");
    return (value.isEmpty() ? fallback : Path.of(value)).toAbsolutePath();
  }
}

package org.virotrace.cli.plugins;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Provider;
import org.virotrace.plugins.KindNames;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginJar;
import org.virotrace.plugins.PluginManager;

/** The output of {@code plugins list}: a row a service, then what failed and what is on offer. */
final class PluginTable {
  private static final List<String> HEADINGS =
      List.of("KIND", "ID", "STATE", "SOURCE", "BUNDLE", "VERSION", "DESCRIPTION");

  private final PluginManager manager;
  private final Engine engine;

  PluginTable(PluginManager manager, Engine engine) {
    this.manager = manager;
    this.engine = engine;
  }

  /** The services that belong to no plugin's bundle: the models compiled from files. */
  static List<Provider> fromFiles(PluginManager manager, Engine engine) {
    List<String> bundles = manager.list().stream().map(PluginBundle::name).toList();
    return engine.providers().stream().filter(each -> !bundles.contains(each.bundle())).toList();
  }

  void print(PrintWriter out) {
    List<List<String>> rows = rows();
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.println(line.toString().replaceAll("\\p{Cntrl}", " ").stripTrailing());
    }
    List<String> problems = new ArrayList<>(engine.rejections());
    manager.list().stream()
        .map(PluginBundle::problem)
        .filter(problem -> !problem.isEmpty())
        .forEach(problems::add);
    if (!problems.isEmpty()) {
      out.println();
      out.println("Problems:");
      problems.forEach(problem -> out.println("  " + problem));
    }
    List<PluginJar> offers = manager.offers();
    if (!offers.isEmpty()) {
      out.println();
      out.println("Shipped but not installed:");
      for (PluginJar offer : offers) {
        out.println("  " + offer.title() + ": virotrace plugins install " + offer.shortName());
      }
    }
  }

  private List<List<String>> rows() {
    record Row(Provider service, String state, String source) {}
    List<Row> services = new ArrayList<>();
    List<List<String>> others = new ArrayList<>();
    for (PluginBundle plugin : manager.list()) {
      String state = word(plugin.state());
      String source = word(plugin.source());
      plugin.services().forEach(service -> services.add(new Row(service, state, source)));
      if (plugin.services().isEmpty()) {
        String version = plugin.version().isEmpty() ? "-" : plugin.version();
        others.add(List.of("-", "-", state, source, plugin.name(), version, plugin.title()));
      }
    }
    fromFiles(manager, engine).forEach(model -> services.add(new Row(model, "active", "file")));
    services.sort(
        Comparator.comparing((Row row) -> row.service().kind())
            .thenComparing(row -> row.service().id()));
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (Row row : services) {
      Provider service = row.service();
      rows.add(
          List.of(
              KindNames.word(service.kind()),
              service.id(),
              row.state(),
              row.source(),
              service.bundle(),
              service.version(),
              service.description()));
    }
    rows.addAll(others);
    return rows;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.virotrace.cli;

import org.virotrace.api.run.Engine;
import org.virotrace.cli.terminal.Terminal;
import org.virotrace.plugins.PluginManager;

/** What every command works with. */
public record CommandContext(Engine engine, PluginManager plugins, Terminal terminal) {}

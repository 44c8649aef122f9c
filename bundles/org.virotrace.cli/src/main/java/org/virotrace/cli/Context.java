package org.virotrace.cli;

import org.virotrace.api.run.Engine;
import org.virotrace.plugins.PluginManager;

/** What every command works with. */
record Context(Engine engine, PluginManager plugins, Terminal terminal) {}

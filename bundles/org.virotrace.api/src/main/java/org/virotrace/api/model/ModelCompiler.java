package org.virotrace.api.model;

import org.osgi.annotation.versioning.ProviderType;
import org.virotrace.api.InputException;

/** The service that turns the text of a model file into a model. */
@ProviderType
public interface ModelCompiler {
  /**
   * Compiles the text.
   *
   * @throws InputException with the line, column and cause of the first fault
   */
  Model compile(String source);
}

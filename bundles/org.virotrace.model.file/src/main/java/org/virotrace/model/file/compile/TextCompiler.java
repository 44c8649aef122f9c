package org.virotrace.model.file.compile;

import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.ModelCompiler;
import org.virotrace.model.file.ModelFault;

/** Compiles model files; every fault is a {@link ModelFault}. docs/models.md has the format. */
@Component
public final class TextCompiler implements ModelCompiler {
  @Override
  public Model compile(String source) {
    return new FileModel(source);
  }
}

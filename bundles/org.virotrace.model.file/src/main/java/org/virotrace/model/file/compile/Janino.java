package org.virotrace.model.file.compile;

import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/** Compiles generated source, into a class loader that goes when the model does. */
final class Janino {
  private Janino() {}

  static Equations load(String java) {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(Equations.class.getClassLoader());
    try {
      compiler.cook(java);
      return compiler
          .getClassLoader()
          .loadClass(JavaSource.CLASS)
          .asSubclass(Equations.class)
          .getConstructor()
          .newInstance();
    } catch (CompileException | ReflectiveOperationException e) {
      throw new IllegalStateException("The code generated for a model file did not compile.", e);
    }
  }
}

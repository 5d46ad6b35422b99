package org.loadfc.cli;

/**
 * Loads the Vector API after the JVM has started. Naming it with {@code --add-modules} makes the
 * JVM print a warning about incubator modules, and no flag turns that off.
 */
final class VectorModule {
  private VectorModule() {}

  /** Without it the fast path uses plain loops, with the same results. */
  static void load() {
    if ("false".equals(System.getProperty("loadfc.vector"))) {
      return;
    }
    // The kernels index only columns of one fixed length, and the tests run them with the checks
    // on.
    System.setProperty("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", "0");
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");

    } catch (ReflectiveOperationException unavailable) {
      // `loadfc --version` tells which path is in use.
    }
  }
}

package org.talweg.cli;

/**
 * Loads the Vector API into the running JVM. The public way, {@code --add-modules}, prints a warning at every start
 * that no flag turns off, so the jar's manifest opens the JDK's own module loader to this class.
 */
final class VectorModule {
    private static final String THRESHOLD = "talweg.vectors.from";

    // Vector code is slow until it is compiled, and a process that solves once must win that time back in one solve.
    private static final long ONE_SOLVE_THRESHOLD = 3_000_000;

    private VectorModule() {}

    /** The least number of rows or variables for which this process uses the vector kernels. */
    static long threshold() {
        return Long.getLong(THRESHOLD, ONE_SOLVE_THRESHOLD);
    }

    /** Tells the bundles of it, before they start. */
    static void setThreshold() {
        System.setProperty(THRESHOLD, Long.toString(threshold()));
    }

    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            // The scalar kernels serve, and --version says so.
        }
    }
}

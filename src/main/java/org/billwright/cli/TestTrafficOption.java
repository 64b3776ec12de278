package org.billwright.cli;

import picocli.CommandLine.Option;

/** {@code --test}. */
final class TestTrafficOption {
    @Option(names = "--test", description = "Work on test traffic (ISA15 = T), which has a history of its own.")
    private boolean test;

    boolean get() {
        return test;
    }
}

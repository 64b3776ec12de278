package org.billwright.cli.options;

import picocli.CommandLine.Option;

/** {@code --test}. */
public final class TestTrafficOption {
    @Option(names = "--test", description = "Work on test traffic (ISA15 = T), which has a history of its own.")
    private boolean test;

    public boolean get() {
        return test;
    }
}

package org.billwright.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.billwright.tables.Overrides;
import picocli.CommandLine.Option;

/** {@code --set}. */
public final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Override a cell of the utility's row for this call. Repeatable; lists take commas; empty means unknown.")
    private List<String> pairs = new ArrayList<>();

    public Overrides overrides() {
        return Overrides.parse(pairs);
    }
}

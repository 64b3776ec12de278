package org.billwright.cli.certification;

import java.util.ArrayList;
import java.util.List;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the supplier wants to test. */
final class ChoiceOptions {
    @Option(names = "--role", paramLabel = "utility|supplier", description = "In phase 1, only this party's tests.")
    private @Nullable Role role;

    @Option(
            names = "--bill-option",
            paramLabel = "X",
            split = ",",
            description = "Test only dual, rate-ready or bill-ready. Repeatable.")
    private List<BillOption> billOptions = new ArrayList<>();

    @Option(
            names = "--commodity",
            paramLabel = "X",
            split = ",",
            description = "Test only electric or gas. Repeatable.")
    private List<Commodity> commodities = new ArrayList<>();

    @Option(names = "--history-only", description = "The supplier will only ask for usage history.")
    private boolean historyOnly;

    Choices in(int phase) {
        return new Choices(phase, role, billOptions, commodities, historyOnly);
    }
}

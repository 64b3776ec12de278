package org.billwright.certification.scenarios;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.facts.Labelled;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What the supplier wants to test.
 *
 * @param role narrows the list to one party's tests, where a test belongs to one
 * @param billOptions empty for all that the utility offers
 * @param commodities empty for all that the utility delivers
 */
public record Choices(
        int phase,
        @Nullable Role role,
        List<BillOption> billOptions,
        List<Commodity> commodities,
        boolean historyOnly) {
    public static final int DEFAULT_PHASE = 3;
    public static final Choices DEFAULT = inPhase(DEFAULT_PHASE);

    public Choices {
        if (phase < 1 || phase > DEFAULT_PHASE) {
            throw BillwrightException.invalid("There is no phase " + phase + ". Use one of: 1, 2, 3.");
        }
        billOptions = billOptions.stream().distinct().sorted().toList();
        commodities = commodities.stream().distinct().sorted().toList();
    }

    public static Choices inPhase(int phase) {
        return new Choices(phase, null, List.of(), List.of(), false);
    }

    boolean include(Setting setting) {
        List<? extends Labelled> asked = switch (setting.column()) {
            case Setting.BILL_OPTIONS -> billOptions;
            case Setting.COMMODITIES -> commodities;
            default -> List.of();
        };
        return asked.isEmpty() || asked.stream().anyMatch(value -> value.label().equals(setting.value()));
    }
}

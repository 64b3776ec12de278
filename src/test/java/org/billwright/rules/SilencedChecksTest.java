package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Place;
import org.billwright.rules.facts.Fault;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.Edits;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The column silences of checks.csv. */
class SilencedChecksTest {
    private static final Fault PRESENTER = Fault.contradiction("bill-presenter", Place.NOWHERE, null, "Wrong.");
    private static final Fault USAGE = Fault.contradiction("usage-reference", Place.NOWHERE, null, "Wrong.");
    private static final Fault TOTAL = Fault.of("invoice-total", Place.NOWHERE, "Wrong.");

    @Test
    void aRejectSilencesTheChecksOfItsCellAndNoOthers() {
        assertThat(reported(Tables.shipped(), PRESENTER, USAGE, TOTAL))
                .containsExactly("bill-presenter", "invoice-total");
        assertThat(reported(presenterSilences("invoice-total"), PRESENTER, USAGE, TOTAL))
                .containsExactly("bill-presenter", "usage-reference");
    }

    @Test
    void aWarningSilencesNothing() {
        Fault assumed = Fault.assumption("bill-presenter", Place.NOWHERE, null, "Wrong.");

        assertThat(reported(Tables.shipped(), assumed, USAGE)).containsExactly("bill-presenter", "usage-reference");
    }

    @Test
    void aBlankCellIsTheShippedOneAndNoneIsNone() {
        assertThat(reported(presenterSilences(""), PRESENTER, USAGE)).containsExactly("bill-presenter");
        assertThat(reported(presenterSilences("none"), PRESENTER, USAGE))
                .containsExactly("bill-presenter", "usage-reference");
    }

    @Test
    void ofTwoRejectsThatSilenceEachOtherOneIsLeft() {
        Tables mutual = Tables.shipped()
                .with(List.of(
                        Edits.changed(Edits.shipped("checks"), "check=usage-reference", "silences=bill-presenter")));

        assertThat(reported(mutual, PRESENTER, USAGE)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"usage-refrence", "bill-presenter"})
    void aCellMayListOnlyOtherChecks(String name) {
        assertThatThrownBy(() -> presenterSilences(name)).hasMessageContaining(name + " is not another check");
    }

    private static Tables presenterSilences(String cell) {
        return Tables.shipped()
                .with(List.of(Edits.changed(Edits.shipped("checks"), "check=bill-presenter", "silences=" + cell)));
    }

    private static List<String> reported(Tables tables, Object... faults) {
        return new RuleSet(Rules.shipped(), tables)
                        .acceptance(Kind.INVOICE)
                        .evaluate(tables.utilities().byId("example-ny"), List.of(faults))
                        .rulings()
                        .stream()
                        .map(Ruling::check)
                        .toList();
    }
}

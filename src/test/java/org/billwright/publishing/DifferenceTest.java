package org.billwright.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.tables.Edits.changed;
import static org.billwright.tables.Edits.plusColumn;
import static org.billwright.tables.Edits.plusRow;
import static org.billwright.tables.Edits.shipped;
import static org.billwright.tables.Edits.without;

import java.util.List;
import org.billwright.publishing.RowChange.CellChange;
import org.billwright.publishing.RowChange.Change;
import org.billwright.tables.Grid;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final Grid UTILITIES = shipped("utilities");

    @Test
    void listsEachCellThatWasChangedAddedOrRemoved() {
        Grid edited = plusRow(without(changed(UTILITIES, "id=example-pa", "budget_plan=N"), "id=rge"), "id=acme");

        Difference difference = Difference.between(Tables.shipped(), with(edited));

        assertThat(difference.rows())
                .extracting(RowChange::change)
                .containsExactly(Change.CHANGED, Change.ADDED, Change.REMOVED);
        assertThat(difference.rows())
                .extracting(RowChange::subject)
                .containsExactly("id example-pa", "id acme", "id rge");
        assertThat(difference.rows().get(0).row()).isEqualTo(4);
        assertThat(difference.rows().get(0).cells()).containsExactly(new CellChange("budget_plan", "yes", "no"));
        assertThat(difference.reordered()).isEmpty();
    }

    @Test
    void anotherSpellingIsNoDifferenceButANoteIs() {
        assertThat(Difference.between(Tables.shipped(), with(changed(UTILITIES, "id=example-pa", "budget_plan= TRUE")))
                        .none())
                .isTrue();
        assertThat(Difference.between(
                                Tables.shipped(), with(changed(plusColumn(UTILITIES, "Ask"), "id=rge", "Ask=why")))
                        .rows())
                .flatExtracting(RowChange::cells)
                .containsExactly(new CellChange("Ask", "", "why"));
    }

    @Test
    void sortingASheetChangesNoCell() {
        Grid markets = plusRow(without(shipped("markets"), "id=NY"), "id=NY", "name=New York");

        assertThat(Difference.between(Tables.shipped(), with(markets)))
                .isEqualTo(new Difference(List.of(), List.of("markets")));
    }

    @Test
    void aMergeTakesTheOthersChangesAndKeepsOursWhereBothChangedACell() {
        Grid ours = plusRow(changed(UTILITIES, "id=example-pa", "budget_plan=no", "bill_window_days=5"), "id=ours");
        Grid theirs = changed(UTILITIES, "id=example-pa", "bill_window_days=4", "late_invoice=hold");
        theirs = plusRow(without(theirs, "id=rge"), "id=theirs");

        DraftMerge merge = DraftMerge.of(Tables.shipped(), new PublishedTables(1, with(ours)), with(theirs));

        Tables merged = Tables.shipped().with(merge.grids());
        assertThat(merged.utilities().all())
                .extracting(UtilityProfile::id)
                .contains("ours", "theirs")
                .doesNotContain("rge");
        UtilityProfile both = merged.utilities().byId("example-pa");
        assertThat(both.budgetPlan()).isFalse();
        assertThat(both.lateInvoice()).isEqualTo(UtilityProfile.LateInvoice.HOLD);
        assertThat(both.billWindowDays()).isEqualTo(5);
        assertThat(merge.taken()).hasSize(3);
        assertThat(merge.declined())
                .flatExtracting(RowChange::cells)
                .containsExactly(new CellChange("bill_window_days", "5", "4"));
    }

    @Test
    void aMergeNeitherBringsBackOurDeletedRowNorDeletesOurChangedOne() {
        Grid ours = changed(without(UTILITIES, "id=rge"), "id=peco", "budget_plan=yes");
        Grid theirs = changed(without(UTILITIES, "id=peco"), "id=rge", "budget_plan=no");

        DraftMerge merge = DraftMerge.of(Tables.shipped(), new PublishedTables(1, with(ours)), with(theirs));

        assertThat(merge.taken()).isEmpty();
        assertThat(merge.declined()).extracting(RowChange::subject).containsExactly("id rge", "id peco");
    }

    private static Tables with(Grid grid) {
        return Tables.shipped().with(List.of(grid));
    }
}

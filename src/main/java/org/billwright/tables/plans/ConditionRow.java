package org.billwright.tables.plans;

import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** What a frame's special condition means. It is asked only when all the settings of {@code onlyWhen} hold. */
public record ConditionRow(
        Condition condition,
        String meaning,
        String shownBy,
        WhenMissing whenMissing,
        List<Setting> onlyWhen,
        Provenance provenance,
        RowRef ref) {

    /** What becomes of a frame whose transaction does not show the condition. */
    public enum WhenMissing implements Labelled {
        FAIL,
        /** The files need not show it, or its coding is not known for sure, so the frame waits for a person to look. */
        ASK,
        WARN
    }

    private static final Column<Condition> CONDITION = Column.choice(
                    "condition", Condition.class, "Its name in the frames table.")
            .required();
    private static final Column<String> MEANING = Column.text(
                    "meaning", "Words that finish the sentence: The transaction must show ...")
            .required();
    private static final Column<String> SHOWN_BY = Column.text(
            "shown_by", "Where the rules look for it. This explains them; changing it does not change them.");
    private static final Column<WhenMissing> WHEN_MISSING = Column.choice(
                    "when_missing",
                    WhenMissing.class,
                    "Fail: the frame fails. Ask: it waits for a person's record. Warn: it passes with a remark.")
            .required();
    private static final Column<List<Setting>> ONLY_WHEN = Column.parsed(
                    "only_when",
                    Setting::parse,
                    "Cells of the utility's row that must all hold for it to be asked, such as meter_types=demand.")
            .list();

    public static final Table<ConditionRow> TABLE = new Table<>(
                    "frame-conditions",
                    "The special conditions that a frame can ask for.",
                    List.of(CONDITION, MEANING, SHOWN_BY, WHEN_MISSING, ONLY_WHEN, Provenance.SOURCE, Provenance.BASIS),
                    row -> new ConditionRow(
                            row.get(CONDITION),
                            row.get(MEANING),
                            row.text(SHOWN_BY.name()),
                            row.get(WHEN_MISSING),
                            row.get(ONLY_WHEN),
                            Provenance.of(row),
                            row.ref()))
            .keyedBy(CONDITION)
            .checkedBy(new SettingCheck(ONLY_WHEN, row -> row.get(ONLY_WHEN)));

    /** A table from before a condition has its shipped row. */
    public static List<ConditionRow> in(Tables tables) {
        return tables.rowsOrShipped(TABLE, ConditionRow::condition);
    }
}

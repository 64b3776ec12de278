package org.billwright.tables.plans;

import java.util.List;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** What to ask a utility whose row leaves a column blank: a row of questions.csv. */
public record QuestionRow(String column, String question) {
    private static final Column<String> COLUMN = Column.oneOf(
                    "column", UtilityProfile.TABLE.columnNames(), "A column of the utilities table.")
            .required();
    private static final Column<String> QUESTION = Column.text("question", "The question, as it is put to the utility.")
            .required();

    public static final Table<QuestionRow> TABLE = new Table<>(
                    "questions",
                    "What to ask a utility when a scenario depends on a blank cell of its row.",
                    List.of(COLUMN, QUESTION),
                    row -> new QuestionRow(row.get(COLUMN), row.get(QUESTION)))
            .keyedBy(COLUMN);
}

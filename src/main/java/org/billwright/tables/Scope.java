package org.billwright.tables;

import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.jspecify.annotations.Nullable;

/** Whom a row is for. The most specific row wins: a utility's, then a market's, then the one for everybody. */
public record Scope(@Nullable String market, @Nullable String utility) {
    public static final Column<String> MARKET = Column.text(
                    "market", "The market that the row is for. Blank means every market.")
            .references("markets", "id");
    public static final Column<String> UTILITY = Column.text(
                    "utility", "The utility that the row is for. Blank means every utility.")
            .references("utilities", "id");

    public static Scope of(Row row) {
        return new Scope(row.find(MARKET), row.find(UTILITY));
    }

    public boolean covers(UtilityProfile profile) {
        return (market == null || market.equals(profile.market())) && (utility == null || utility.equals(profile.id()));
    }

    /** 2 for a utility's row, 1 for a market's, 0 for everybody's. */
    public int specificity() {
        return utility != null ? 2 : market != null ? 1 : 0;
    }
}

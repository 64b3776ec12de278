package org.billwright.output.json;

import java.util.List;
import org.billwright.publishing.RowChange;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** What the API and the command line say of the decision tables, apart from their cells. */
public final class TableJson {
    /** {@code shippedChanges} are the rows of this release that the published tables have not taken in. */
    public record Overview(@Nullable Integer version, List<Summary> tables, List<RowChange> shippedChanges) {}

    public record Summary(String name, String description, int rows, List<String> key, List<ColumnSummary> columns) {}

    public record ColumnSummary(String name, String note, boolean required, boolean list, List<String> choices) {}

    public record Merged(int basedOn, List<RowChange> merged, List<RowChange> notMerged) {}

    /** What {@code tables export} wrote. {@code merged} and {@code notMerged} are empty unless a merge was asked for. */
    public record Exported(String out, @Nullable Integer basedOn, List<RowChange> merged, List<RowChange> notMerged) {}

    private TableJson() {}

    public static List<Summary> summaries(Tables tables) {
        return TableCatalog.ALL.stream().map(table -> summary(table, tables)).toList();
    }

    private static Summary summary(Table<?> table, Tables tables) {
        return new Summary(
                table.name(),
                table.description(),
                tables.cells(table).size(),
                table.key().stream().map(Column::name).toList(),
                table.columns().stream()
                        .map(column -> new ColumnSummary(
                                column.name(),
                                column.note(),
                                column.isRequired(),
                                column.isList(),
                                tables.choices(column)))
                        .toList());
    }
}

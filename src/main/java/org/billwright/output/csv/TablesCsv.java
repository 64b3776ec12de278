package org.billwright.output.csv;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.output.json.TableJson;
import org.billwright.publishing.Publication;
import org.billwright.publishing.RowChange;
import org.billwright.tables.TableProblem;
import org.jspecify.annotations.Nullable;

/** The problems, exports and versions of the decision tables as CSV. */
public final class TablesCsv {
    private record ChangeLine(
            TableVersion version, @Nullable RowChange row, RowChange.@Nullable CellChange cell) {}

    public static final CsvTable<TableProblem> PROBLEMS = CsvTable.of("table", TableProblem::table)
            .and("place", TableProblem::place)
            .and("row", TableProblem::row)
            .and("cell", TableProblem::cell)
            .and("column", TableProblem::column)
            .and("message", TableProblem::message);

    public static final CsvTable<TableJson.Exported> EXPORT = CsvTable.of("out", TableJson.Exported::out)
            .and("based_on", TableJson.Exported::basedOn)
            .and("merged", exported -> exported.merged().size())
            .and("not_merged", exported -> exported.notMerged().size());

    private static final CsvTable<TableVersion> VERSION = CsvTable.of("version", TableVersion::number)
            .and("published_at", TableVersion::publishedAt)
            .and("author", TableVersion::author)
            .and("comment", TableVersion::comment);

    private static final CsvTable<RowChange> ROW = CsvTable.of("table", RowChange::table)
            .and("row", RowChange::row)
            .and("change", RowChange::change)
            .and("subject", RowChange::subject);

    private static final CsvTable<ChangeLine> CHANGES = CsvTable.of(ChangeLine::version, VERSION)
            .and(ChangeLine::row, ROW)
            .and(ChangeLine::cell, CsvTable.of(RowChange.CellChange.class));

    private TablesCsv() {}

    /** A row for each changed cell, and one for a version that changed none. */
    public static void write(Stream<Publication> publications, Appendable out) {
        Consumer<ChangeLine> rows = CHANGES.open(out);
        publications.forEach(publication -> {
            if (publication.difference().rows().isEmpty()) {
                rows.accept(new ChangeLine(publication.version(), null, null));
            }
            for (RowChange row : publication.difference().rows()) {
                row.cells().forEach(cell -> rows.accept(new ChangeLine(publication.version(), row, cell)));
            }
        });
    }
}
